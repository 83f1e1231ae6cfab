import { type Node, type NodeOf, textOf } from "@shedu/doctree";
import { handle, type InlineHandlers, outsideUrl } from "@shedu/writing";
import type { State } from "./book.js";
import { footnoteOf } from "./footnotes.js";
import { pictureOf } from "./pictures.js";
import { call, content, string, text } from "./typst.js";

/** Lets a word that could not fit a line break: after its punctuation, or failing that anywhere. */
export const breakable = (value: string, longest: number): string =>
  value.replace(new RegExp(`\\S{${longest},}`, "gu"), (word) =>
    word
      .replace(/(?<=[._/\\,=(:|-])(?=[\p{L}\p{N}])|(?<=\p{Ll})(?=\p{Lu})/gu, "\u200b")
      .replace(new RegExp(`[^\u200b]{${longest}}(?=[^\u200b\\p{M}])`, "gu"), "$&\u200b"),
  );

const flowing = (value: string, { isNarrow }: State): string =>
  breakable(value.replace(/[ \t\n]+/g, " "), isNarrow ? 16 : 28);

export function anchorOf({ id }: Node, { book, chapter, hoisted }: State): string {
  const anchor = book.anchor(chapter.name, id);
  return anchor && hoisted?.push(anchor) ? "" : anchor;
}

export const inlinesOf = ({ children }: { children: readonly Node[] }, state: State): string =>
  children.map((node) => anchorOf(node, state) + handle(handlers, node, state)).join("");

const wrapped =
  (name: string) =>
  (node: { children: readonly Node[] }, state: State): string =>
    call(name, [content(inlinesOf(node, state))]);

function inward(label: string | undefined, shown: string): string {
  return label ? call("refer", [label, content(shown)]) : shown;
}

export function outward(node: NodeOf<"link" | "download">, state: State): string {
  const { book, chapter } = state;
  const shown = inlinesOf(node, state);
  if (node.type === "link" && node.url.startsWith("#"))
    return inward(book.labelOf(chapter.name, node.url.slice(1)), shown);
  const url = outsideUrl(node, chapter.name, book.output);
  return url && url.length < 4000 ? call("outward", [string(url), content(shown)]) : shown;
}

/** On paper, the places of an index entry are its pages. */
function indexEntry(node: NodeOf<"xref">, state: State): string {
  const label = state.book.labelOf(node.page, node.anchor);
  const term = /^\[\d+\]$/.test(textOf(node)) ? "" : inlinesOf(node, state) + text(", ");
  return label ? term + call("page-of", [label]) : inlinesOf(node, state);
}

const SPANS = { keyboard: "key", subscript: "sub", superscript: "super" };

const handlers: InlineHandlers<State, string> = {
  break: () => call("linebreak"),
  delete: wrapped("strike"),
  download: outward,
  emphasis: wrapped("emph"),
  footnoteReference: (node, state) => footnoteOf(node, state),
  image: (node, state) => pictureOf(node, state, "within a line"),
  inlineCode: ({ value }, state) => call("code", [string(flowing(value, state))]),
  inlineMath(node, state) {
    const formula = state.chapter.equations.get(node);
    return (
      (formula && state.book.unlessRefused(formula, node)) ||
      call("code", [string(flowing(node.value, state))])
    );
  },
  link: outward,
  raw: ({ value }) => value,
  span(node, state) {
    if (node.kind && node.kind !== "abbreviation") return wrapped(SPANS[node.kind])(node, state);
    return inlinesOf(node, state) + text(node.kind && node.title ? ` (${node.title})` : "");
  },
  strong: wrapped("strong"),
  target: () => "",
  text: ({ value }, state) => text(flowing(value, state)),
  xref: (node, state) =>
    state.isIndex
      ? indexEntry(node, state)
      : inward(state.book.labelOf(node.page, node.anchor), inlinesOf(node, state)),
};
