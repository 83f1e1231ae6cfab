import type { Node, NodeOf } from "@shedu/doctree";
import { plainLines } from "@shedu/highlight";
import { type BlockHandlers, escapeXml, type Handler, handle, layOutGrid } from "@shedu/writing";
import type { State } from "./book.js";
import { element, inlinesOf } from "./inlines.js";
import { tag } from "./xml.js";

type Parent = Node & { children: readonly Node[] };

export const blocksOf = ({ children }: { children: readonly Node[] }, state: State): string =>
  children.map((node) => handle(handlers, node, state)).join("\n");

const ofBlocks =
  (name: string, className?: string) =>
  (node: Parent, state: State): string =>
    element(name, node, state, blocksOf(node, state), { class: className });

const ofText =
  (name: string, className?: string) =>
  (node: Parent, state: State): string =>
    element(name, node, state, inlinesOf(node, state), { class: className });

const code: Handler<"code", State, string> = (node, state) => {
  const { title, firstLine, emphasizedLines = [], value } = node;
  const lines = (state.chapter.listings.get(node) ?? plainLines(value)).map((line, index) => {
    const number = firstLine === undefined ? "" : tag("span", { class: "number" }, String(firstLine + index));
    const text = line
      .map(([piece, kind]) => (kind ? tag("span", { class: kind }, escapeXml(piece)) : escapeXml(piece)))
      .join("");
    return number + (emphasizedLines.includes(index + 1) ? tag("mark", {}, text) : text);
  });
  return (
    (title ? tag("p", { class: "title" }, escapeXml(title)) : "") +
    element("pre", node, state, lines.join("\n"))
  );
};

function table(grid: NodeOf<"grid">, state: State): string {
  const { cells, headerRows } = layOutGrid(grid);
  const byRow = grid.children.map((): string[] => []);
  for (const { node, row, rows, columns } of cells) {
    const attributes = {
      colspan: columns > 1 && columns,
      rowspan: rows > 1 && rows,
      style: node.align && `text-align: ${node.align}`,
    };
    byRow[row]?.push(
      element(row < headerRows || node.stub ? "th" : "td", node, state, blocksOf(node, state), attributes),
    );
  }
  const rows = grid.children.map((row, index) => element("tr", row, state, byRow[index]?.join("")));
  const part = (name: string, some: string[]): string =>
    some.length > 0 ? tag(name, {}, some.join("\n")) : "";
  return element(
    "table",
    grid,
    state,
    part("thead", rows.slice(0, headerRows)) + part("tbody", rows.slice(headerRows)),
  );
}

/** The schema wants a term before each description, and a description after each term. */
function definitions(node: NodeOf<"definitionList">, state: State): string {
  const before = node.children[0]?.type === "definitionDescription" ? tag("dt", {}, "") : "";
  const after = node.children.at(-1)?.type === "definitionTerm" ? tag("dd", {}, "") : "";
  return element("dl", node, state, before + blocksOf(node, state) + after);
}

const COUNTERS = { "lower-alpha": "a", "upper-alpha": "A", "lower-roman": "i", "upper-roman": "I" };

const handlers: BlockHandlers<State, string> = {
  admonition: (node, state) =>
    element("div", node, state, blocksOf(node, state), { class: `box ${node.kind}` }),
  blockquote: ofBlocks("blockquote"),
  caption: ofText("p", "caption"),
  code,
  collapse: ofBlocks("div", "box"),
  container: ofBlocks("div"),
  definitionDescription: ofBlocks("dd"),
  definitionList: definitions,
  definitionTerm: ofText("dt"),
  figure: ofBlocks("figure"),
  footnoteDefinition(node, state) {
    const href = state.book.urlOf(state.chapter.name, node.backlinks?.[0]);
    const marker = tag("a", { href, class: "marker" }, `[${escapeXml(node.marker ?? node.identifier)}]`);
    return element("div", node, state, marker + blocksOf(node, state), { class: "footnote" });
  },
  grid: table,
  gridCell: blocksOf,
  gridRow: blocksOf,
  heading: (node, state) =>
    element(
      `h${node.depth}`,
      node,
      state,
      escapeXml(node.number ? `${node.number} ` : "") + inlinesOf(node, state),
    ),
  list: (node, state) =>
    element(
      node.ordered ? "ol" : "ul",
      node,
      state,
      blocksOf(node, state),
      node.ordered ? { start: node.start, type: node.style && COUNTERS[node.style] } : {},
    ),
  listItem(node, state) {
    const box =
      typeof node.checked === "boolean" ? tag("span", { class: "marker" }, node.checked ? "☑" : "☐") : "";
    return element("li", node, state, box + blocksOf(node, state));
  },
  math(node, state) {
    const number = node.number ? tag("span", { class: "tag" }, `(${escapeXml(node.number)})`) : "";
    return element(
      "div",
      node,
      state,
      number + (state.chapter.equations.get(node) ?? tag("pre", {}, escapeXml(node.value))),
      { class: "math" },
    );
  },
  objectDescription: ofBlocks("div", "object"),
  paragraph: ofText("p"),
  raw: ({ value }) => value,
  root: blocksOf,
  rubric: ofText("p", "title"),
  signature: ofText("p", "signature"),
  tab: ofBlocks("div", "box"),
  tabs: ofBlocks("div"),
  target: (node, state) => (node.id === undefined ? "" : element("div", node, state, "")),
  thematicBreak: (node, state) => element("hr", node, state),
  title: ofText("p", "title"),
};
