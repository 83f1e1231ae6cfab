import type { Construct } from "../blocks/read-block.js";
import type { Line } from "../lines.js";
import { type Cell, type Fault, type Layout, tableOf } from "./cells.js";
import { cut, type Row, rowOf } from "./columns.js";
import { limitCells } from "./limit.js";

const BORDER = /^\+-[-+]+-\+$/;
const HEADER_BORDER = /^\+=[=+]+=\+$/;

/** The rows and columns of a cell's borders. */
interface Box {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** The smallest closed box that has its top left corner here. */
function traceBox(shapes: string[], top: number, left: number): Box | undefined {
  const isUpright = (row: number, column: number): boolean =>
    shapes[row]?.[column] === "|" || shapes[row]?.[column] === "+";
  const edge = shapes[top] ?? "";
  if (edge[left] !== "+") return undefined;
  for (let right = left + 1; edge[right] === "-" || edge[right] === "+"; right++) {
    if (edge[right] !== "+") continue;
    for (let bottom = top + 1; isUpright(bottom, right) && isUpright(bottom, left); bottom++) {
      const shape = shapes[bottom] ?? "";
      if (shape[right] === "+" && shape[left] === "+" && /^[-+]*$/.test(shape.slice(left, right)))
        return { top, left, bottom, right };
    }
  }
  return undefined;
}

/** Covers the table with boxes, in reading order. Returns the index of a row if they do not close there. */
function traceBoxes(shapes: string[], width: number): Box[] | number {
  const boxes: Box[] = [];
  const coveredTo = new Array<number>(width - 1).fill(0);
  for (let top = 0; top < shapes.length - 1; top++) {
    for (let left = coveredTo.indexOf(top); left >= 0; left = coveredTo.indexOf(top, left)) {
      const box = traceBox(shapes, top, left);
      if (!box || coveredTo.slice(left, box.right).some((row) => row !== top)) return top;
      coveredTo.fill(box.bottom, left, box.right);
      boxes.push(box);
    }
  }
  return boxes;
}

const ranks = (values: number[]): Map<number, number> =>
  new Map([...new Set(values)].sort((left, right) => left - right).map((value, index) => [value, index]));

function layOut(lines: Line[], margin: number): Layout | Fault {
  const width = lines[0]?.text.length ?? 0;
  const rows = lines.map((line): Row => {
    const row = rowOf(line, margin);
    // docutils gives a combining mark a column of its own here, and an editor gives it none.
    return row.shape.length === width ? row : rowOf(line, margin, 1);
  });
  const ragged = rows.find(({ shape }) => shape.length !== width || !/[+|]$/.test(shape));
  if (ragged) return { message: "The right edge of the table is out of line here.", line: ragged.line };
  const [header, second] = rows.filter(({ shape }) => HEADER_BORDER.test(shape));
  if (second) return { message: 'A table has only one border of "=", under its header.', line: second.line };

  const shapes = rows.map((row) => (row === header ? row.shape.replaceAll("=", "-") : row.shape));
  const boxes = rows.length > 1 ? traceBoxes(shapes, width) : 0;
  if (typeof boxes === "number")
    return { message: "The borders of a cell that starts here do not close.", line: lines[boxes] as Line };

  const rowRanks = ranks(boxes.flatMap(({ top, bottom }) => [top, bottom]));
  const columnRanks = ranks(boxes.flatMap(({ left, right }) => [left, right]));
  limitCells(lines, rowRanks.size - 1, columnRanks.size - 1);
  const between = (order: Map<number, number>, from: number, to: number): number =>
    (order.get(to) ?? 0) - (order.get(from) ?? 0);
  const cells = Array.from({ length: rowRanks.size - 1 }, (): Cell[] => []);
  for (const { top, left, bottom, right } of boxes) {
    cells[between(rowRanks, 0, top)]?.push({
      lines: rows.slice(top + 1, bottom).map((row) => cut(row, left + 1, right)),
      columnSpan: between(columnRanks, left, right),
      rowSpan: between(rowRanks, top, bottom),
    });
  }
  return { rows: cells, headerRows: header ? between(rowRanks, 0, rows.indexOf(header)) : 0 };
}

export const gridTable: Construct = (first, region, parser) => {
  if (!BORDER.test(first.text)) return undefined;
  const lines = region.takeWhile(
    ({ text, indent }) => indent === region.margin && (text[0] === "+" || text[0] === "|"),
  );
  parser.expectBlankLine(region, "a table");
  return tableOf(layOut(lines, region.margin), lines, parser);
};
