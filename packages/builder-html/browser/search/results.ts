import { create } from "../create.js";
import type { Result } from "./engine.js";
import type { Marked } from "./excerpts.js";

export interface ResultList {
  element: HTMLElement;
  /** `keepChoice` is for results that arrive while the reader is already moving through the list. */
  show(results: Result[], keepChoice: boolean): void;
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

/** The list under a search box. The focus stays in the box, which names the chosen result. */
export function createResultList(input: HTMLInputElement, label: string): ResultList {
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

  return {
    element,
    show(results, keepChoice): void {
      const kept =
        keepChoice && chosen > 0 ? results.findIndex(({ url }) => url === options[chosen]?.href) : 0;
      options = results.map(optionOf);
      element.replaceChildren(...options);
      input.setAttribute("aria-expanded", String(options.length > 0));
      choose(Math.max(0, kept));
    },
    move: (step) => choose((chosen + step + options.length) % options.length),
    open: () => options[chosen]?.click(),
  };
}
