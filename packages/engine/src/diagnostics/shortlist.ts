/** A list of up to this many names is gone through whole. */
const FEW = 200;
/** How many index entries a search looks at, and how many names it returns. */
const BUDGET = 400;
const FINALISTS = 16;

/** For each frozen list, the places of the names that have each run of three characters. */
const indexes = new WeakMap<readonly string[], Map<string, number[]>>();

function trigramsOf(name: string): Set<string> {
  const padded = `  ${name}  `;
  return new Set(Array.from({ length: name.length + 2 }, (_, index) => padded.slice(index, index + 3)));
}

function indexOf(names: readonly string[]): Map<string, number[]> {
  const known = indexes.get(names);
  if (known) return known;
  const index = new Map<string, number[]>();
  for (const [place, name] of names.entries())
    for (const trigram of trigramsOf(name.toLowerCase()))
      if (!index.get(trigram)?.push(place)) index.set(trigram, [place]);
  indexes.set(names, index);
  return index;
}

/** The candidates worth comparing with a name in lower case: those that share most of its rarest trigrams. */
export function shortlist(wanted: string, candidates: Iterable<string>): Iterable<string> {
  if (!Array.isArray(candidates) || candidates.length <= FEW || !Object.isFrozen(candidates))
    return candidates;
  const index = indexOf(candidates);
  const lists = [...trigramsOf(wanted)].map((trigram) => index.get(trigram) ?? []);
  const votes = new Map<number, number>();
  let budget = BUDGET;
  for (const places of lists.sort((left, right) => left.length - right.length)) {
    if (places.length > budget && votes.size > 0) break;
    budget -= places.length;
    for (const place of places.slice(0, BUDGET)) votes.set(place, (votes.get(place) ?? 0) + 1);
  }
  const gap = (place: number): number => Math.abs(candidates[place].length - wanted.length);
  return [...votes]
    .sort((left, right) => right[1] - left[1] || gap(left[0]) - gap(right[0]))
    .slice(0, FINALISTS)
    .sort((left, right) => left[0] - right[0])
    .map(([place]) => candidates[place]);
}
