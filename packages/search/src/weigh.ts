import { type Passage, TITLE_WEIGHT } from "./format.js";
import type { Lexicon } from "./lexicon.js";
import { Tallies } from "./tallies.js";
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

/** The weights are those of BM25. */
function weighText(text: string, tallies: Tallies, lexicon: Lexicon): void {
  const words = lexicon.count(text, tallies);
  for (const term of nameTermsOf(text)) tallies.of(term).weight++;
  // The length is rounded, so that most edits change the weights of the words that they touch and no others.
  const length = 2 ** Math.round(Math.log2(words + 1));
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
export function postingsOf(passages: readonly Passage[], fileName: string, lexicon: Lexicon): string[] {
  const tallies = new Tallies();
  const seen = new Set<string>();
  for (const [number, [id, title, text]] of passages.entries()) {
    const isTitled = !seen.has(id);
    weighText(isTitled ? `${title} ${text}` : text, tallies, lexicon);
    if (isTitled) weighTitle(nameIn(title, id), number === 0 ? fileName : "", tallies, lexicon.analyser);
    tallies.endPassage(number);
    seen.add(id);
  }
  return tallies.groups();
}
