import { type Line, matchAt, type Source, type Span } from "../source.js";
import type { Mark } from "./findings.js";
import { type Labels, trailingLabels } from "./labels.js";

const CLOSING = /\$\$[ \t]*(?:\{[#.][^{}\n]*\}[ \t]*)?$/gm;
const CLOSING_OR_BLANK = /\$\$|^[ \t>]*$/gm;

/** The dollars that end a line of display maths, and the labels after them. */
export function closingDollars(line: Span, source: Source): { start: number; labels?: Labels } | undefined {
  const trailing = trailingLabels(line, source);
  const { start, end } = source.trim({ start: line.start, end: trailing?.span.start ?? line.end });
  if (end - start < 2 || !source.text.startsWith("$$", end - 2)) return undefined;
  return { start: end - 2, labels: trailing?.labels };
}

/** Whether a line that starts with `$$` opens display maths of several lines, and is not prose or inline maths. */
export function opensMath(line: Span, source: Source): boolean {
  const rest = source.slice({ start: line.start + 2, end: line.end });
  if (rest.includes("$$") || rest.startsWith("$")) return false;
  const next = matchAt(rest.trim() === "" ? /\$\$/g : CLOSING_OR_BLANK, source.text, line.end + 1);
  if (!next?.[0]) return false;
  return matchAt(CLOSING, source.text.slice(next.index, source.lineEnd(next.index)), 0) !== null;
}

/** Display maths from its lines, dollars included. */
export function mathMark(lines: Line[], source: Source): Mark {
  const inner = lines.map((line, index) => (index === 0 ? { ...line, start: line.start + 2 } : line));
  const last = inner.at(-1);
  const closing = last && closingDollars(last, source);
  if (closing) inner[inner.length - 1] = { ...last, end: closing.start };
  return { kind: "math", lines, value: source.join(inner).trim(), labels: closing?.labels };
}

/** Whether a line is `$$ x $$` and nothing else but labels. */
export function isMathLine(line: Span, source: Source): boolean {
  if (!source.text.startsWith("$$", line.start)) return false;
  const closing = closingDollars(line, source);
  return (
    closing !== undefined &&
    source.text.indexOf("$$", line.start + 2) === closing.start &&
    source.slice({ start: line.start + 2, end: closing.start }).trim() !== ""
  );
}
