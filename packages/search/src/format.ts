// The files of an index. Pages are dealt into segments, so that an edit redoes one. A segment's terms are grouped by
// their first character, and a group is sorted and cut into pieces, so that a query loads one piece for each word.

/** A stretch of a page under one title. `id` is empty at the start of the page. */
export type Passage = [id: string, title: string, text: string];

/** Some passages of a page. They are loaded only for the results that are shown. */
export interface Chunk {
  /** From the root of the site. */
  url: string;
  title: string;
  passages: Passage[];
}

/** A page's key, and the number of the first passage of each chunk but the first. */
export type Row = [key: string, ...starts: number[]];

export interface Segment {
  /** It changes with any of the segment's files, and keeps a browser from mixing two builds. */
  version: string;
  pages: number;
  /** For each group, where in the alphabet each piece starts. */
  groups: string[][];
  /** The pages that count more or less than others, by their number. */
  boosts: Record<number, number>;
}

export const MOST_GROUPS = 32;
export const ROWS_PER_TABLE = 64;

/** `count` is a power of two. */
export const groupOf = (term: string, count: number): number => (term.codePointAt(0) ?? 0) % count;

export const FILES = {
  /** A list of `Segment`s. */
  manifest: "index.js",
  /** A `Language`. */
  language: "language.js",
  /** Sorted lines of a term, a space and its postings. */
  piece: (segment: number, group: number, piece: number) => `terms/${segment}-${group}-${piece}.js`,
  /** The words that a mistyped one may stand for, if the group has several pieces. */
  words: (segment: number, group: number) => `terms/${segment}-${group}.js`,
  /** A list of `Row`s. */
  table: (segment: number, table: number) => `pages/${segment}-${table}.js`,
  chunk: (key: string, chunk: number) => `text/${key}-${chunk}.js`,
};

/** A term's weight in a passage is at least this if it is in the title, and less if it is only in the text. */
export const TITLE_WEIGHT = 2.5;
const STEPS = 4;

const SIGNS = "!#$%&'()+,-./;=>?@[]^_{|}~";

/** A word in one character. The signs of the words that follow a word rule out most passages that lack a phrase. */
export const signOf = (word: string): string =>
  SIGNS.charAt((word.charCodeAt(0) * 7 + word.length) % SIGNS.length);

const BITS = Array.from({ length: 0x80 }, (_, code) => {
  const index = SIGNS.indexOf(String.fromCharCode(code));
  return index < 0 ? 0 : 1 << index;
});

/** While they are gathered, a set of signs is the bits of a number. */
export const bitOfSign = (code: number): number => BITS[code] ?? 0;

export function signsOfBits(bits: number): string {
  let signs = "";
  for (let rest = bits; rest !== 0; rest &= rest - 1) signs += SIGNS.charAt(31 - Math.clz32(rest & -rest));
  return signs;
}

export type Posting = [passage: number, weight: number, followers: string];

/** `toString` is slow in any base but 10. */
const inBase36 = (number: number): string =>
  number < 36 ? "0123456789abcdefghijklmnopqrstuvwxyz".charAt(number) : number.toString(36);

/** A posting is a passage's number in base 36, a weight as a capital, and the signs of the followers. */
export const writePosting = (passage: number, weight: number, followers = ""): string =>
  inBase36(passage) +
  String.fromCharCode(64 + Math.max(1, Math.min(26, Math.round(weight * STEPS)))) +
  followers;

export const readPostings = (postings: string): Posting[] =>
  Array.from(
    postings.matchAll(/([\da-z]+)([A-Z])([^\da-z]*)/g),
    ([, passage = "", weight = "", followers = ""]) => [
      Number.parseInt(passage, 36),
      (weight.charCodeAt(0) - 64) / STEPS,
      followers,
    ],
  );

/** Starts the postings of a term that is so common that only each page's best are kept, without followers. */
export const THINNED = "*";

/** Before each page's postings stand the number of pages skipped since the last, if any, and a colon. */
export const pageMark = (skipped: number): string => (skipped === 0 ? ":" : `${inBase36(skipped)}:`);

export function splitPages(joined: string): Array<[page: number, postings: string]> {
  let page = -1;
  return Array.from(
    joined.matchAll(/([\da-z]*):((?:[\da-z]+[A-Z][^\da-z:]*)+)/g),
    ([, skipped, postings = ""]) => {
      page += 1 + Number.parseInt(skipped || "0", 36);
      return [page, postings];
    },
  );
}
