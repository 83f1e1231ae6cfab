import { distance } from "fastest-levenshtein";
import { createHunspellFromStrings, type Hunspell } from "hunspell-wasm";

/** Hunspell's last resort compares a word with the whole dictionary, and takes fifteen times as long as all the rest. */
const QUICK_SUGGESTIONS = "\nMAXNGRAMSUGS 0\n";

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** A Hunspell dictionary. */
export class Dictionary {
  readonly #hunspell: Hunspell;
  readonly #entries: string;
  readonly #verdicts = new Map<string, boolean>();
  #stems: Map<string, string[]> | undefined;

  private constructor(hunspell: Hunspell, entries: string) {
    this.#hunspell = hunspell;
    this.#entries = entries;
  }

  /** The texts are decoded, so the affix file is made to say so. */
  static async of(affixes: string, entries: string): Promise<Dictionary> {
    const wasLegacy = !/^SET\s+UTF-8/im.test(affixes) && !/^FLAG\s/m.test(affixes);
    const header = `SET UTF-8\n${wasLegacy ? "FLAG UTF-8\n" : ""}`;
    // Looking for compounds doubles the time, and in a language that does not join words it finds only "21st".
    const compounds = /^COMPOUND(FLAG|BEGIN)\s|^MAXCPDSUGS\s/m.test(affixes) ? "" : "MAXCPDSUGS 0\n";
    return new Dictionary(
      await createHunspellFromStrings(
        header + affixes.replace(/^(SET|MAXNGRAMSUGS)\s.*$/gm, "") + QUICK_SUGGESTIONS + compounds,
        entries,
      ),
      entries,
    );
  }

  has(word: string): boolean {
    const verdict = this.#verdicts.get(word) ?? this.#hunspell.testSpelling(word);
    this.#verdicts.set(word, verdict);
    return verdict;
  }

  /** The likeliest first. Splitting the word in two comes last. */
  suggest(word: string): string[] {
    const all = this.#hunspell.getSpellingSuggestions(word);
    const whole = all.filter((suggestion) => !/[ -]/.test(suggestion));
    const splits = all.filter((suggestion) => suggestion.includes(" "));
    return [...(whole.length > 0 ? whole : this.#nearStems(word)), ...splits];
  }

  /** Entries with the same first letter that are two edits away. */
  #nearStems(word: string): string[] {
    const keyOf = (text: string, length: number): string => text.charAt(0) + length;
    if (!this.#stems) {
      this.#stems = new Map();
      // An entry with the flag `!` is, in the usual dictionaries, one that must not be suggested.
      for (const [, stem = ""] of this.#entries.matchAll(/^(\p{Ll}+)(?:\/[^\s!]*)?$/gmu)) {
        const key = keyOf(stem, stem.length);
        if (!this.#stems.get(key)?.push(stem)) this.#stems.set(key, [stem]);
      }
    }
    const lower = word.toLowerCase();
    const candidates =
      lower.length < 5
        ? []
        : [0, 1, -1, 2, -2].flatMap((more) => this.#stems?.get(keyOf(lower, lower.length + more)) ?? []);
    const near = candidates.filter((stem) => distance(stem, lower) <= 2 && this.has(stem));
    return word === lower ? near : near.map(capitalized);
  }
}
