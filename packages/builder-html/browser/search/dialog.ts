import { create } from "../create.js";
import type { Settings } from "../settings.js";
import type { createEngine, Engine } from "./engine.js";
import { loadScript } from "./load-script.js";
import { createResultList } from "./results.js";

/** Keys pressed faster than this, in milliseconds, cause one search. */
const TYPING_PAUSE = 50;

/** Builds the dialog, and starts to load the engine. Returns the function that shows it. */
function createDialog({ root, translate }: Settings, engineUrl: string, firstQuery = ""): () => void {
  const label = translate("Search");
  const input = create("input", {
    type: "text",
    value: firstQuery,
    role: "combobox",
    placeholder: label,
    "aria-label": label,
    "aria-expanded": "false",
    "aria-autocomplete": "list",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    enterkeyhint: "go",
  });
  const close = create("button", { type: "button", "aria-label": translate("Close") });
  const status = create("p", { role: "status" });
  const list = createResultList(input, label);
  const bar = create("div", { class: "search-bar" }, input, close);
  const dialog = create("dialog", { class: "search-dialog", "aria-label": label }, bar, list.element, status);
  document.body.append(dialog);

  let engine: Engine | undefined;
  let notice: string | undefined = "Loading…";
  let shown = "";
  let timer = 0;

  const update = (): void => {
    clearTimeout(timer);
    const query = input.value.trim();
    const { count = 0, results = [] } = (query && engine?.search(query)) || {};
    list.show(results, query === shown);
    shown = query;
    const summary = query && (count > 0 ? "Results: {count}" : "No results");
    status.textContent = translate(notice ?? summary).replace("{count}", String(count));
  };

  const load = async (): Promise<void> => {
    try {
      engine = (await loadScript<typeof createEngine>(engineUrl))(root);
      await engine.load(update);
      notice = undefined;
    } catch {
      notice = "The search could not be loaded.";
    }
    update();
  };

  input.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(update, TYPING_PAUSE);
  });
  input.addEventListener("keydown", (event) => {
    if (event.isComposing || !["ArrowDown", "ArrowUp", "Enter"].includes(event.key)) return;
    event.preventDefault();
    if (input.value.trim() !== shown) update();
    if (event.key === "Enter") list.open();
    else list.move(event.key === "ArrowDown" ? 1 : -1);
  });
  dialog.addEventListener("click", ({ target, ctrlKey, metaKey }) => {
    const isResult = target instanceof Element && target.closest("a") && !ctrlKey && !metaKey;
    // A click on the backdrop has the dialog itself as its target.
    if (target === dialog || target === close || isResult) dialog.close();
  });
  update();
  void load();

  return () => {
    if (!dialog.open) dialog.showModal();
    input.focus();
    input.select();
  };
}

function isShortcut({ key, ctrlKey, metaKey, altKey, target }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey) return key === "k" && !altKey;
  const isTyping =
    target instanceof HTMLElement && (target.isContentEditable || target.matches("input, textarea, select"));
  return key === "/" && !isTyping;
}

/** Nothing of the search is built or loaded until the reader first asks for it. */
export function connectSearch(settings: Settings): void {
  const { searchScript } = settings;
  if (!searchScript) return;
  let show: (() => void) | undefined;
  if (document.querySelector(".search-page")) {
    show = createDialog(settings, searchScript, new URLSearchParams(location.search).get("q") ?? "");
    show();
  }
  const open = (event: Event): void => {
    event.preventDefault();
    show ??= createDialog(settings, searchScript);
    show();
  };
  for (const button of document.querySelectorAll(".site-search")) button.addEventListener("click", open);
  addEventListener("keydown", (event) => isShortcut(event) && open(event));
}
