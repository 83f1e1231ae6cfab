import type { OptionText } from "@shedu/doctree";
import { isDefined } from "../definitions.js";
import type { Draft } from "../parse/draft.js";
import { NESTING_LIMIT, type Reading } from "../reading.js";
import { lastBefore, matchAt, type Span } from "../source.js";
import { limitBrackets, pairBrackets } from "./brackets.js";
import { NAME } from "./directive-line.js";
import type { Text } from "./findings.js";
import { tagPattern } from "./html.js";
import { inlineMathAt } from "./math.js";
import { scanOptions, warnOfBrokenOptions } from "./options.js";
import { keepLabels } from "./reference-labels.js";
import { ENDS_ADDRESS, findSeams, MAY_HAVE_SEAMS } from "./seams.js";
import { cellsOf } from "./table.js";

interface Found extends Span {
  /** What stands between its dollars or brackets. */
  inner: Span;
  role?: { name: string; options: OptionText[] };
}

/** A role or inline maths. The parser is shown a run of one punctuation mark, and takes it for text. */
export interface Atom extends Found {
  lines: Span[];
  inCell: boolean;
}

export interface Atoms {
  /** In the order of the text. */
  all: Atom[];
  /** The punctuation mark, which the text does not hold. */
  filler: string;
}

const CANDIDATE = /\$|\\(?:begin|eqref)\{|:[^\s:[\]]+\[/;
const SKIPPED = [
  "\\\\[^]",
  tagPattern("\\s"),
  "<[A-Za-z][\\w+.-]+:[^\\s<>]*>",
  "\\]\\([^\\s()]*(?:\\([^\\s()]*\\)[^\\s()]*)*\\)",
  `\\b(?:https?://|www\\.)[^\\s<\\]\`${ENDS_ADDRESS}]*`,
];
const TOKEN = new RegExp(
  `(\\$+|\\\\(?=(?:begin|eqref)\\{))|${SKIPPED.join("|")}|(\`+)|(<!--)|(?<!(?<!\\\\):):(${NAME})\\[`,
  "gu",
);
const WORD_CHARACTER = /[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{N}_]/u;

/** Finds the roles and maths in some texts, and hides them in the draft. */
export function scanInlines(texts: readonly Text[], draft: Draft, reading: Reading): Atoms {
  const { source } = reading;
  const all: Atom[] = [];
  for (const { lines, row = false } of texts) {
    const whole = { start: lines[0]?.start ?? 0, end: lines.at(-1)?.end ?? 0 };
    if (whole.end - whole.start > 2 * NESTING_LIMIT) limitBrackets(whole, source);
    const text = source.slice(whole);
    const atoms = CANDIDATE.test(text)
      ? (row ? cellsOf(whole, source) : [whole]).flatMap((span) => [...findAtoms(span, reading)])
      : [];
    let changes = withSeams(atoms, text, whole.start);
    if (changes.length > 0 && text.includes("]"))
      changes = keepLabels(changes, { text, start: whole.start }, draft, {
        textOf: (span) => source.join(clip(lines, span)),
        isDefined: (identifier) => isDefined(identifier, reading),
      });
    for (const change of changes) {
      if ("inner" in change) all.push({ ...change, lines: clip(lines, change), inCell: row });
      else draft.addSeam(change.start);
    }
  }
  const filler = all.length > 0 ? source.filler : "";
  for (const { lines } of all)
    for (const line of lines) draft.replace(line, filler.repeat(line.end - line.start));
  return { all: all.sort((a, b) => a.start - b.start), filler };
}

/** Adds to the atoms of a text the seams between them, as empty spans, in order. */
function withSeams(atoms: Found[], text: string, base: number): Array<Found | Span> {
  if (!MAY_HAVE_SEAMS.test(text)) return atoms;
  const isInAtom = (at: number): boolean =>
    at < (atoms[lastBefore(atoms, at - 1, ({ start }) => start)]?.end ?? 0);
  const seams = findSeams(text).flatMap((offset) =>
    isInAtom(base + offset) ? [] : { start: base + offset, end: base + offset },
  );
  return [...seams, ...atoms].sort((a, b) => a.start - b.start);
}

/** The parts of some lines that are within a span. */
export function clip(lines: readonly Span[], { start, end }: Span): Span[] {
  const indexOf = (offset: number): number =>
    Math.max(
      0,
      lastBefore(lines, offset, (line) => line.start),
    );
  return lines
    .slice(indexOf(start), indexOf(end) + 1)
    .map((line) => ({ start: Math.max(line.start, start), end: Math.min(line.end, end) }));
}

function* findAtoms(span: Span, reading: Reading): Generator<Found> {
  const text = reading.source.slice(span);
  const within = (start: number, end: number): Span => ({ start: span.start + start, end: span.start + end });
  const unclosed = new Set<string>();
  let brackets: Map<number, number> | undefined;

  for (let at = 0, token = matchAt(TOKEN, text, 0); token; token = matchAt(TOKEN, text, at)) {
    const [typed, opening, backticks, comment, name] = token;
    const start = token.index;
    at = start + typed.length;
    if ((backticks || comment) && !unclosed.has(typed)) {
      const closing = matchAt(comment ? /-->/g : new RegExp(`(?<!\`)${typed}(?!\`)`, "g"), text, at);
      if (closing) at = closing.index + closing[0].length;
      else unclosed.add(typed);
    } else if (opening && opening.length <= 2) {
      const math = inlineMathAt(text, start, reading.math);
      if (!math) continue;
      at = start + math.length;
      yield { ...within(start, at), inner: within(start + math.delimiter, at - math.delimiter) };
    } else if (name) {
      brackets ??= pairBrackets(text);
      const close = brackets.get(at - 1);
      if (close === undefined || !isRole(name, text, { start, end: close + 1 }, span.start, reading))
        continue;
      const inner = within(at, close);
      at = close + 1;
      const scanned = text[at] === "{" ? scanOptions(text, at, span.start, reading) : undefined;
      if (scanned?.broken) warnOfBrokenOptions(text, scanned.end, span.start, reading);
      else if (scanned) at = scanned.end;
      yield {
        ...within(start, at),
        inner,
        role: { name, options: scanned?.broken === false ? scanned.options : [] },
      };
    }
  }
}

function isRole(name: string, text: string, { start, end }: Span, base: number, reading: Reading): boolean {
  const { context, source, hasPlugins } = reading;
  if (context.role(name)) return true;
  const isLink = text[end] === "(" || text[end] === "[";
  if (isLink || WORD_CHARACTER.test(text[start - 1] ?? "")) return false;
  if (!hasPlugins) context.unknownRole(name, source.place(base + start));
  return hasPlugins;
}
