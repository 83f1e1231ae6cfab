import { isUnspaced } from "../words.js";
import type { Entry, IndexFiles } from "./index-files.js";
import type { Clause } from "./query.js";

/** A term that answers to a clause, and how well: 1 if it is the one asked for. */
export interface Match extends Entry {
  fit: number;
}

/** The number of letters to add, drop, change or swap. */
function distance(left: string, right: string): number {
  let [older, previous]: [number[], number[]] = [
    [],
    Array.from({ length: right.length + 1 }, (_, index) => index),
  ];
  for (let row = 1; row <= left.length; row++) {
    const current = [row];
    for (let column = 1; column <= right.length; column++) {
      const isSwap = row > 1 && left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1];
      current[column] = Math.min(
        (previous[column] ?? 0) + 1,
        (current[column - 1] ?? 0) + 1,
        (previous[column - 1] ?? 0) + Number(left[row - 1] !== right[column - 1]),
        isSwap ? (older[column - 2] ?? 0) + 1 : row + column,
      );
    }
    [older, previous] = [previous, current];
  }
  return previous[right.length] ?? 0;
}

const isWord = (term: string): boolean => /^[\p{L}\p{N}\p{M}_]+$/u.test(term);

/** The terms nearest to a word that the site lacks, of those that begin with the same letter as `start`. */
async function corrections(
  { typed, terms: [stem = typed] }: Clause,
  start: string,
  files: IndexFiles,
): Promise<string[]> {
  const near = await Promise.all([
    files.wordsLike(start),
    files.around(start).then((entries) => entries.map(({ term }) => term)),
  ]);
  const limit = typed.length > 7 ? 2 : 1;
  const counts = new Map<string, number>();
  for (const term of near.flat()) counts.set(term, (counts.get(term) ?? 0) + 1);
  const rated = [...counts].flatMap(([term, count]) => {
    if (!isWord(term) || term.length < stem.length - 5 || term.length > typed.length + limit) return [];
    // A slip may keep the stemmer from seeing the ending, so a term is also held against the word's start.
    const cut =
      term.length > 4 && typed.length - term.length <= 5
        ? distance(typed.slice(0, term.length), term) + 0.75
        : limit + 1;
    const cost = Math.min(distance(stem, term), distance(typed, term), cut);
    return cost <= limit ? { term, cost, count } : [];
  });
  rated.sort((left, right) => left.cost - right.cost || right.count - left.count);
  return rated
    .filter(({ cost }) => cost <= (rated[0]?.cost ?? 0) + 0.25)
    .slice(0, 3)
    .map(({ term }) => term);
}

async function exactly(terms: string[], files: IndexFiles): Promise<Match[]> {
  const found = await Promise.all(
    terms.map(async (term) => (await files.around(term)).filter((entry) => entry.term === term)),
  );
  return found.flat().map((entry) => ({ ...entry, fit: 1 }));
}

/** The terms that answer to a clause: its own, those that go on from it, or else those that are spelled nearly so. */
export async function lookUp(clause: Clause, files: IndexFiles): Promise<Match[]> {
  const { kind, typed, terms, isOpen, follower } = clause;
  const exact = await exactly(terms, files);
  const isCharacter = isUnspaced(typed) && [...typed].length === 1;
  const isQuoted = follower !== undefined && !isCharacter;
  if (kind === "stop" || kind === "title" || isQuoted) return exact;
  const start = kind === "name" ? (terms[0] ?? typed) : typed;
  const goesOn = isCharacter || (typed.length > 1 && (isOpen || exact.length === 0));
  const longer = (
    goesOn ? await files.around(start, isCharacter ? 8 : Number(exact.length === 0)) : []
  ).filter(
    ({ term }) =>
      term.startsWith(start) &&
      !terms.includes(term) &&
      (kind === "name" ? !term.endsWith("=") : isWord(term)),
  );
  const fit = isCharacter ? 1 : exact.length > 0 ? 0.25 : 0.8;
  const found = [...exact, ...longer.map((entry) => ({ ...entry, fit }))];
  if (found.length > 0 || kind === "name" || typed.length < 4 || /\d/.test(typed) || isUnspaced(typed))
    return found;
  const [stem = typed] = terms;
  const meant = await corrections(clause, stem, files);
  // The first letter is seldom wrong, but it may be one too many, or swapped with the second.
  return exactly(meant.length > 0 ? meant : await corrections(clause, stem.slice(1), files), files);
}
