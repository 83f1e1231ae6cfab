import { at, range, sum } from "../basics/arrays.js";
import { checkNumber } from "../basics/checks.js";
import { drawIndex, type Random } from "../basics/random.js";
import { type Cut, cutsOf, hasBothClasses, type Row } from "./thresholds.js";

/** How a statistic is resampled. */
export interface BootstrapOptions {
  /** How many resamples to draw: at least 2, and 10 by default. */
  bootstrap?: number;
  /** The share of them that the interval holds: 0.95 by default. */
  confidence?: number;
  /** Draws the resamples. The default is `Math.random`. */
  random?: Random;
}

/** A statistic, and how it varies over resamples of the data. */
export interface BootstrapResult {
  /** On the data themselves. */
  value: number;
  /** The range that holds the asked-for share of the resamples. */
  interval: [low: number, high: number];
  /** The least over the resamples. */
  min: number;
  /** The greatest. */
  max: number;
  /** Their mean. */
  mean: number;
  /** The standard deviation, with the number of resamples as its divisor. */
  std: number;
  /** Their middle value, or the higher of two. */
  median: number;
}

const MOST_ATTEMPTS = 1000;

function resample(rows: readonly Row[], random: Random): Row[] {
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const drawn = rows.map(() => at(rows, drawIndex(random, rows.length)));
    if (hasBothClasses(drawn)) return drawn;
  }
  throw new RangeError(`random() gave ${MOST_ATTEMPTS} resamples in a row with only one class`);
}

export function intervalOf(
  rows: readonly Row[],
  statistic: (cuts: Cut[]) => number,
  options: BootstrapOptions,
): BootstrapResult {
  const { bootstrap: count = 10, confidence = 0.95, random = Math.random } = options;
  checkNumber("bootstrap", count, { integer: true, least: 2 });
  checkNumber("confidence", confidence, { least: 0, most: 1 });
  const values = range(count)
    .map(() => statistic(cutsOf(resample(rows, random))))
    .sort((left, right) => left - right);
  const tail = Math.floor(((1 - confidence) * count) / 2 + 1e-9);
  const mean = sum(values) / count;
  return {
    value: statistic(cutsOf(rows)),
    interval: [at(values, tail), at(values, Math.max(tail, count - 1 - tail))],
    min: at(values, 0),
    max: at(values, count - 1),
    mean,
    std: Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / count),
    median: at(values, Math.floor(count / 2)),
  };
}
