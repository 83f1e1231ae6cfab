import type { Marked, Result } from "@shedu/search/reader";
import { create } from "../create.js";

export interface ResultList {
  element: HTMLElement;
  /** With `keepsPlace`, the results go on from those that are shown. */
  show(results: Result[], keepsPlace: boolean): void;
  move(step: number): void;
  open(): void;
}

const marked = (pieces: Marked): Array<Node | string> =>
  pieces.map((piece, index) => (index % 2 === 1 ? create("mark", {}, piece) : piece));

function optionOf({ url, page, title, excerpt }: Result, index: number): HTMLAnchorElement {
  return create(
    "a",
    { href: url, id: `shedu:result-${index}`, role: "option", tabindex: "-1" },
    create("strong", {}, ...marked(title)),
    " ",
    create("small", {}, page),
    create("p", {}, ...marked(excerpt)),
  );
}

/**
 * The list under a search box. The focus stays in the box, which names the chosen result.
 * `onEnd` is called when the reader comes near its end.
 */
export function createResultList(input: HTMLInputElement, label: string, onEnd: () => void): ResultList {
  const element = create("div", { id: "shedu:results", role: "listbox", "aria-label": label });
  input.setAttribute("aria-controls", element.id);
  let options: HTMLAnchorElement[] = [];
  let chosen = 0;

  const choose = (index: number): void => {
    chosen = index;
    for (const [other, option] of options.entries())
      option.setAttribute("aria-selected", String(other === index));
    input.setAttribute("aria-activedescendant", options[index]?.id ?? "");
    options[index]?.scrollIntoView({ block: "nearest" });
  };

  element.addEventListener("scroll", () => {
    if (element.scrollHeight - element.scrollTop < element.clientHeight * 1.25) onEnd();
  });

  return {
    element,
    show(results, keepsPlace): void {
      const kept = keepsPlace ? options : [];
      const added = results.slice(kept.length).map((result, index) => optionOf(result, kept.length + index));
      options = [...kept, ...added];
      if (keepsPlace) element.append(...added);
      else element.replaceChildren(...added);
      input.setAttribute("aria-expanded", String(options.length > 0));
      if (kept.length === 0) choose(0);
    },
    move(step): void {
      choose((chosen + step + options.length) % options.length || 0);
      if (chosen >= options.length - 2) onEnd();
    },
    open: () => options[chosen]?.click(),
  };
}
