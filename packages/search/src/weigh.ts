import { groupOf, MOST_GROUPS, type Passage, signOf, TITLE_WEIGHT, writePosting } from "./format.js";
import { type Analyser, nameTermsOf } from "./terms.js";
import { isUnspaced, wordsOf } from "./words.js";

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

interface Weighed {
  weights: Map<string, number>;
  followers: Map<string, string>;
}

/** For each term, the signs of the words that come next. The pairs of unspaced text tell that themselves. */
function followersOf(words: string[][]): Map<string, string> {
  const followers = new Map<string, string>();
  for (const [index, terms] of words.entries()) {
    const next = words[index + 1]?.[0];
    if (next === undefined || isUnspaced(next)) continue;
    const sign = signOf(next);
    for (const term of terms) {
      const known = followers.get(term) ?? "";
      if (!known.includes(sign)) followers.set(term, known + sign);
    }
  }
  return followers;
}

/** How much each term says about a passage: BM25 for its text, and above that for its title. */
function weigh([id, title, text]: Passage, isTitled: boolean, analyser: Analyser): Weighed {
  const weights = new Map<string, number>();
  const count = (term: string): unknown => weights.set(term, (weights.get(term) ?? 0) + 1);
  const body = isTitled ? `${title} ${text}` : text;
  const words = wordsOf(body).map((word) => analyser.termsOfWord(word));
  const followers = followersOf(words);
  for (const terms of words) for (const term of terms) count(term);
  for (const term of nameTermsOf(body)) count(term);
  // The length is rounded, so that most edits change the weights of the words that they touch and no others.
  const length = 2 ** Math.round(Math.log2(words.length + 1));
  const damping = 1.2 * (0.5 + (0.5 * length) / USUAL_LENGTH);
  for (const [term, times] of weights) weights.set(term, (2.2 * times) / (times + damping));
  if (!isTitled) return { weights, followers };

  const name = nameIn(title, id);
  const titleWords = wordsOf(name);
  const telling = titleWords.filter((word) => !analyser.isStopWord(word));
  const share = 1 / Math.max(1, telling.flatMap((word) => analyser.termsOfWord(word)).length);
  const terms = [...titleWords.flatMap((word) => analyser.termsOfWord(word)), ...nameTermsOf(name)];
  for (const term of new Set(terms)) weights.set(term, TITLE_WEIGHT + share + (weights.get(term) ?? 0) / 2);
  // A title may be asked for by what precedes its dash or colon, and a member by its own name.
  const callings = [
    [/[^.\s]+$/.exec(name.includes(" ") ? "" : name)?.[0], 3],
    [name.split(/:\s|\s[-–—]+\s/)[0], 5],
    [name, 5],
  ] as const;
  for (const [calling, weight] of callings) {
    const term = calling && analyser.termOfTitle(calling);
    if (term) weights.set(term, weight);
  }
  return { weights, followers };
}

/** A page's terms, as one text for each group: lines of a term, a space and its postings. */
export function postingsOf(passages: readonly Passage[], fileName: string, analyser: Analyser): string[] {
  const postings = new Map<string, string>();
  const seen = new Set<string>();
  for (const [index, passage] of passages.entries()) {
    const { weights, followers } = weigh(passage, !seen.has(passage[0]), analyser);
    // Of pages with like titles, the one whose file has that name is the main one.
    const named = index === 0 && analyser.termOfTitle(fileName);
    if (named && weights.has(named)) weights.set(named, 6);
    for (const [term, weight] of weights)
      postings.set(term, (postings.get(term) ?? "") + writePosting(index, weight, followers.get(term)));
    seen.add(passage[0]);
  }
  const groups = Array.from({ length: MOST_GROUPS }, () => "");
  for (const [term, own] of postings) groups[groupOf(term, MOST_GROUPS)] += `${term} ${own}\n`;
  return groups;
}
