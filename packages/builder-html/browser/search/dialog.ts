import type { Answer, openIndex, Search } from "@shedu/search/reader";
import { create } from "../create.js";
import { loadScript } from "../load-script.js";
import type { Settings } from "../settings.js";
import { createResultList } from "./results.js";

/** Keys pressed faster than this, in milliseconds, cause one search. */
const TYPING_PAUSE = 120;

/** Builds the dialog. Returns the function that shows it, and starts to load the index. */
function createDialog(
  { root, searchIndex, translate }: Settings,
  engineUrl: string,
  firstQuery = "",
): () => void {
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
  const list = createResultList(input, label, () => void showMore());
  const bar = create("div", { class: "search-bar" }, input, close);
  const dialog = create("dialog", { class: "search-dialog", "aria-label": label }, bar, list.element, status);
  document.body.append(dialog);

  let index: Promise<Search>;
  let asked: string | undefined;
  let more: Answer["more"];
  /** The work whose answer is wanted. Any other has been overtaken. */
  let latest: Promise<Answer>;
  let asking = new AbortController();
  let timer = 0;

  const present = async (work: Promise<Answer>, keepsPlace: boolean): Promise<void> => {
    [latest, more] = [work, undefined];
    const answer = await work.catch(() => undefined);
    if (latest !== work) return;
    const { results = [], count = 0 } = answer ?? {};
    list.show(
      results.map((result) => ({ ...result, url: root + result.url })),
      keepsPlace,
    );
    more = answer?.more;
    const summary = count > 0 ? "Results: {count}" : asked ? "No results" : "";
    status.textContent = translate(answer ? summary : "The search could not be loaded.").replace(
      "{count}",
      String(count),
    );
    // A list that does not scroll would give the reader no way to the rest.
    if (count > 0 && list.element.scrollHeight <= list.element.clientHeight && dialog.open) void showMore();
  };
  const showMore = async (): Promise<unknown> => more && present(more(), true);

  let shown: Promise<void> | undefined;
  const update = (): void => {
    clearTimeout(timer);
    const query = input.value.trim();
    if (query === asked) return;
    asked = query;
    status.textContent = translate("Loading…");
    asking.abort();
    asking = new AbortController();
    const { signal } = asking;
    shown = present(
      index.then((search) => search(query, signal)),
      false,
    );
  };

  input.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(update, TYPING_PAUSE);
  });
  input.addEventListener("keydown", async (event) => {
    if (event.isComposing || !["ArrowDown", "ArrowUp", "Enter"].includes(event.key)) return;
    event.preventDefault();
    update();
    await shown;
    if (event.key === "Enter") list.open();
    else list.move(event.key === "ArrowDown" ? 1 : -1);
  });
  dialog.addEventListener("click", ({ target, ctrlKey, metaKey }) => {
    const isResult = target instanceof Element && target.closest("a") && !ctrlKey && !metaKey;
    // A click on the backdrop has the dialog itself as its target.
    if (target === dialog || target === close || isResult) dialog.close();
  });

  return () => {
    if (!dialog.open) {
      // A page can stay open for days, while the site is published again.
      index = loadScript<typeof openIndex>(engineUrl).then((open) =>
        open((path) => loadScript(searchIndex + path)),
      );
      asked = undefined;
      update();
      dialog.showModal();
    }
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
