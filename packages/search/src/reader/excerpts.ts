import type { Analyser } from "../terms.js";
import { fold, isUnspaced, partsOf, wordsIn } from "../words.js";

/** Text in pieces, of which every second one matches the query. */
export type Marked = string[];

type Range = [start: number, end: number];

const EXCERPT_LENGTH = 170;
const LEAD = 40;

/** The terms that a query has found, and how to tell them in a text. */
export interface Marks {
  terms: ReadonlySet<string>;
  /** Unspaced text is marked as it was typed. */
  unspaced: readonly string[];
  analyser: Analyser;
}

/** The stretches of one word that match: all of it, or some of its parts. */
function matchesInWord(word: string, { terms, unspaced, analyser }: Marks): Range[] {
  const rangesOf = (part: string, within: string): Range[] =>
    Array.from(within.matchAll(new RegExp(`(?=${part})`, "g")), ({ index }) => [index, index + part.length]);
  if (isUnspaced(word))
    return unspaced.flatMap((part) => rangesOf(part, fold(word).length === word.length ? fold(word) : word));
  if (!analyser.analyse(word).terms.some((term) => terms.has(term))) return [];
  const isFound = (form: string): boolean => analyser.stemsOf(form).some((term) => terms.has(term));
  const parts = partsOf(word).filter(isFound);
  return parts.length === 0 ? [[0, word.length]] : parts.flatMap((part) => rangesOf(part, word));
}

/** Where the terms stand in a text, in order and without overlaps. */
function matchesIn(text: string, marks: Marks): Range[] {
  const found = [...wordsIn(text)].flatMap(({ 0: word, index }) =>
    matchesInWord(word, marks).map(([start, end]): Range => [index + start, index + end]),
  );
  const merged: Range[] = [];
  for (const range of found.sort(([left], [right]) => left - right)) {
    const last = merged.at(-1);
    if (last && range[0] <= last[1]) last[1] = Math.max(last[1], range[1]);
    else merged.push(range);
  }
  return merged;
}

function cut(text: string, ranges: Range[], [start, end]: Range): Marked {
  const inside = ranges.filter(([from, to]) => from >= start && to <= end);
  const edges = [start, ...inside.flat(), end];
  return edges.slice(1).map((edge, index) => text.slice(edges[index], edge));
}

export const markAll = (text: string, marks: Marks): Marked =>
  cut(text, matchesIn(text, marks), [0, text.length]);

/** The first stretch of a text that has the most different matches. */
export function excerptOf(text: string, marks: Marks): Marked {
  const ranges = matchesIn(text, marks);
  let best = { start: 0, variety: 0 };
  for (const [index, [start]] of ranges.entries()) {
    const near = ranges.slice(index, index + 8).filter(([, end]) => end <= start + EXCERPT_LENGTH - LEAD);
    const variety = new Set(near.map((range) => text.slice(...range).toLowerCase())).size;
    if (variety > best.variety) best = { start, variety };
  }
  const earliest = Math.max(0, best.start - LEAD);
  const start = earliest && earliest + text.slice(earliest, best.start).indexOf(" ") + 1;
  const limit = Math.min(text.length, start + EXCERPT_LENGTH);
  const end = limit + (/^\w{1,20}/.exec(text.slice(limit))?.[0].length ?? 0);
  const pieces = cut(text, ranges, [start, end]);
  if (start > 0) pieces[0] = `…${pieces[0]}`;
  if (end < text.length) pieces[pieces.length - 1] += "…";
  return pieces;
}
