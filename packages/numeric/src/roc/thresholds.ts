import { at } from "../basics/arrays.js";

export interface Row {
  score: number;
  isPositive: boolean;
  weight: number;
}

/** The weights of each class that score at least a threshold. */
export interface Cut {
  threshold: number;
  positives: number;
  negatives: number;
}

export const hasBothClasses = (rows: readonly Row[]): boolean =>
  rows.some((row) => row.isPositive) && rows.some((row) => !row.isPositive);

/** One cut that accepts nothing, and one for each distinct score, highest first. The last holds the classes' totals. */
export function cutsOf(rows: readonly Row[]): Cut[] {
  const cuts: Cut[] = [{ threshold: Number.POSITIVE_INFINITY, positives: 0, negatives: 0 }];
  for (const { score, isPositive, weight } of rows.toSorted((left, right) => right.score - left.score)) {
    if (totalsOf(cuts).threshold !== score) cuts.push({ ...totalsOf(cuts), threshold: score });
    totalsOf(cuts)[isPositive ? "positives" : "negatives"] += weight;
  }
  return cuts;
}

export const totalsOf = (cuts: readonly Cut[]): Cut => at(cuts, cuts.length - 1);

/** The trapezoids give tied scores their half. */
export function areaUnder(cuts: readonly Cut[]): number {
  const { positives, negatives } = totalsOf(cuts);
  const strips = cuts
    .slice(1)
    .map(
      (cut, index) =>
        (cut.negatives - at(cuts, index).negatives) * (cut.positives + at(cuts, index).positives),
    );
  return strips.reduce((total, strip) => total + strip) / (2 * positives * negatives);
}

export function trueRateAt(cuts: readonly Cut[], falseRate: number): number {
  const { positives, negatives } = totalsOf(cuts);
  const index = cuts.findLastIndex((cut) => cut.negatives / negatives <= falseRate);
  const [from, to] = [at(cuts, index), cuts[index + 1]];
  if (!to) return 1;
  const share = (falseRate - from.negatives / negatives) / ((to.negatives - from.negatives) / negatives);
  return (from.positives + share * (to.positives - from.positives)) / positives;
}
