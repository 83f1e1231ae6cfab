import { isDefined } from "../definitions.js";
import type { Opening, OwnInline } from "../dialect.js";
import type { Draft } from "../parse/draft.js";
import { NESTING_LIMIT, type Reading } from "../reading.js";
import { lastBefore, matchAt, type Span } from "../source.js";
import { limitBrackets, pairBrackets } from "./brackets.js";
import type { Text } from "./findings.js";
import { keepLabels } from "./reference-labels.js";
import { findSeams, MAY_HAVE_SEAMS } from "./seams.js";
import { cellsOf } from "./table.js";

type Found = Span & OwnInline;

/** Inline markup of the dialect. The parser is shown a run of one punctuation mark, and takes it for text. */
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

/** Finds the dialect's markup in some texts, and hides it in the draft. */
export function scanInlines(texts: readonly Text[], draft: Draft, reading: Reading): Atoms {
  const { source } = reading;
  const all: Atom[] = [];
  for (const { lines, row = false } of texts) {
    const whole = { start: lines[0]?.start ?? 0, end: lines.at(-1)?.end ?? 0 };
    if (whole.end - whole.start > 2 * NESTING_LIMIT) limitBrackets(whole, source);
    const text = source.slice(whole);
    const atoms = reading.grammar.candidate.test(text)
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
  const { inlines: rules, token: pattern } = reading.grammar;
  const text = reading.source.slice(span);
  const base = span.start;
  const unclosed = new Set<string>();
  let brackets: Map<number, number> | undefined;
  const closingBracket: Opening["closingBracket"] = (offset) => {
    brackets ??= pairBrackets(text);
    return brackets.get(offset);
  };

  for (let at = 0, token = matchAt(pattern, text, 0); token; token = matchAt(pattern, text, at)) {
    const { 0: typed, [rules.length + 1]: backticks, [rules.length + 2]: comment, index: start } = token;
    at = start + typed.length;
    if ((backticks || comment) && !unclosed.has(typed)) {
      const closing = matchAt(
        comment ? /-->/g : new RegExp(`(?<!\`)\`{${typed.length}}(?!\`)`, "g"),
        text,
        at,
      );
      if (closing) at = closing.index + closing[0].length;
      else unclosed.add(typed);
    }
    const rule = rules[token.indexOf(typed, 1) - 1];
    const found = rule?.find({ text, base, start, end: at, closingBracket }, reading);
    if (!found) continue;
    at = found.end;
    const inner = { start: base + found.inner.start, end: base + found.inner.end };
    yield { start: base + start, end: base + at, inner, read: found.read };
  }
}
