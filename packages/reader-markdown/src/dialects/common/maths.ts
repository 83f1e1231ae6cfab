import type { BlockRule, Dialect, InlineRule, OwnBlock, OwnInline } from "../../dialect.js";
import { type Reading, warn } from "../../reading.js";
import type { Labels } from "../../scan/labels.js";
import { type Line, matchAt, type Source, type Span } from "../../source.js";
import { blockUntil, endsLine } from "./rules.js";

/** Finds the labels at the end of a line of display maths, as a dialect writes them. */
export type FindLabels = (line: Span, source: Source) => { span: Span; labels: Labels } | undefined;

const CLOSING_OR_BLANK = /\$\$|^[ \t>]*$/gm;
const ENVIRONMENT =
  /\\begin\{((?:equation|align|alignat|flalign|gather|multline|eqnarray|[pbBvV]?matrix)\*?|subequations|displaymath|aligned|gathered|split|cases|array|CD)\}/y;
const DOUBLE_DOLLAR = /\$\$(?:[^$\\`]|\\.|\$(?!\$))+\$\$/sy;
const EQUATION_REFERENCE = /\\eqref\{[^{}\n]+\}/y;

/** The offset after the TeX environment that starts at an offset, if one does and it ends before a blank line. */
function endOfEnvironment(text: string, start: number): number | undefined {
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

export const inlineMath = (start: number, length: number, delimiter: number): OwnInline => ({
  end: start + length,
  inner: { start: start + delimiter, end: start + length - delimiter },
  read: ({ text }) => ({ type: "inlineMath", value: text.trim() }),
});

/** `$$x$$` within a line. Longer runs of dollars are text. */
export const doubleDollars: InlineRule = {
  opening: "\\$\\$+",
  find({ text, start, end }) {
    const typed = end - start === 2 && matchAt(DOUBLE_DOLLAR, text, start)?.[0];
    return typed ? inlineMath(start, typed.length, 2) : undefined;
  },
};

/** An environment or `\eqref` within a line, with no dollars. */
export const inlineTex: InlineRule = {
  opening: "\\\\(?=(?:begin|eqref)\\{)",
  find({ text, start }) {
    const length =
      matchAt(EQUATION_REFERENCE, text, start)?.[0].length ??
      (endOfEnvironment(text, start) ?? start) - start;
    return length > 0 ? inlineMath(start, length, 0) : undefined;
  },
};

/** An environment such as `\begin{align}` on lines of its own, with no dollars. */
export const environments: BlockRule = {
  starts: "\\",
  open(line, { source }) {
    const end = endOfEnvironment(source.text, line.start);
    if (!end || !endsLine(end, source)) return undefined;
    return blockUntil(end, line, (lines) => [{ type: "math", value: source.join(lines).trim() }]);
  },
};

/** The dollars that end a line of display maths, and the labels after them. */
function closingDollars(
  line: Span,
  source: Source,
  findLabels: FindLabels,
): { start: number; labels?: Labels } | undefined {
  const trailing = findLabels(line, source);
  const { start, end } = source.trim({ start: line.start, end: trailing?.span.start ?? line.end });
  if (end - start < 2 || !source.text.startsWith("$$", end - 2)) return undefined;
  return { start: end - 2, labels: trailing?.labels };
}

/** Whether a line that starts with `$$` opens display maths of several lines, and is not prose or inline maths. */
function opensMath(line: Span, source: Source, findLabels: FindLabels): boolean {
  const rest = source.slice({ start: line.start + 2, end: line.end });
  if (rest.includes("$$") || rest.startsWith("$")) return false;
  const next = matchAt(rest.trim() === "" ? /\$\$/g : CLOSING_OR_BLANK, source.text, line.end + 1);
  return (
    !!next?.[0] &&
    !!closingDollars({ start: next.index, end: source.lineEnd(next.index) }, source, findLabels)
  );
}

const warnOfUnclosedMath = (offset: number, reading: Reading): void =>
  warn(reading, offset, "unclosed-fence", "This `$$` is never closed: end the maths with a line of `$$`");

const betweenDollars =
  (findLabels: FindLabels): OwnBlock["read"] =>
  (lines, reading) => {
    const inner = lines.map((line, index): Line => (index === 0 ? { ...line, start: line.start + 2 } : line));
    const last = inner.at(-1);
    const closing = last && closingDollars(last, reading.source, findLabels);
    if (closing) inner[inner.length - 1] = { ...last, end: closing.start };
    else warnOfUnclosedMath(lines[0]?.start ?? 0, reading);
    return [{ type: "math", value: reading.source.join(inner).trim(), ...closing?.labels }];
  };

/** Maths of several lines, from `$$` to `$$`. */
export const displayMath = (findLabels: FindLabels): BlockRule => ({
  starts: "$",
  open(line, reading) {
    const { source } = reading;
    const { indent } = line.cursor;
    if (source.text[line.start + 1] !== "$") return undefined;
    if (!opensMath(line, source, findLabels)) {
      if (!line.isInParagraph && source.slice(line).trim() === "$$") warnOfUnclosedMath(line.start, reading);
      return undefined;
    }
    return {
      read: betweenDollars(findLabels),
      takes(cursor) {
        cursor.skipIndent(indent);
        return closingDollars(cursor.rest, source, findLabels) ? "last" : "more";
      },
    };
  },
});

/** A line that is `$$ x $$` and nothing else but labels. */
export const loneMath =
  (findLabels: FindLabels): NonNullable<Dialect["loneLine"]> =>
  (line, { source }) => {
    const closing = source.text.startsWith("$$", line.start) && closingDollars(line, source, findLabels);
    const isMath =
      closing &&
      source.text.indexOf("$$", line.start + 2) === closing.start &&
      source.slice({ start: line.start + 2, end: closing.start }).trim() !== "";
    return isMath ? { read: betweenDollars(findLabels) } : undefined;
  };
