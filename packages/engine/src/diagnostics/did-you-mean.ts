import { distance } from "fastest-levenshtein";

/** The sentence ` Did you mean "x"?` for the nearest candidate, or nothing if none is near and `always` is not set. */
export function didYouMean(typed: string, candidates: Iterable<string>, { always = false } = {}): string {
  const wanted = typed.toLowerCase();
  let best: string | undefined;
  let bestDistance = always ? Number.POSITIVE_INFINITY : Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= bestDistance) continue;
    const apart = distance(wanted, candidate.toLowerCase());
    if (apart < bestDistance && (always || apart < wanted.length)) [best, bestDistance] = [candidate, apart];
  }
  return best === undefined ? "" : ` Did you mean "${best}"?`;
}
