import * as v from "valibot";

const strings = v.optional(v.array(v.string()));
const isOn = v.optional(v.boolean());

/** The schema of the config's `spelling` key. */
export const spellingOptions = v.strictObject({
  /** The language of pages that name none. Defaults to the site's. */
  language: v.optional(v.string()),
  /** By language: an npm package, or the path of a `.dic` file with its `.aff` file beside it. */
  dictionaries: v.optional(v.record(v.string(), v.string())),
  /** Words to accept. */
  words: strings,
  /** Files of words to accept, one to a line. Defaults to `spelling_wordlist.txt`, if there is one. */
  wordLists: strings,
  /** What is passed over. Each is on unless it is `false` here. */
  filters: v.optional(
    v.strictObject({ urls: isOn, emails: isOn, acronyms: isOn, camelCase: isOn, identifiers: isOn }),
  ),
  /** More words to pass over: those that a pattern matches, or that a function returns true for. */
  ignore: v.optional(
    v.array(
      v.union(
        [v.instance(RegExp), v.custom<(word: string) => boolean>((value) => typeof value === "function")],
        "expected a RegExp or a function",
      ),
    ),
  ),
  /** The most suggestions for a word. Defaults to 3. */
  suggestions: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0))),
});

/** The config's `spelling` key. */
export type SpellingOptions = v.InferInput<typeof spellingOptions>;
