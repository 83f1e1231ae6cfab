import { n, type Root, walk } from "@shedu/doctree";
import { type Directive, directive, option, type Page } from "@shedu/engine";

interface Highlighting {
  language: string;
  threshold?: number;
}

/** The marks that `highlight` has left in this page's tree, by their first class. */
const highlightings = (): Map<string, Highlighting> => new Map();

export const highlight: Directive = directive({
  description: "Sets the language of the code blocks that follow and name none.",
  argument: option.string("The language.").required(),
  options: {
    linenothreshold: option.integer("Numbers the lines of blocks that have at least this many.", { min: 1 }),
    force: option.flag("Accepted for Sphinx's sake."),
  },
  read({ argument: language, options }, page) {
    const marks = page.state(highlightings);
    const mark = `highlight-${marks.size}`;
    marks.set(mark, {
      language: language === "default" ? "python" : language,
      threshold: options.linenothreshold,
    });
    return n.target({ classes: [mark] });
  },
});

export function applyHighlighting(tree: Root, page: Page): void {
  const marks = page.state(highlightings);
  let current: Highlighting | undefined;
  walk(marks.size > 0 ? tree : [], (node) => {
    const mark = node.type === "target" ? marks.get(node.classes?.[0] ?? "") : undefined;
    if (mark) [current, node.classes] = [mark, undefined];
    if (
      node.type !== "code" ||
      !current ||
      node.classes?.some((name) => name === "output" || name === "problem")
    )
      return;
    node.lang ??= current.language;
    if (current.threshold && node.value.split("\n").length >= current.threshold) node.firstLine ??= 1;
  });
}
