import { groupOf, MOST_GROUPS, type Passage, TITLE_WEIGHT, writePosting } from "./format.js";
import { type Analyser, nameTermsOf } from "./terms.js";
import { wordsOf } from "./words.js";

/** The number of words in a passage of usual length. */
const USUAL_LENGTH = 100;

/** A signature's name, without its keywords and parameters. Any other title is all name. */
function nameIn(title: string, id: string): string {
  const last = /[.-](\w+)$/.exec(id)?.[1] ?? id;
  const head = title.replace(/(?<=\S)\(.*/s, "");
  const isObject =
    /^[\w.]+$/.test(id) && (head !== title || id.includes(".")) && wordsOf(head).includes(last);
  return isObject ? id : head;
}

/** A term on one page. All but its postings are about the passage at hand. */
interface Tally {
  weight: number;
  followers: string;
  postings: string;
}

/** The terms of a page, gathered passage by passage. Each word of a site comes through here, and costs one look-up. */
class Tallies {
  readonly all = new Map<string, Tally>();
  /** Those of the passage at hand. */
  current: Tally[] = [];

  /** The caller gives it some weight. */
  of(term: string): Tally {
    let tally = this.all.get(term);
    if (!tally) {
      tally = { weight: 0, followers: "", postings: "" };
      this.all.set(term, tally);
    }
    if (tally.weight === 0) this.current.push(tally);
    return tally;
  }

  endPassage(number: number): void {
    for (const tally of this.current) {
      tally.postings += writePosting(number, tally.weight, tally.followers);
      tally.weight = 0;
      tally.followers = "";
    }
    this.current = [];
  }
}

/** The weights are those of BM25. */
function weighText(text: string, tallies: Tallies, analyser: Analyser): void {
  const words = wordsOf(text).map((word) => analyser.analyse(word));
  words.forEach(({ terms }, index) => {
    const sign = words[index + 1]?.sign ?? "";
    for (const term of terms) {
      const tally = tallies.of(term);
      tally.weight++;
      if (!tally.followers.includes(sign)) tally.followers += sign;
    }
  });
  for (const term of nameTermsOf(text)) tallies.of(term).weight++;
  // The length is rounded, so that most edits change the weights of the words that they touch and no others.
  const length = 2 ** Math.round(Math.log2(words.length + 1));
  const damping = 1.2 * (0.5 + (0.5 * length) / USUAL_LENGTH);
  for (const tally of tallies.current) tally.weight = (2.2 * tally.weight) / (tally.weight + damping);
}

/** A title's words outweigh any in a text. Of pages with like titles, the one whose file has that name is the main one. */
function weighTitle(name: string, fileName: string, tallies: Tallies, analyser: Analyser): void {
  const words = wordsOf(name).map((word) => analyser.analyse(word));
  const share = 1 / Math.max(1, words.flatMap(({ terms, isStop }) => (isStop ? [] : terms)).length);
  for (const term of new Set([...words.flatMap(({ terms }) => terms), ...nameTermsOf(name)])) {
    const tally = tallies.of(term);
    tally.weight = TITLE_WEIGHT + share + tally.weight / 2;
  }
  // A title may be asked for by what precedes its dash or colon, and a member by its own name.
  const callings = new Map([
    [/[^.\s]+$/.exec(name.includes(" ") ? "" : name)?.[0], 3],
    [name.split(/:\s|\s[-–—]+\s/)[0], 5],
    [name, 5],
  ]);
  const named = fileName && analyser.termOfTitle(fileName);
  for (const [calling, weight] of callings) {
    const term = calling && analyser.termOfTitle(calling);
    if (term) tallies.of(term).weight = term === named ? 6 : weight;
  }
}

/** A page's terms, as one text for each group: lines of a term, a space and its postings. */
export function postingsOf(passages: readonly Passage[], fileName: string, analyser: Analyser): string[] {
  const tallies = new Tallies();
  const seen = new Set<string>();
  for (const [number, [id, title, text]] of passages.entries()) {
    const isTitled = !seen.has(id);
    weighText(isTitled ? `${title} ${text}` : text, tallies, analyser);
    if (isTitled) weighTitle(nameIn(title, id), number === 0 ? fileName : "", tallies, analyser);
    tallies.endPassage(number);
    seen.add(id);
  }
  const groups = Array.from({ length: MOST_GROUPS }, () => "");
  for (const [term, { postings }] of tallies.all)
    groups[groupOf(term, MOST_GROUPS)] += `${term} ${postings}\n`;
  return groups;
}
