import { distance } from "fastest-levenshtein";
import { shortlist } from "./shortlist.js";

/**
 * The candidates that are near enough to be what was meant, the nearest first. A frozen array, such as a query's
 * answer, is indexed once, so that asking many times of a long list stays quick.
 */
export function nearestNames(typed: string, candidates: Iterable<string>, { always = false } = {}): string[] {
  const wanted = typed.toLowerCase();
  const reach = Math.min(Math.max(2, Math.floor(wanted.length / 3)), wanted.length - 1);
  const near: Array<[name: string, apart: number]> = [];
  for (const candidate of shortlist(wanted, candidates)) {
    if (!always && Math.abs(candidate.length - wanted.length) > reach) continue;
    const apart = distance(wanted, candidate.toLowerCase());
    if (always || apart <= reach) near.push([candidate, apart]);
  }
  return near.sort((left, right) => left[1] - right[1]).map(([name]) => name);
}

/** The sentence ` Did you mean "x"?` for the nearest candidate, or nothing if none is near and `always` is not set. */
export function didYouMean(typed: string, candidates: Iterable<string>, { always = false } = {}): string {
  const [best] = nearestNames(typed, candidates, { always });
  return best === undefined ? "" : ` Did you mean "${best}"?`;
}
