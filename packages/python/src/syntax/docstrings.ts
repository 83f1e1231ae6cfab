import type { Docstring } from "./nodes.js";

const TAB_WIDTH = 8;

function expandTabs(line: string): string {
  const [first = "", ...rest] = line.split("\t");
  return rest.reduce((done, part) => done + " ".repeat(TAB_WIDTH - (done.length % TAB_WIDTH)) + part, first);
}

/** Takes off the indentation and the blank lines at both ends, as PEP 257 says. `line` and `column` are the text's. */
export function cleanDocstring(text: string, line: number, column: number): Docstring {
  const [first = "", ...rest] = text.split("\n").map((typed) => expandTabs(typed).trimEnd());
  const margin = rest.reduce((least, next) => (next ? Math.min(least, next.search(/\S/)) : least), Infinity);
  const lines = [first.trimStart(), ...rest.map((next) => next.slice(margin))];
  const start = Math.max(0, lines.findIndex(Boolean));
  return {
    text: lines.slice(start).join("\n").trimEnd(),
    line: line + start,
    column: margin === Infinity ? column : margin + 1,
  };
}

const MARK = /^\s*#: ?/;

/** The `#:` comment that ends a statement's last line, or else those on the lines above it. Rows count from 0. */
export function docComment(
  lines: readonly string[],
  start: { row: number },
  end: { row: number; column: number },
): Docstring | undefined {
  const after = lines[end.row]?.slice(end.column) ?? "";
  const trailing = MARK.exec(after)?.[0];
  if (trailing)
    return {
      text: after.slice(trailing.length).trim(),
      line: end.row + 1,
      column: end.column + trailing.length + 1,
    };
  let first = start.row;
  while (MARK.test(lines[first - 1] ?? "")) first--;
  if (first === start.row) return undefined;
  const texts = lines.slice(first, start.row).map((line) => line.replace(MARK, ""));
  const comment = cleanDocstring(`\n${texts.join("\n")}`, first, 1);
  return { ...comment, column: comment.column + (MARK.exec(lines[first] ?? "")?.[0].length ?? 0) };
}
