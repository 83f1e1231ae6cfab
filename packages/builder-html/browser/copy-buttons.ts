import { create } from "./create.js";
import { typedIn } from "./sessions.js";
import type { Settings } from "./settings.js";

const CONFIRMATION_TIME = 1500;

function withoutRemovedLines(code: Element): string {
  const lines = [...code.querySelectorAll(".line:not(del)")];
  return (lines.length > 0 ? lines : [code]).map((line) => line.textContent).join("\n");
}

async function copy(code: Element): Promise<void> {
  const language = /\blanguage-(\S+)/.exec(code.className)?.[1]?.toLowerCase() ?? "";
  const text = typedIn(withoutRemovedLines(code), language);
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Pages served over plain HTTP have no clipboard object.
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    getSelection()?.selectAllChildren(code);
    document.execCommand("copy");
    getSelection()?.removeAllRanges();
    document.removeEventListener("copy", fill);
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
