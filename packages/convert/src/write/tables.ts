import { type Block, type NodeOf, n } from "@shedu/doctree";
import { asRst } from "./as-rst.js";
import { blocks } from "./blocks.js";
import { directiveNode } from "./calls.js";
import { oneLine } from "./inlines.js";
import type { State } from "./state.js";

type Cell = NodeOf<"gridCell">;

const spans = ({ rowSpan = 1, columnSpan = 1 }: Cell): boolean => rowSpan > 1 || columnSpan > 1;

const isOneLine = ({ children }: Cell): boolean =>
  children.length <= 1 && children.every((block) => block.type === "paragraph" && !block.classes);

/** A table with bars if it has one row of headings and a line in each cell, and otherwise a `list-table`. */
export function gridOf(grid: NodeOf<"grid">, state: State): Block {
  const rows = grid.children.map((row) => row.children);
  const headerRows = grid.children.filter((row) => row.header).length;
  if (rows.flat().some(spans)) return asRst(grid, "A table whose cells span", state);
  if (headerRows !== 1 || !rows.flat().every(isOneLine)) {
    const lists = rows.map((cells) =>
      n.list(
        {},
        cells.map((cell) => cell.children),
      ),
    );
    return directiveNode("list-table", {
      options: { "header-rows": headerRows || undefined },
      body: blocks([n.list({}, lists)], state),
    });
  }
  return {
    type: "table",
    children: rows.map((cells) => ({
      type: "tableRow",
      children: cells.map(({ children: [block] }) => ({
        type: "tableCell",
        children: oneLine(block?.type === "paragraph" ? block.children : [], state),
      })),
    })),
  };
}
