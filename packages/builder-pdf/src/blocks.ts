import type { Node, NodeOf } from "@shedu/doctree";
import { plainLines } from "@shedu/highlight";
import { type BlockHandlers, counterOf, type Handler, handle, isBlank, isHead } from "@shedu/writing";
import type { State } from "./book.js";
import { anchorOf, breakable, inlinesOf } from "./inlines.js";
import { pictureOf } from "./pictures.js";
import { tableOf } from "./tables.js";
import { array, call, content, string, text } from "./typst.js";

type Parent = { children: readonly Node[] };

/** Further frames would leave no room for the text. */
const DEEPEST = 10;

/** A chapter starts a new page, so the anchors that stand before a heading go after it. */
export function blocksOf({ children }: Parent, state: State): string {
  let waiting = "";
  const blocks = children.map((node) => {
    waiting += anchorOf(node, state);
    if (node.type === "target") return "";
    const anchors = waiting;
    waiting = "";
    const block = handle(handlers, node, state);
    return node.type === "heading" ? block + anchors : anchors + block;
  });
  return blocks.filter(Boolean).join("\n\n") + waiting;
}

const inner = (node: Parent, state: State): string => blocksOf(node, { ...state, depth: state.depth + 1 });

const line =
  (name: string) =>
  (node: Parent, state: State): string =>
    call(name, [content(inlinesOf(node, state))]);

/** A title or signatures, and the rest, for a function of the theme. */
const headed =
  (name: string) =>
  (node: Parent & { type: string; kind?: string }, state: State): string => {
    if (state.depth >= DEEPEST) return blocksOf(node, state);
    const heads = node.children.flatMap((child) =>
      isHead(child) && "children" in child ? content(anchorOf(child, state) + inlinesOf(child, state)) : [],
    );
    const body = inner({ children: node.children.filter((child) => !isHead(child)) }, state);
    return call(name, [array(heads), body ? content(body) : "none"], {
      kind: string(node.kind ?? node.type),
    });
  };

const heading: Handler<"heading", State, string> = (node, state) => {
  const level = state.chapter.levels.get(node);
  if (level === undefined) return line("rubric")(node, state);
  const hoisted: string[] = [];
  const title = text(node.number ? `${node.number}\u2002` : "") + inlinesOf(node, { ...state, hoisted });
  return (
    call("heading", [content(title)], { level, numbering: state.isUnnumbered ? "none" : undefined }) +
    hoisted.join("")
  );
};

const code: Handler<"code", State, string> = (node, state) => {
  const { title, firstLine, emphasizedLines, value } = node;
  const lines = (state.chapter.listings.get(node) ?? plainLines(value)).map((tokens) => {
    const isLong = /\S{60}/.test(tokens.map(([piece]) => piece).join(""));
    const pieces = tokens.map(([piece, kind]) => {
      const shown = piece.replaceAll("\t", "    ");
      const quoted = string(
        isLong || state.isNarrow ? breakable(shown, 16) + (isLong ? "\u200b" : "") : shown,
      );
      return kind ? array([quoted, string(kind)]) : quoted;
    });
    return array(pieces);
  });
  return call("listing", [array(lines)], {
    title: title && string(title),
    first: firstLine,
    marked: emphasizedLines && array(emphasizedLines.map(String)),
  });
};

const list: Handler<"list", State, string> = (node, outer) => {
  const { ordered, start, style, children, classes } = node;
  if (outer.depth >= DEEPEST) return blocksOf(node, outer);
  const state = { ...outer, isIndex: outer.isIndex || classes?.includes("index-entries") };
  // The book has contents of its own, so a toctree shows only its first level.
  const shown = (item: Parent): Parent => (state.isToctree ? { children: item.children.slice(0, 1) } : item);
  const items = children.map((item) => content(anchorOf(item, state) + inner(shown(item), state)));
  if (state.isIndex) return call("index-entries", items, { nested: outer.isIndex });
  const isTight = children.every((item) => item.children.filter(({ type }) => type !== "list").length <= 1);
  if (children.some(({ checked }) => typeof checked === "boolean"))
    return call(
      "marked-list",
      children.map(({ checked }, index) =>
        array([string(checked ? "☑" : checked === false ? "☐" : "•"), items[index] ?? ""]),
      ),
    );
  if (!ordered) return call("list", items, { tight: isTight });
  const counters = children.map((_, index) => string(`${counterOf((start ?? 1) + index, style)}.`));
  return call("enum", items, { tight: isTight, numbering: `number => ${array(counters)}.at(number - 1)` });
};

