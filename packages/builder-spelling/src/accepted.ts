import type { Context } from "@shedu/engine";
import type { SpellingOptions } from "./options.js";
import { canonical } from "./words.js";

const DEFAULT_LIST = "spelling_wordlist.txt";

/** A word that is in lower case in a list is also accepted with a capital, but not the reverse. */
export function isAmong(word: string, accepted: ReadonlySet<string>): boolean {
  const isCapitalized = word.slice(1) === word.slice(1).toLowerCase() || word === word.toUpperCase();
  return accepted.has(word) || (isCapitalized && accepted.has(word.toLowerCase()));
}

/** A word, and what it is the possessive of. */
export const formsOf = (word: string): string[] => (word.endsWith("'s") ? [word, word.slice(0, -2)] : [word]);

export const wordSet = (words: readonly string[]): Set<string> =>
  new Set(words.map((word) => canonical(word.normalize())));

/** The words that the config and its lists accept. In a list, `#` starts a comment. */
export function siteWords({ words = [], wordLists }: SpellingOptions, context: Context): Set<string> {
  const files = wordLists ?? (context.exists(DEFAULT_LIST) ? [DEFAULT_LIST] : []);
  const listed = files.flatMap(
    (file) =>
      context
        .readText(context.resolvePath(`/${file}`))
        .replace(/(^|\s)#.*/g, "")
        .match(/[^\s,;"]+/g) ?? [],
  );
  return wordSet([...words, ...listed]);
}
