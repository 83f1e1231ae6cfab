import type { SpellingOptions } from "./options.js";
import { OPAQUE } from "./prose.js";

/** A word, and where it starts in its passage. */
export interface Word {
  text: string;
  start: number;
}

/** These test all that stands between two spaces. */
const CHUNK_FILTERS = {
  urls: /[a-z]:\/\/|(^|[^\w.])www\.|\bmailto:/i,
  emails: /[\w.+-]@[\w-]+\.[a-z]/i,
  // A file, a path, a dotted name, a flag or a call.
  identifiers: /\w\.[a-z_]|(^|[\s("'])(\.{0,2}\/|--?|[.@$#])[a-z]|\/\S*\/|\w\(\)|\w::?\w|\\\w/,
};

const WORD_FILTERS = {
  acronyms: /^\p{Lu}{2,}s?('s)?$/u,
  camelCase: /\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}{2}/u,
  identifiers: /[\d_]/,
};

const CHUNK = /\S+/g;
const CHARACTER = String.raw`(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー])[\p{L}\p{M}\d_\u00AD${OPAQUE}])`;
/** Scripts that put no spaces between words cannot be checked word by word. */
const COMPOUND = new RegExp(`${CHARACTER}+(?:['’-]${CHARACTER}+)*`, "gu");
const WITH_SIGNS = new RegExp(`-?${CHARACTER}+(?:['’.:·-]${CHARACTER}+)*[.-]?`, "gu");

/** The spelling that dictionaries and word lists are asked about. */
export const canonical = (word: string): string => word.replaceAll("’", "'").replaceAll("\u00AD", "");

const activeOf = (
  patterns: Record<string, RegExp>,
  filters: Record<string, boolean | undefined> = {},
): RegExp[] =>
  Object.entries(patterns).flatMap(([name, pattern]) => (filters[name] === false ? [] : pattern));

/** Returns the function that finds the words of a text that no filter passes over and `isKnown` rejects. */
export function wordFinder(
  { filters, ignore = [] }: SpellingOptions,
  isKnown: (word: string) => boolean,
): (text: string) => Word[] {
  const chunkFilters = activeOf(CHUNK_FILTERS, filters);
  const wordFilters = [...activeOf(WORD_FILTERS, filters), ...ignore];
  const isPassedOver = (word: string): boolean =>
    word.includes(OPAQUE) ||
    wordFilters.some((filter) => (typeof filter === "function" ? filter(word) : word.search(filter) >= 0));
  const isFine = (word: string): boolean => word.length < 2 || isPassedOver(word) || isKnown(word);

  const partsOf = (text: string, start: number, pattern: RegExp): Word[] =>
    Array.from(text.matchAll(pattern), (match) => ({ text: match[0], start: start + match.index }));

  const check = (chunk: string): Word[] => {
    if (chunkFilters.some((filter) => filter.test(chunk))) return [];
    // A dictionary lists an abbreviation with its stops, as `bzw.` or `z.B.`, and a first half with its hyphen.
    const isListed = ({ start, text }: Word): boolean =>
      partsOf(chunk, 0, WITH_SIGNS)
        .filter((around) => around.start <= start && start < around.start + around.text.length)
        .flatMap((around) => [around.text, chunk.slice(start, start + text.length + 1)])
        .some((typed) => typed !== text && /[.:·-]/.test(typed) && isKnown(canonical(typed)));
    return partsOf(chunk, 0, COMPOUND)
      .filter(({ text }) => !text.includes("-") || !isKnown(canonical(text)))
      .flatMap(({ text, start }) => partsOf(text, start, /[^-]+/g))
      .filter((word) => !isFine(canonical(word.text)) && !isListed(word))
      .flatMap((word) =>
        /[\d_]/.test(word.text)
          ? partsOf(word.text, word.start, /[^\d_]+/g).filter(({ text }) => !isFine(canonical(text)))
          : word,
      );
  };

  // Most of a page is words that it has already had.
  const verdicts = new Map<string, Word[]>();
  return (text) => {
    const found: Word[] = [];
    for (const { 0: chunk, index } of text.matchAll(CHUNK)) {
      const words = verdicts.get(chunk) ?? check(chunk);
      verdicts.set(chunk, words);
      for (const word of words) found.push({ text: word.text, start: index + word.start });
    }
    return found;
  };
}
