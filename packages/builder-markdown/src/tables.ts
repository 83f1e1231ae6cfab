import type { Block, Node, NodeOf } from "@shedu/doctree";
import { type Cell, type Layout, layOutGrid } from "@shedu/writing";
import { blocks } from "./blocks.js";
import { inlines } from "./inlines.js";
import { anchorOf, html, type State, startTag } from "./state.js";

const isPlain = ({ node, rows, columns }: Cell): boolean => {
  const [first, ...rest] = node.children.filter(({ type }) => type !== "target");
  return rows === 1 && columns === 1 && rest.length === 0 && (!first || first.type === "paragraph");
};

const anchorsOf = ({ opens, node }: Cell, state: State): ReturnType<typeof anchorOf> =>
  [...opens, node].flatMap((holder) => anchorOf(holder, state));

function pipeTable({ slots, headerRows }: Layout, state: State): Block {
  const lineOf = (block: Node): NodeOf<"tableCell">["children"] => [
    ...anchorOf(block, state),
    ...(block.type === "paragraph" ? inlines(block.children, { ...state, oneLine: "row" }) : []),
  ];
  const rows = slots.map((cells) =>
    cells.map((cell) => [...anchorsOf(cell, state), ...cell.node.children.flatMap(lineOf)]),
  );
  // GFM has no table without a header.
  if (headerRows === 0) rows.unshift(slots[0]?.map(() => []) ?? []);
  return {
    type: "table",
    align: slots.at(-1)?.map(({ node }) => node.align ?? null),
    children: rows.map((cells) => ({
      type: "tableRow",
      children: cells.map((children) => ({ type: "tableCell", children })),
    })),
  };
}

/** Between blank lines, what stands in an HTML cell is Markdown again. */
function htmlTable({ slots, headerRows }: Layout, state: State): Block[] {
  const parts: Block[] = [];
  let tags = ["<table>"];
  for (const [row, cells] of slots.entries()) {
    tags.push("<tr>");
    for (const cell of new Set(cells.filter((candidate) => candidate.row === row))) {
      const { node, rows, columns } = cell;
      const name = row < headerRows || node.stub ? "th" : "td";
      tags.push(
        startTag(name, { align: node.align, colspan: columns > 1 && columns, rowspan: rows > 1 && rows }),
      );
      parts.push(html(tags.join("\n")), ...anchorsOf(cell, state), ...blocks(node.children, state));
      tags = [`</${name}>`];
    }
    tags.push("</tr>");
  }
  return [...parts, html([...tags, "</table>"].join("\n"))];
}

export function grid(node: NodeOf<"grid">, state: State): Block[] {
  const layout = layOutGrid(node);
  if (layout.cells.length === 0) return node.children.flatMap((row) => anchorOf(row, state));
  return layout.headerRows <= 1 && layout.cells.every(isPlain)
    ? [pipeTable(layout, state)]
    : htmlTable(layout, state);
}
