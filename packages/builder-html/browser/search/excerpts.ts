import { fold, isUnspaced } from "./terms.js";

/** Text in pieces, of which every second one matches the query. */
export type Marked = string[];

type Range = [start: number, end: number];

const EXCERPT_LENGTH = 170;
const LEAD = 40;

/** Folds text without moving any character, so that a place in the result is the same place in the text. */
const foldInPlace = (text: string): string =>
  text.replace(/[A-Z]+|[^\p{ASCII}]/gu, (piece) => {
    const folded = fold(piece);
    return folded.length === piece.length ? folded : piece;
  });

/** Whether a word, or a part of an identifier, starts here. */
function startsWord(text: string, index: number): boolean {
  const [before = " ", here = ""] = [text[index - 1], text[index]];
  return !/[\p{L}\p{N}]/u.test(before) || /\p{Lu}/u.test(here) || isUnspaced(before) || isUnspaced(here);
}

/** Where the terms stand in a text, in order and without overlaps. */
function matchesIn(text: string, terms: string[]): Range[] {
  const folded = foldInPlace(text);
  const found: Range[] = [];
  for (const term of terms) {
    for (let index = folded.indexOf(term); index >= 0; index = folded.indexOf(term, index + 1))
      if (isUnspaced(term) || startsWord(text, index)) found.push([index, index + term.length]);
  }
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

export const markAll = (text: string, terms: string[]): Marked =>
  cut(text, matchesIn(text, terms), [0, text.length]);

/** The first stretch of a text that has the most different matches. */
export function excerptOf(text: string, terms: string[]): Marked {
  const ranges = matchesIn(text, terms);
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
