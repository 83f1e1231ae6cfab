import { create } from "./create.js";
import type { Settings } from "./settings.js";

const CONFIRMATION_TIME = 1500;
const SESSION = ".language-console, .language-shellsession";

/** Of a shell session, only the commands are worth pasting. */
function textToCopy(code: Element): string {
  const text = code.textContent ?? "";
  const commands = code.matches(SESSION) ? text.match(/(?<=^\$ )(?:.*\\\n)*.*/gm) : undefined;
  return commands?.join("\n") ?? text;
}

async function copy(code: Element): Promise<void> {
  try {
    await navigator.clipboard.writeText(textToCopy(code));
  } catch {
    // Pages served over plain HTTP have no clipboard object.
    getSelection()?.selectAllChildren(code);
    document.execCommand("copy");
    getSelection()?.removeAllRanges();
  }
}

export function addCopyButtons({ translate }: Settings): void {
  for (const code of document.querySelectorAll(".code > pre > code")) {
    const button = create("button", { class: "code-copy", type: "button", "aria-live": "polite" });
    const label = (phrase: string): void => {
      button.title = translate(phrase);
      button.setAttribute("aria-label", button.title);
      button.classList.toggle("done", phrase === "Copied");
    };
    button.addEventListener("click", async () => {
      await copy(code);
      label("Copied");
      setTimeout(label, CONFIRMATION_TIME, "Copy");
    });
    label("Copy");
    code.parentElement?.after(button);
  }
}