function definitions({ children, kind }: NodeOf<"definitionList">, state: State): string {
  if (state.depth >= DEEPEST) return blocksOf({ children }, state);
  const terms: string[] = [];
  const entry = (body: string): string =>
    call("definition", [array(terms.splice(0)), content(body)], { kind: string(kind ?? "terms") });
  const entries = children.flatMap((child) => {
    if (child.type === "definitionDescription") return entry(anchorOf(child, state) + inner(child, state));
    terms.push(content(anchorOf(child, state) + inlinesOf(child, state)));
    return [];
  });
  return [...entries, ...(terms.length > 0 ? [entry("")] : [])].join("\n");
}

const paragraph: Handler<"paragraph", State, string> = (node, state) => {
  const [only, ...others] = node.children.filter((child) => child.type === "image" || !isBlank(child));
  const picture = only?.type === "link" && only.children.length === 1 ? only.children[0] : only;
  if (picture?.type === "image" && others.length === 0 && !picture.url.startsWith("http"))
    return anchorOf(picture, state) + pictureOf(picture, state, "alone");
  if (node.classes?.includes("index-letters")) return "";
  return node.classes?.includes("literal-block") ? line("literal")(node, state) : inlinesOf(node, state);
};

const figure: Handler<"figure", State, string> = (node, state) => {
  const parts = node.children.map((child) =>
    child.type === "caption"
      ? call("caption", [content(anchorOf(child, state) + inlinesOf(child, state))], {
          above: node.kind !== "figure",
        })
      : blocksOf({ children: [child] }, state),
  );
  return call("captioned", [content(parts.join("\n\n"))], { kind: string(node.kind) });
};

const handlers: BlockHandlers<State, string> = {
  admonition: headed("admonition"),
  blockquote: (node, state) =>
    state.depth >= DEEPEST ? blocksOf(node, state) : call("quotation", [content(inner(node, state))]),
  caption: line("caption"),
  code,
  collapse: headed("admonition"),
  container: (node, state) =>
    blocksOf(node, node.classes?.includes("toctree") ? { ...state, isToctree: true } : state),
  definitionDescription: blocksOf,
  definitionList: definitions,
  definitionTerm: line("rubric"),
  figure,
  footnoteDefinition(node, state) {
    if (state.book.writtenNotes.has(node)) return "";
    return call("marked-list", [
      array([string(`[${node.marker ?? node.identifier}]`), content(inner(node, state))]),
    ]);
  },
  grid: (node, state) =>
    state.depth >= DEEPEST ? blocksOf(node, state) : tableOf(node, { ...state, depth: state.depth + 2 }),
  gridCell: blocksOf,
  gridRow: blocksOf,
  heading,
  list,
  listItem: blocksOf,
  math(node, state) {
    const formula = state.chapter.equations.get(node);
    const shown = formula && state.book.unlessRefused(formula, node);
    const options = { number: node.number && string(`(${node.number})`) };
    return shown
      ? call("formula", [content(shown)], options)
      : code({ type: "code", value: node.value }, state);
  },
  objectDescription: headed("object"),
  paragraph,
  raw: ({ value }) => value,
  root: blocksOf,
  rubric: line("rubric"),
  signature: line("rubric"),
  tab: headed("admonition"),
  tabs: blocksOf,
  target: () => "",
  thematicBreak: () => call("rule"),
  title: line("rubric"),
};
