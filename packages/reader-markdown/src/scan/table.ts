import type { Source, Span } from "../source.js";

const DELIMITER_CELL = /^[ \t]*:?-+:?[ \t]*$/;

export function cellsOf(row: Span, source: Source): Span[] {
  const { start, end } = source.trim(row);
  const cells: Span[] = [];
  let from = source.text[start] === "|" ? start + 1 : start;
  for (let at = from; at < end; at++) {
    if (source.text[at] === "\\") at++;
    else if (source.text[at] === "|") {
      cells.push({ start: from, end: at });
      from = at + 1;
    }
  }
  if (from < end) cells.push({ start: from, end });
  return cells;
}

/** Whether these two lines are a table's header and delimiter rows. */
export function startsTable(header: Span, delimiter: Span, source: Source): boolean {
  if (!/[|:]/.test(source.slice(delimiter))) return false;
  const cells = cellsOf(delimiter, source);
  return (
    cells.length > 0 &&
    cells.every((cell) => DELIMITER_CELL.test(source.slice(cell))) &&
    cells.length === cellsOf(header, source).length
  );
}
