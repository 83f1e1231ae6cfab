// Text formats are laid out as lists of lines.

export const indent = (lines: readonly string[], columns: number): string[] =>
  lines.map((line) => line && " ".repeat(columns) + line);

/** Puts a marker before the first line, and indents the others to match. */
export const hang = (marker: string, [first = "", ...rest]: readonly string[]): string[] => [
  (marker + first).trimEnd(),
  ...indent(rest, marker.length),
];

/** Puts a blank line between blocks, passing over those that are empty. */
export const stack = (blocks: ReadonlyArray<readonly string[]>): string[] =>
  blocks.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])).slice(1);

/** Fills lines with pieces that cannot be split, each of which holds any space that follows it. */
export function wrap(pieces: readonly string[], width: number, measure: (text: string) => number): string[] {
  const lines: string[] = [];
  let line = "";
  let used = 0;
  for (const piece of pieces) {
    const size = measure(piece);
    if (line && used + size - (piece.endsWith(" ") ? 1 : 0) > width) {
      lines.push(line.trimEnd());
      line = "";
      used = 0;
    }
    line += piece;
    used += size;
  }
  return line ? [...lines, line.trimEnd()] : lines;
}
