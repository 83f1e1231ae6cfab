import type { Analyser } from "../terms.js";
import { fold, isUnspaced, namesOf, partsOf, termOfName, wordsOf } from "../words.js";

/** One thing that a query asks for. */
export interface Clause {
  /**
   * A result needs the `word`s. A `stop` word only helps, as does a `title` that is the whole query. A `name` is
   * several words as they were typed, and stands for them; results that lack it come last.
   */
  kind: "word" | "stop" | "name" | "title";
  /** As it was typed, but folded. */
  typed: string;
  /** Any of these will do. */
  terms: string[];
  /** The names that a word is part of. */
  within?: Clause[];
  /** Whether the reader may still be typing it. */
  isOpen?: boolean;
  /** Only a word of a phrase has this: the sign of the word after it, or an empty text. */
  follower?: string;
}

export interface Query {
  clauses: Clause[];
  /** What stood in quotes, as `flatten` gives it. */
  phrases: string[];
}

/** A text's words with one space around each, so that a phrase is found whatever the punctuation. */
export const flatten = (text: string): string =>
  wordsOf(fold(text))
    .map((word) => (isUnspaced(word) ? word : ` ${word} `))
    .join("")
    .replaceAll("  ", " ");

const QUOTED = /["“„«「]([^"“”„«»「」]+)["“”»」]/g;

function clausesOf(token: string, analyser: Analyser): Clause[] {
  const names = namesOf(token).map(
    (name): Clause => ({ kind: "name", typed: name.toLowerCase(), terms: [termOfName(name)] }),
  );
  const words = wordsOf(token).flatMap((word): Clause[] => {
    const parts = partsOf(word);
    const isCompound = !isUnspaced(word) && parts[0] !== word;
    const whole: Clause[] = isCompound
      ? [{ kind: "name", typed: fold(word), terms: analyser.stemsOf(word) }]
      : [];
    const within = [...names.filter(({ typed }) => typed.includes(word.toLowerCase())), ...whole];
    const own = parts.map(
      (part): Clause => ({
        kind: analyser.analyse(part).isStop ? "stop" : "word",
        typed: fold(part),
        terms: analyser.stemsOf(part),
        within,
      }),
    );
    return [...whole, ...own];
  });
  return [...names, ...words];
}

/** Each word of some phrases, with the sign of the word that follows it. */
function followersIn(phrases: string[], analyser: Analyser): Map<string, string> {
  const entries = phrases.map(wordsOf).flatMap((words) =>
    words.flatMap((word, index): Array<[string, string]> => {
      if (isUnspaced(word)) return partsOf(word).map((pair) => [pair, ""]);
      const next = words[index + 1];
      return [[word, next ? analyser.analyse(next).sign : ""]];
    }),
  );
  return new Map(entries);
}

/** Each costs the reader a piece of every segment. A query with more is a pasted text, whose start will do. */
const MOST_CLAUSES = 8;
const KEPT_FIRST = ["name", "word", "stop"];

export function readQuery(text: string, analyser: Analyser): Query {
  const phrases = Array.from(text.matchAll(QUOTED), ([, phrase = ""]) => flatten(phrase)).filter(Boolean);
  // What follows an apostrophe, as in "don't", is no word to look for.
  const tokens = text.replace(/(?<=\p{L})['’](?:s|t|m|d|re|ve|ll)\b/giu, "").split(/\s+/);
  const all = tokens.flatMap((token) => clausesOf(token, analyser));
  const last = all.findLast(({ kind }) => kind !== "name");
  if (last && /[\p{L}\p{N}]$/u.test(text)) last.isOpen = true;
  const telling = all.filter(({ kind }) => kind === "word").length;
  const followers = followersIn(phrases, analyser);
  for (const clause of all) if (clause.kind !== "name") clause.follower = followers.get(clause.typed);
  // In a question stop words are noise. In `with statement` one is the subject, and in `any` all there is.
  const keepsStops = telling === 0 || (telling === 1 && tokens.length < 4);
  const clauses = KEPT_FIRST.flatMap((wanted) => all.filter(({ kind }) => kind === wanted))
    .filter(({ kind, follower }) => kind !== "stop" || keepsStops || follower !== undefined)
    .slice(0, MOST_CLAUSES);
  if (telling === 0) for (const clause of clauses) if (clause.kind === "stop") clause.kind = "word";
  const title = analyser.termOfTitle(text);
  return {
    clauses: title ? [...clauses, { kind: "title", typed: title, terms: [title] }] : clauses,
    phrases,
  };
}
