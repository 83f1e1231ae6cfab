import { InputError } from "@shedu/engine";
import { type Line, placeIn } from "../lines.js";

const MOST_CELLS = 1_000_000;
/** A row may have many lines, and each is cut at every column. */
const MOST_LINES_OF_CELLS = 10 * MOST_CELLS;

/** Short rows are filled out, so a small text can make a huge table. */
export function limitCells(lines: Line[], rows: number, columns: number): void {
  const refuse = (size: string): InputError =>
    new InputError(`This table has ${size}.`, { rule: "limit", at: lines[0] && placeIn(lines[0]) });
  if (rows * columns > MOST_CELLS)
    throw refuse(`${rows} rows and ${columns} columns: more than a million cells`);
  if (lines.length * columns > MOST_LINES_OF_CELLS)
    throw refuse(`${lines.length} lines and ${columns} columns: more than ten million lines of cells`);
}
