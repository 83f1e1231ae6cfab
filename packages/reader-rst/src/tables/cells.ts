import type { Block, NodeOf } from "@shedu/doctree";
import { codeOf } from "../blocks/paragraphs.js";
import { type Line, spanOf } from "../lines.js";
import type { Parser } from "../parser.js";

export interface Cell {
  lines: Line[];
  columnSpan: number;
  rowSpan: number;
}

/** What is wrong with a table, and where. */
export interface Fault {
  message: string;
  line: Line;
}

export interface Layout {
  rows: Cell[][];
  headerRows: number;
}

function cellOf({ lines, columnSpan, rowSpan }: Cell, parser: Parser): NodeOf<"gridCell"> {
  const cell: NodeOf<"gridCell"> = { type: "gridCell", children: parser.blocks(lines) };
  if (lines[0]) cell.position = spanOf(lines[0], lines.at(-1));
  if (columnSpan > 1) cell.columnSpan = columnSpan;
  if (rowSpan > 1) cell.rowSpan = rowSpan;
  return cell;
}

/** A table that is malformed stays on the page as it was typed. */
export function tableOf(layout: Layout | Fault, lines: Line[], parser: Parser): Block {
  if ("message" in layout) {
    parser.warn(layout.message, "bad-table", layout.line);
    return codeOf(lines, { classes: ["problem"] });
  }
  const children = layout.rows.map((cells, index): NodeOf<"gridRow"> => {
    const content = cells.map((cell) => cellOf(cell, parser));
    return {
      type: "gridRow",
      ...(index < layout.headerRows && { header: true }),
      children: content,
      position: content[0]?.position,
    };
  });
  return { type: "grid", children, position: lines[0] && spanOf(lines[0], lines.at(-1)) };
}
