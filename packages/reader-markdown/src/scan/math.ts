import type { Reading } from "../reading.js";
import { type Line, matchAt, type Source, type Span } from "../source.js";
import type { Mark } from "./findings.js";
import { type Labels, trailingLabels } from "./labels.js";

const CLOSING = /\$\$[ \t]*(?:\{[#.][^{}\n]*\}[ \t]*)?$/gm;
const CLOSING_OR_BLANK = /\$\$|^[ \t>]*$/gm;
const ENVIRONMENT =
  /\\begin\{((?:equation|align|alignat|flalign|gather|multline|eqnarray|[pbBvV]?matrix)\*?|subequations|displaymath|aligned|gathered|split|cases|array|CD)\}/y;
// Pandoc's rule. A backtick ends the search too, so that `$5` never pairs with a dollar in later code.
const SINGLE_DOLLAR = /\$(?!\s)(?:[^$\\`]|\\.)+(?<!\s)\$(?!\d)|\$`[^`]+`\$/sy;
const DOUBLE_DOLLAR = /\$\$(?:[^$\\`]|\\.|\$(?!\$))+\$\$/sy;
/** Two variables of a shell or a template: `$HOME/bin:$PATH`, `${a}${b}`, `$USER$HOST`. But `$n$th` is maths. */
const VARIABLES =
  /\$(?:[{(]?[A-Za-z_][^$\\^]*?[-/:;,.=@|&>_"]\$[{(]?[A-Za-z_]|(?:[A-Z_]{2}|[{(]\w\w)[^$\\^]*\$(?:[A-Z_]{2}|[{(]\w)|\{\w+\}\$\{)/y;
const EQUATION_REFERENCE = /\\eqref\{[^{}\n]+\}/y;

/** The offset after the TeX environment that starts at an offset, if one does and it ends before a blank line. */
export function endOfEnvironment(text: string, start: number): number | undefined {
  const name = matchAt(ENVIRONMENT, text, start)?.[1];
  if (!name) return undefined;
  const edges = new RegExp(
    `\\\\(begin|end)\\{${name.replace("*", "\\*")}\\}|\`|\\n[ \\t>]*\\n(?![ \\t>]*[\\\\&])`,
    "g",
  );
  for (let depth = 0, at = start; ; ) {
    const edge = matchAt(edges, text, at);
    if (!edge?.[1]) return undefined;
    at = edge.index + edge[0].length;
    depth += edge[1] === "begin" ? 1 : -1;
    if (depth === 0) return at;
  }
}

/** The maths that starts at an offset within a line: its length, and that of the delimiter at each end. */
export function inlineMathAt(
  text: string,
  start: number,
  math: Reading["math"],
): { length: number; delimiter: number } | undefined {
  if (!math) return undefined;
  if (text[start] === "\\") {
    const length =
      matchAt(EQUATION_REFERENCE, text, start)?.[0].length ??
      (endOfEnvironment(text, start) ?? start) - start;
    return length > 0 ? { length, delimiter: 0 } : undefined;
  }
  const isDouble = text[start + 1] === "$";
  if (!isDouble && (math === "double" || matchAt(VARIABLES, text, start))) return undefined;
  const typed = matchAt(isDouble ? DOUBLE_DOLLAR : SINGLE_DOLLAR, text, start)?.[0];
  return typed ? { length: typed.length, delimiter: isDouble || typed[1] === "`" ? 2 : 1 } : undefined;
}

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

/** Display maths from its lines, with any dollars. */
export function mathMark(lines: Line[], source: Source): Mark {
  if (source.text[lines[0]?.start ?? 0] !== "$")
    return { kind: "math", lines, value: source.join(lines).trim() };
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
