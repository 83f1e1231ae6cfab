import type { Construct } from "../blocks/read-block.js";
import type { Line } from "../lines.js";
import type { Region } from "../region.js";
import { type Cell, type Fault, type Layout, tableOf } from "./cells.js";
import { cut, type Row, rowOf } from "./columns.js";
import { limitCells } from "./limit.js";

const TOP = /^=+ +=[ =]*$/;
const BORDER = /^=[ =]*$/;
const UNDERLINE = /^-[ -]*$/;

type Column = [start: number, end: number];

interface Split {
  rows: Array<{ content: Row[]; underline: Row | undefined }>;
  headerRows: number;
}

const columnsOf = (border: string): Column[] =>
  [...border.matchAll(/[-=]+/g)].map(({ index, 0: { length } }) => [index, index + length]);

/** The cells of one row, whose underline may join columns. The last cell may run past its border. */
function cellsOf(rows: Row[], underline: Row | undefined, columns: Column[]): Cell[] | Fault {
  const spans = underline ? columnsOf(underline.shape) : columns;
  const cells: Cell[] = [];
  let column = 0;
  for (const [index, [start, end]] of spans.entries()) {
    const first = column;
    const next = spans[index + 1]?.[0];
    while (column < columns.length && columns[column]?.[1] !== end) column++;
    if (
      underline &&
      (columns[first]?.[0] !== start || column === columns.length || (!next && column < columns.length - 1))
    )
      return { message: "This border does not line up with the table's columns.", line: underline.line };
    const stray = next && rows.find(({ shape }) => shape.slice(end, next).trim());
    if (stray) return { message: "There is text between two columns of the table.", line: stray.line };
    const lines = rows.map((row) => cut(row, start, next ? end : Infinity));
    cells.push({ lines, columnSpan: ++column - first, rowSpan: 1 });
  }
  return cells;
}

/** The lines of each row, and the rule under it if it has one. */
function splitRows(lines: Line[], margin: number, firstColumnEnd: number | undefined): Split {
  const split: Split = { rows: [], headerRows: 0 };
  let open: Row[] = [];
  for (const line of lines.slice(1)) {
    const row = rowOf(line, margin);
    const isBorder = BORDER.test(row.shape);
    const isRule = isBorder || UNDERLINE.test(row.shape);
    // A line whose first column is blank goes on with the row above.
    const startsRow = !isRule && row.shape.slice(0, firstColumnEnd).trim() !== "";
    if (open.length > 0 ? isRule || startsRow : isRule && !isBorder) {
      split.rows.push({ content: open, underline: isRule ? row : undefined });
      open = [];
    }
    if (isBorder && line !== lines.at(-1)) split.headerRows = split.rows.length;
    if (!isRule && (line.text || open.length > 0)) open.push(row);
  }
  return split;
}

function layOut(lines: Line[], margin: number): Layout | Fault {
  const columns = columnsOf(lines[0]?.text ?? "");
  const { rows, headerRows } = splitRows(lines, margin, columns[0]?.[1]);
  limitCells(lines, rows.length, columns.length);
  const layout: Layout = { rows: [], headerRows };
  for (const { content, underline } of rows) {
    const cells = cellsOf(content, underline, columns);
    if ("message" in cells) return cells;
    layout.rows.push(cells);
  }
  return layout;
}

/** How many lines the table has. It ends at its third border, or at one that a blank line follows. */
function lengthOf(region: Region): number | undefined {
  let borders = 1;
  for (let ahead = 1; region.index + ahead < region.lines.length; ahead++) {
    const line = region.peek(ahead);
    if (line?.indent !== region.margin || !BORDER.test(line.text)) continue;
    if (line.text.length !== region.peek()?.text.length) return undefined;
    if (++borders === 3 || !region.peek(ahead + 1)) return ahead + 1;
  }
  return undefined;
}

export const simpleTable: Construct = (first, region, parser) => {
  if (!TOP.test(first.text)) return undefined;
  const length = lengthOf(region);
  if (length === undefined) {
    const message = "This table needs a bottom border as wide as its top one, and then a blank line.";
    return tableOf(
      { message, line: first },
      region.takeWhile(() => true),
      parser,
    );
  }
  const lines = region.lines.slice(region.index, region.index + length);
  region.index += length;
  parser.expectBlankLine(region, "a table");
  return tableOf(layOut(lines, region.margin), lines, parser);
};
