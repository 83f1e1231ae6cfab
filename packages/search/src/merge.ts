import { pageMark, readPostings, THINNED, TITLE_WEIGHT, writePosting } from "./format.js";
import { Numbering } from "./numbering.js";

/** In characters. The first bounds what a word costs the reader in each segment, and the second what a common one does. */
const PIECE_LENGTH = 5000;
const MOST_POSTINGS = 8000;

/** The best passage of a page, and those that have the term in their titles. */
function thin(postings: string): string {
  const all = readPostings(postings);
  const best = all.reduce((most, posting) => (posting[1] > most[1] ? posting : most));
  return all
    .flatMap((posting) =>
      posting === best || posting[1] >= TITLE_WEIGHT ? writePosting(posting[0], posting[1]) : [],
    )
    .join("");
}

const POSTINGS_OF_PAGE = /(?<=:)(?:[\da-z]+[A-Z][^\da-z:]*)+/g;

const lineOf = (term: string, pages: string): string =>
  `${term} ${pages.length <= MOST_POSTINGS ? pages : THINNED + pages.replace(POSTINGS_OF_PAGE, thin)}\n`;

/** A word that one page mentions once may be a slip itself. */
const isWorthSuggesting = (term: string, pages: string): boolean =>
  /^[\p{L}\p{M}_]{3,}$/u.test(term) && !/^[\da-z]*:[\da-z]+[A-I][^\da-z]?$/.test(pages);

/** Joins the postings that each term has on each page. */
function gather(lists: readonly string[]): Map<string, string> {
  const terms = new Numbering();
  const [joined, nextPages]: [string[], number[]] = [[], []];
  lists.forEach((list, page) => {
    for (let start = 0; start < list.length; ) {
      const space = list.indexOf(" ", start);
      const end = list.indexOf("\n", space);
      const term = terms.of(list, start, space);
      joined[term] =
        (joined[term] ?? "") + (pageMark(page - (nextPages[term] ?? 0)) + list.slice(space + 1, end));
      nextPages[term] = page + 1;
      start = end + 1;
    }
  });
  return new Map(terms.words.map((term, number) => [term, joined[number] ?? ""]));
}

/** The shortest start of a term that sorts after the term before it. */
function boundOf(term: string, before: string): string {
  let bound = "";
  for (const character of term) {
    bound += character;
    if (bound > before) break;
  }
  return bound;
}

/** Merges one group of each page of a segment, and cuts the result into pieces. */
export function mergeGroup(lists: readonly string[]): {
  pieces: string[];
  bounds: string[];
  words: string[];
} {
  const terms = gather(lists);
  const [pieces, bounds, words]: [string[], string[], string[]] = [[], [], []];
  const sorted = [...terms.keys()].sort();
  for (const [index, term] of sorted.entries()) {
    const pages = terms.get(term) ?? "";
    const line = lineOf(term, pages);
    const last = pieces.at(-1);
    if (last === undefined || last.length + line.length > PIECE_LENGTH) {
      pieces.push(line);
      bounds.push(boundOf(term, sorted[index - 1] ?? ""));
    } else pieces[pieces.length - 1] += line;
    if (isWorthSuggesting(term, pages)) words.push(term);
  }
  return { pieces, bounds, words };
}
