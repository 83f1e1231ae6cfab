import type { NodeOf } from "@shedu/doctree";
import { InputError } from "@shedu/engine";
import { type Reading, warn } from "../reading.js";
import { spanOf } from "../source.js";

const MOST_CELLS = 1_000_000;

/** Short rows are filled out later, so a small text can make a huge table. */
export function limitCells({ children: rows, position }: NodeOf<"table">): void {
  const columns = rows[0]?.children.length ?? 0;
  if (rows.length * columns <= MOST_CELLS) return;
  throw new InputError(
    `This table has ${rows.length} rows and ${columns} columns: more than a million cells.`,
    { rule: "limit", at: position?.start },
  );
}

/** GFM drops the cells that the header has no column for. They join the last column instead, bars and all. */
export function keepExtraCells({ children: rows }: NodeOf<"table">, reading: Reading): void {
  const { source } = reading;
  const columns = rows[0]?.children.length ?? 0;
  for (const { children: cells } of rows) {
    const last = cells[columns - 1];
    if (!last || cells.length === columns) continue;
    const extras = cells.splice(columns);
    extras.length = extras.findLastIndex((cell) => cell.children.length > 0) + 1;
    if (!extras[0]) continue;
    const message =
      `This row has ${columns + extras.length} cells, but the header has ${columns}: the rest join the last ` +
      "column. Write `\\|` for a bar within a cell, even in code";
    warn(reading, spanOf(extras[0]).start, "table-extra-cells", message);
    for (const cell of extras) {
      const { start, end } = spanOf(cell);
      last.children.push({
        type: "text",
        value: " | ",
        position: source.position({ start, end: start + 1 }),
      });
      for (const child of cell.children) last.children.push(child);
      last.position = source.position({ start: spanOf(last).start, end });
    }
  }
}
