import { groupOf, MOST_GROUPS, signsOfBits, writePosting } from "./format.js";
import { Numbering } from "./numbering.js";

/** A term on one page. All but its postings are about the passage at hand. */
interface Tally {
  weight: number;
  /** The bits of their signs. */
  followers: number;
  postings: string;
}

/** The terms of a page, gathered passage by passage. */
export class Tallies {
  readonly #terms = new Numbering();
  readonly #all: Tally[] = [];
  /** Those of the passage at hand. */
  current: Tally[] = [];

  /** The caller gives it some weight. */
  of(text: string, start = 0, end: number = text.length): Tally {
    const number = this.#terms.of(text, start, end);
    if (number === this.#all.length) this.#all.push({ weight: 0, followers: 0, postings: "" });
    const tally = this.#all[number] as Tally;
    if (tally.weight === 0) this.current.push(tally);
    return tally;
  }

  endPassage(number: number): void {
    for (const tally of this.current) {
      tally.postings += writePosting(number, tally.weight, signsOfBits(tally.followers));
      tally.weight = tally.followers = 0;
    }
    this.current = [];
  }

  /** One text for each group: lines of a term, a space and its postings. */
  groups(): string[] {
    const groups = new Array<string>(MOST_GROUPS).fill("");
    this.#terms.words.forEach((term, number) => {
      groups[groupOf(term, MOST_GROUPS)] += `${term} ${this.#all[number]?.postings}\n`;
    });
    return groups;
  }
}
