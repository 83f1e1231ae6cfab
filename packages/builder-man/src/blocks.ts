import { type Node, type NodeOf, textOf } from "@shedu/doctree";
import {
  asInlines,
  type BlockHandlers,
  counterOf,
  type Handler,
  handle,
  isHead,
  layOutGrid,
} from "@shedu/writing";
import { type Font, inlineText } from "./inlines.js";
import { asText, escaped, quoted, textLines } from "./roff.js";

interface State {
  levels: ReadonlyMap<Node, number>;
  /** How many margins are open. */
  depth: number;
}

type Parent = { children: readonly Node[] };

/** Further margins would leave no room for the text. */
const DEEPEST = 8;

const paragraph = ({ children }: Parent, font?: Font): string[] => {
  const lines = textLines(inlineText(children, font));
  return lines.length > 0 ? [".PP", ...lines] : [];
};

/** A heading starts a paragraph by itself. */
export function sequence(nodes: readonly Node[], state: State, where?: "after a heading"): string[] {
  const lines = nodes.flatMap((node) => handle(handlers, node, state));
  const followsHeading = (index: number): boolean =>
    index === 0 ? where !== undefined : /^\.S[HS] /.test(lines[index - 1] ?? "");
  return lines.filter((line, index) => line !== ".PP" || !followsHeading(index));
}

const body = ({ children }: Parent, state: State): string[] => sequence(children, state);

function indented(lines: string[], width: number, state: State): string[] {
  return lines.length === 0 || state.depth >= DEEPEST ? lines : [`.RS ${width}`, ...lines, ".RE"];
}

const inner = (node: Parent, state: State): string[] => body(node, { ...state, depth: state.depth + 1 });

/** Lines under a head that hangs. The first paragraph follows the head, and the rest have its margin. */
function hanging(head: string[], lines: string[], width: number, state: State): string[] {
  const end = lines[0] === ".PP" ? lines.findIndex((line, index) => index > 0 && /^\.(?!br)/.test(line)) : 0;
  const [first, rest] = end < 0 ? [lines.slice(1), []] : [lines.slice(1, end), lines.slice(end)];
  const others = first.length === 0 && rest[0] === ".PP" ? rest.slice(1) : rest;
  return [
    ...head,
    ...(first.length > 0 || others.length > 0 ? first : ["\\&"]),
    ...indented(others, width, state),
  ];
}

/** Terms, signatures or a title, and what they head. */
function headed(heads: readonly Node[], content: Parent, state: State, font?: Font): string[] {
  const lines = heads.flatMap((head) => ("children" in head ? paragraph(head, font) : []));
  const joined = lines.map((line, index) => (line === ".PP" && index > 0 ? ".br" : line));
  const below = inner(content, state);
  return [
    ...joined,
    ...indented(
      joined.length > 0 && below[0] === ".PP" && state.depth < DEEPEST ? below.slice(1) : below,
      4,
      state,
    ),
  ];
}

function titled({ children }: Parent, state: State): string[] {
  const font = children[0]?.type === "title" ? { bold: true } : {};
  return headed(
    children.filter(isHead),
    { children: children.filter((child) => !isHead(child)) },
    state,
    font,
  );
}

function literal(text: string): string[] {
  const lines = text
    .split("\n")
    .map((line) => asText(escaped(line.replaceAll("\t", "    ").trimEnd())) || "\\&");
  return text.trim() ? [".PP", ".RS 4", ".nf", ...lines, ".fi", ".RE"] : [];
}

const heading: Handler<"heading", State, string[]> = (node, { levels }) => {
  const [level, text] = [levels.get(node) ?? 3, [node.number ?? [], textOf(node)].flat().join(" ")];
  if (level > 2) return paragraph(node, { bold: true });
  return [level === 1 ? `.SH ${quoted(text.toUpperCase())}` : `.SS ${quoted(text)}`];
};

const list: Handler<"list", State, string[]> = ({ ordered, start, style, children }, state) =>
  children.flatMap((item, index) => {
    const box = typeof item.checked === "boolean" ? `[${item.checked ? "x" : " "}]` : undefined;
    const marker = box ?? (ordered ? `${counterOf((start ?? 1) + index, style)}.` : undefined);
    const width = marker ? 5 : 3;
    return hanging([`.IP ${marker ? quoted(marker) : "\\(bu"} ${width}`], inner(item, state), width, state);
  });

function definitions({ children }: NodeOf<"definitionList">, state: State): string[] {
  const terms: Node[] = [];
  const lines = children.flatMap((child) => {
    if (child.type === "definitionDescription") return headed(terms.splice(0), child, state, { bold: true });
    terms.push(child);
    return [];
  });
  return [...lines, ...headed(terms, { children: [] }, state, { bold: true })];
}

/** A cell of `tbl` holds only running text. Columns with long text share the width that is left. */
function table(grid: NodeOf<"grid">): string[] {
  const { slots, headerRows, cells, columns } = layOutGrid(grid);
  if (columns === 0) return [];
  const isWide = (column: number): boolean =>
    cells.some((cell) => cell.column === column && cell.columns === 1 && textOf(cell.node).length > 30);
  const formats = slots.map((line, row) =>
    line
      .map((cell, column) =>
        cell.column < column
          ? "s"
          : cell.row < row
            ? "^"
            : `l${row < headerRows ? "b" : ""}${isWide(column) ? "x" : ""}`,
      )
      .join(" "),
  );
  const rows = slots.map((line, row) =>
    line
      .filter((cell, column) => cell.column === column)
      .map((cell) => {
        const lines =
          cell.row < row ? [] : textLines(inlineText(asInlines(cell.node.children)).replaceAll("\n", " "));
        return lines.length > 0 ? ["T{", ...lines, "T}"].join("\n") : cell.row < row ? "" : "\\&";
      })
      .join("\t"),
  );
  return [".PP", ".TS", "allbox;", `${formats.join("\n")}.`, ...rows, ".TE"];
}

const handlers: BlockHandlers<State, string[]> = {
  admonition: titled,
  blockquote: (node, state) => indented(inner(node, state), 4, state),
  caption: (node) => paragraph(node, { italic: true }),
  code: ({ title, value }) => [
    ...paragraph({ children: [{ type: "text", value: title ?? "" }] }, { italic: true }),
    ...literal(value),
  ],
  collapse: titled,
  container: body,
  definitionDescription: body,
  definitionList: definitions,
  definitionTerm: (node) => paragraph(node),
  figure: body,
  footnoteDefinition: (node, state) =>
    hanging([`.IP ${quoted(`[${node.marker ?? node.identifier}]`)} 5`], inner(node, state), 5, state),
  grid: table,
  gridCell: body,
  gridRow: body,
  heading,
  list,
  listItem: body,
  math: ({ value, number }) => literal(value.trim() + (number ? `    (${number})` : "")),
  objectDescription: titled,
  paragraph: (node) => paragraph(node),
  raw: ({ value }) => value.split("\n"),
  root: body,
  rubric: (node) => paragraph(node, { bold: true }),
  signature: (node) => paragraph(node),
  tab: titled,
  tabs: body,
  target: () => [],
  thematicBreak: () => [".PP", "* * *"],
  title: (node) => paragraph(node, { bold: true }),
};
