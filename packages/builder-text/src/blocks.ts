import type { Node, NodeOf } from "@shedu/doctree";
import {
  type BlockHandlers,
  counterOf,
  drawTable,
  type Handler,
  handle,
  hang,
  indent,
  isHead,
  layOutGrid,
  numberedTitle,
  stack,
  type TableMemo,
} from "@shedu/writing";
import stringWidth from "string-width";
import { fill } from "./inlines.js";

interface State {
  /** The columns that are left. */
  width: number;
  levels: ReadonlyMap<Node, number>;
  tables: TableMemo;
}

type Parent = { children: Node[] };

const UNDERLINES = "=-~^.'";
const STEP = 4;

const narrower = (state: State, columns: number): State => ({ ...state, width: state.width - columns });

const line = ({ children }: Parent, { width }: State): string[] => fill(children, width);
const body = ({ children }: Parent, state: State): string[] =>
  stack(children.map((child) => linesOf(child, state)));
const indented = (node: Parent, state: State): string[] => indent(body(node, narrower(state, STEP)), STEP);

const barred = (bar: string, node: Parent, state: State): string[] =>
  body(node, narrower(state, 2)).map((text) => `${bar} ${text}`.trimEnd());

/** A title or signatures, with the rest indented straight below. */
function headed({ children }: Parent, state: State): string[] {
  return [
    ...children.filter(isHead).flatMap((child) => linesOf(child, state)),
    ...indented({ children: children.filter((child) => !isHead(child)) }, state),
  ];
}

const heading: Handler<"heading", State, string[]> = (node, state) => {
  const lines = fill(numberedTitle(node), state.width);
  const underline = UNDERLINES[state.levels.get(node) ?? UNDERLINES.length];
  return underline
    ? [...lines, underline.repeat(Math.max(0, ...lines.map((text) => stringWidth(text))))]
    : lines;
};

/** Tabs would put a table's borders out of line. */
const expandTabs = (text: string): string =>
  text.replace(
    /([^\t]*)\t/gy,
    (_, before: string) => before + " ".repeat(STEP - (stringWidth(before) % STEP)),
  );

function code({ value, title, firstLine }: NodeOf<"code">): string[] {
  const lines = value.split("\n").map(expandTabs);
  const digits = String((firstLine ?? 0) + lines.length - 1).length;
  const numbered = (text: string, index: number): string =>
    firstLine === undefined ? text : `${String(firstLine + index).padStart(digits)}  ${text}`.trimEnd();
  return stack([title ? [`${title}:`] : [], value ? indent(lines.map(numbered), STEP) : []]);
}

const list: Handler<"list", State, string[]> = ({ ordered, start, style, spread, children }, state) => {
  const markers = children.map((_, index) =>
    ordered ? `${counterOf((start ?? 1) + index, style)}. ` : "- ",
  );
  const width = markers.reduce((widest, marker) => Math.max(widest, marker.length), 0);
  const isLoose = Boolean(spread) || children.some((item) => item.spread);
  const items = children.map((item, index) =>
    hang(markers[index]?.padEnd(width) ?? "", linesOf({ ...item, spread: isLoose }, narrower(state, width))),
  );
  return isLoose || items.some((item) => item.includes("")) ? stack(items) : items.flat();
};

const listItem: Handler<"listItem", State, string[]> = ({ checked, spread, children }, state) => {
  const box = typeof checked === "boolean" ? `[${checked ? "x" : " "}] ` : "";
  const blocks = children.map((child) => linesOf(child, narrower(state, box.length)));
  const isTight = !spread && children.length === 2 && children[1]?.type === "list";
  return hang(box, isTight ? blocks.flat() : stack(blocks));
};

const handlers: BlockHandlers<State, string[]> = {
  admonition: (node, state) => barred("|", node, state),
  blockquote: (node, state) => barred(">", node, state),
  caption: line,
  code,
  collapse: headed,
  container: body,
  definitionDescription: indented,
  definitionList: ({ children }, state) =>
    children.flatMap((child, index) => [
      ...(children[index - 1]?.type === "definitionDescription" ? [""] : []),
      ...linesOf(child, state),
    ]),
  definitionTerm: line,
  figure: body,
  footnoteDefinition(node, state) {
    const marker = `[${node.marker ?? node.identifier}] `;
    return hang(marker, body(node, narrower(state, marker.length)));
  },
  grid: (node, state) =>
    state.tables.linesOf(node, state.width, () =>
      drawTable(layOutGrid(node), {
        width: state.width,
        measure: stringWidth,
        linesOf: (cell, width) => linesOf(cell.node, { ...state, width }),
        forPeople: true,
      }),
    ),
  gridCell: body,
  gridRow: body,
  heading,
  list,
  listItem,
  math: ({ value, number }) =>
    indent(`${value.trim()}${number ? `    (${number})` : ""}`.split("\n").map(expandTabs), STEP),
  objectDescription: headed,
  paragraph: line,
  raw: ({ value }) => value.split("\n"),
  root: body,
  rubric: line,
  signature: line,
  tab: headed,
  tabs: body,
  target: () => [],
  thematicBreak: () => ["* * *"],
  title: line,
};

export const linesOf = (node: Node, state: State): string[] => handle(handlers, node, state);
