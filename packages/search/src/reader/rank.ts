import { readPostings, type Segment, splitPages, THINNED, TITLE_WEIGHT } from "../format.js";
import { isUnspaced } from "../words.js";
import type { Match } from "./look-up.js";
import type { Clause } from "./query.js";

export interface Hit {
  segment: number;
  page: number;
  passage: number;
  score: number;
}

/** Where on one page a clause is met. */
interface Presence {
  weights: Map<number, number>;
  /** What it counts for in the page's other passages. */
  elsewhere: number;
  /** The passages in which it has the follower that a phrase asks for. */
  followed: Set<number>;
  /** Whether it may also be in passages that are not listed. */
  isThinned: boolean;
}

interface Candidate {
  segment: number;
  page: number;
  met: Map<Clause, Presence>;
}

const IMPORTANCE = { word: 1, stop: 0.3, name: 1, title: 0.6 };

function gather(matches: ReadonlyMap<Clause, Match[]>): Candidate[] {
  const candidates = new Map<string, Candidate>();
  for (const [clause, found] of matches) {
    for (const { segment, postings: joined, fit } of found) {
      for (const [page, postings] of splitPages(joined)) {
        const candidate = candidates.get(`${segment} ${page}`) ?? {
          segment,
          page,
          met: new Map<Clause, Presence>(),
        };
        const presence = candidate.met.get(clause) ?? {
          weights: new Map<number, number>(),
          followed: new Set<number>(),
          elsewhere: 0,
          isThinned: false,
        };
        candidates.set(`${segment} ${page}`, candidate);
        candidate.met.set(clause, presence);
        presence.isThinned ||= joined.startsWith(THINNED);
        for (const [passage, weight, followers] of readPostings(postings)) {
          if (clause.follower !== undefined && followers.includes(clause.follower))
            presence.followed.add(passage);
          presence.weights.set(passage, Math.max(weight * fit, presence.weights.get(passage) ?? 0));
          // A page's title speaks for all of it, and a thinned term may well be in a passage that does not list it.
          const reach = passage === 0 && weight >= TITLE_WEIGHT ? 1.5 : presence.isThinned ? 0.6 : 0.2;
          presence.elsewhere = Math.max(presence.elsewhere, reach * fit);
        }
      }
    }
  }
  return [...candidates.values()];
}

/** The score of each passage of a page that meets some clause itself. */
function scorePassages(
  { met }: Candidate,
  values: ReadonlyMap<Clause, number>,
): Array<[passage: number, score: number]> {
  const own = [...met].flatMap(([{ kind }, { weights }]) => (kind === "stop" ? [] : [...weights.keys()]));
  return Array.from(new Set(own), (passage) => {
    let [score, covered, wanted, exactness] = [0, 0, 0, 1];
    for (const [clause, value] of values) {
      const presence = met.get(clause);
      const weight = presence?.weights.get(passage) ?? 0;
      if (clause.kind === "word" && presence) {
        // A page that keeps coming back to a word is about it.
        const topic = Math.min(1, Math.log2(presence.weights.size) / 5) + presence.elsewhere / 2;
        score += value * (weight + topic);
      } else score += value * weight;
      if (clause.kind === "name" && weight === 0)
        exactness *= /^[a-z]+(-[a-z]+)*$/.test(clause.typed) ? 0.6 : 0.1;
      if (clause.kind !== "word") continue;
      const isNamed = clause.within?.some((name) => met.get(name)?.weights.has(passage));
      wanted += value;
      covered += value * (weight > 0 || isNamed ? 1 : Math.min(0.9, presence?.elsewhere ?? 0));
    }
    // The start of a page stands for the whole of it.
    return [
      passage,
      score * exactness * (wanted > 0 ? covered / wanted : 1) ** 1.5 * (passage === 0 ? 1.2 : 1),
    ];
  });
}

/**
 * The passages that answer a query, best first. A page needs all the words of a short query, and most of a long one.
 * With `isStrict`, as for a phrase, it needs them all, and every passage that may have the quoted ones is listed.
 */
export function rank(
  matches: ReadonlyMap<Clause, Match[]>,
  segments: readonly Segment[],
  isStrict: boolean,
): Hit[] {
  const candidates = gather(matches);
  const total = segments.reduce((sum, { pages }) => sum + pages, 0);
  const values = new Map<Clause, number>();
  for (const clause of matches.keys()) {
    const count = candidates.filter(({ met }) => met.has(clause)).length;
    if (count > 0) values.set(clause, IMPORTANCE[clause.kind] * Math.log(2 + total / count));
  }
  const words = [...matches.keys()].filter(({ kind }) => kind === "word");
  // The parts of a name, and the pairs of an unspaced word, are nothing without each other.
  const isLoose = ({ typed, within }: Clause): boolean => !within?.length && !isUnspaced(typed);
  const quoted = [...matches.keys()].filter(({ follower }) => follower !== undefined);
  const spare = isStrict ? 0 : Math.floor((words.length - 1) / 2);
  const hits = candidates.flatMap((candidate) => {
    const { segment, page, met } = candidate;
    const missing = words.filter((word) => ![word, ...(word.within ?? [])].some((clause) => met.has(clause)));
    if (missing.length > spare || !missing.every(isLoose)) return [];
    const boost = segments[segment]?.boosts[page] ?? 1;
    const mayHavePhrase = (passage: number): boolean =>
      quoted.every((word) => met.get(word)?.isThinned || met.get(word)?.followed.has(passage));
    const scores = scorePassages(candidate, values)
      .filter(([passage]) => mayHavePhrase(passage))
      .sort((left, right) => right[1] - left[1]);
    // A page's further passages give way to other pages, and its weak ones are left out.
    return scores
      .filter(([, score], index) => isStrict || (index < 5 && score >= (scores[0]?.[1] ?? 0) / 6))
      .map(([passage, score], index) => ({
        segment,
        page,
        passage,
        score: score * boost * (isStrict ? 0.9 : 0.7) ** index,
      }));
  });
  return hits.sort((left, right) => right.score - left.score);
}
