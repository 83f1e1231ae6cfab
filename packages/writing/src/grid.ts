import type { NodeOf } from "@shedu/doctree";

/** A cell, and the rectangle that it covers. */
export interface Cell {
  node: NodeOf<"gridCell">;
  row: number;
  column: number;
  rows: number;
  columns: number;
  /** The rows whose anchors go in this cell, for formats in which a row can have none. */
  opens: NodeOf<"gridRow">[];
}

export interface Layout {
  /** In reading order. Empty cells fill any gaps. */
  cells: Cell[];
  /** The cell that covers each place, by row and then by column. */
  slots: Cell[][];
  columns: number;
  headerRows: number;
}

/** As in browsers. */
const WIDEST_SPAN = 1000;

/** Places a table's cells as a browser would, but that two never overlap. */
export function layOutGrid({ children: rows }: NodeOf<"grid">): Layout {
  const firstBodyRow = rows.findIndex(({ header }) => !header);
  const headerRows = firstBodyRow < 0 ? rows.length : firstBodyRow;
  const covered = rows.map((): Array<Cell | undefined> => []);

  for (const [row, { children }] of rows.entries()) {
    const line = covered[row] ?? [];
    let column = 0;
    for (const node of children) {
      while (line[column]) column++;
      let columns = 1;
      while (columns < Math.min(node.columnSpan ?? 1, WIDEST_SPAN) && !line[column + columns]) columns++;
      const room = (row < headerRows ? headerRows : rows.length) - row;
      const cell = {
        node,
        row,
        column,
        columns,
        opens: [],
        rows: Math.max(1, Math.min(node.rowSpan ?? 1, room)),
      };
      for (const below of covered.slice(row, row + cell.rows))
        for (let offset = 0; offset < columns; offset++) below[column + offset] = cell;
    }
  }

  const columns = covered.reduce((widest, line) => Math.max(widest, line.length), 0);
  const slots = covered.map((line, row) =>
    Array.from(
      { length: columns },
      (_, column): Cell =>
        line[column] ?? {
          node: { type: "gridCell", children: [] },
          row,
          column,
          rows: 1,
          columns: 1,
          opens: [],
        },
    ),
  );
  for (const [row, node] of rows.entries())
    (slots[row]?.find((cell) => cell.row === row) ?? slots[row]?.[0])?.opens.push(node);
  return { cells: [...new Set(slots.flat())], slots, columns, headerRows };
}
