import { bitOfSign } from "./format.js";
import { Numbering } from "./numbering.js";
import type { Tallies } from "./tallies.js";
import type { Analyser } from "./terms.js";
import { visitWords } from "./words.js";

/** The words that one thread has met. Each is analysed once. */
export class Lexicon {
  readonly analyser: Analyser;
  readonly #words = new Numbering();
  /** For each word its sign, and then its terms, each before a space. One text is quicker to fetch than a list. */
  readonly #entries: string[] = [];

  constructor(analyser: Analyser) {
    this.analyser = analyser;
  }

  /** Adds the words of a text to the tallies, and returns how many it has. */
  count(text: string, tallies: Tallies): number {
    const entries: string[] = [];
    visitWords(text, (start, end) =>
      entries.push(this.#entries[this.#words.of(text, start, end)] ?? this.#learn(text.slice(start, end))),
    );
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index] as string;
      const follower =
        index + 1 < entries.length ? bitOfSign((entries[index + 1] as string).charCodeAt(0)) : 0;
      for (let start = 1, end = 1; end < entry.length; end++) {
        if (entry.charCodeAt(end) !== 0x20) continue;
        const tally = tallies.of(entry, start, end);
        tally.weight++;
        tally.followers |= follower;
        start = end + 1;
      }
    }
    return entries.length;
  }

  #learn(word: string): string {
    const { terms, sign } = this.analyser.analyse(word);
    const entry = [sign || " ", ...terms.flatMap((term) => [term, " "])].join("");
    this.#entries.push(entry);
    return entry;
  }
}
