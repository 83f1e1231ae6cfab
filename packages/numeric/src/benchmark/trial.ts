import { at, type Matrix, range, type Vector } from "../basics/arrays.js";
import { checkNumber, ensure } from "../basics/checks.js";
import { drawDistinct, type Random } from "../basics/random.js";
import { silhouette } from "./silhouette.js";

/** Data to try models on. Without `Y` it is for clustering. */
export interface Dataset {
  /** The `ds_name` of its results. */
  name: string;
  /** Its part of their `_btry`. */
  shortname: string;
  /** One observation in each row. */
  X: Matrix;
  /** One target for each. */
  Y?: Vector;
  /** Trains and tests on all of it. */
  noSplit?: boolean;
}

/** What can be tried. On a dataset without `Y`, `predict` gives each row's cluster. */
export interface Model {
  /** Learns from the training rows. `Y` is empty for clustering. */
  fit(X: Matrix, Y: Vector): unknown;
  /** Gives the `own_score` of the test rows. */
  score?(X: Matrix, Y: Vector): number;
  /** Gives the clusters whose silhouette is measured. */
  predict?(X: Matrix): readonly unknown[];
}

/** A model to try. */
export interface ModelEntry {
  /** The `model_name` of its results. */
  name: string;
  /** Its part of their `_btry`. */
  shortname: string;
  /** Makes a new one for each run. */
  model(): Model;
  /** The share of rows to train on. The default is all that are not tested on. */
  trainSize?: number;
  /** The share of rows to test on. The default is 0.25, or all that are not trained on. */
  testSize?: number;
}

/**
 * How many rows go to training, and how many to testing.
 * @param rows - How many there are.
 * @param shares - The shares of them that are asked for.
 * @throws {RangeError} If either part would be empty, or they would overlap.
 */
export function splitSizes(
  rows: number,
  shares: Pick<ModelEntry, "trainSize" | "testSize"> = {},
): [train: number, test: number] {
  const { trainSize, testSize = trainSize === undefined ? 0.25 : undefined } = shares;
  checkNumber("rows", rows, { integer: true });
  for (const [name, share] of Object.entries({ trainSize, testSize }))
    if (share !== undefined) checkNumber(name, share, { least: 0, most: 1 });
  // Rounding must not turn a tenth of 30 into 4.
  const asked = trainSize === undefined ? undefined : Math.floor(trainSize * rows + 1e-9);
  const test = testSize === undefined ? rows - (asked ?? 0) : Math.ceil(testSize * rows - 1e-9);
  const train = asked ?? rows - test;
  ensure(
    train > 0 && test > 0 && train + test <= rows,
    `${rows} rows cannot be split into ${train} to train on and ${test} to test on`,
  );
  return [train, test];
}

function timed<Result>(work: () => Result): [Result, seconds: number] {
  const start = performance.now();
  return [work(), (performance.now() - start) / 1000];
}

function split(
  { X, Y, noSplit }: Dataset,
  entry: ModelEntry,
  random: Random,
): Array<{ X: Matrix; Y: Vector }> {
  const partOf = (rows: number[]): { X: Matrix; Y: Vector } => ({
    X: rows.map((row) => [...at(X, row)]),
    Y: Y ? rows.map((row) => at(Y, row)) : [],
  });
  if (noSplit) return [partOf(range(X.length)), partOf(range(X.length))];
  const [train, test] = splitSizes(X.length, entry);
  const order = drawDistinct(random, X.length, train + test);
  return [partOf(order.slice(0, train)), partOf(order.slice(train))];
}

export interface Measures {
  time_preproc: number;
  time_train: number;
  time_test: number;
  own_score?: number;
  silhouette?: number;
}

/** One run of one model on one dataset. */
export function trial(dataset: Dataset, entry: ModelEntry, random: Random): Measures {
  const [parts, time_preproc] = timed(() => split(dataset, entry, random));
  const [train, test] = [at(parts, 0), at(parts, 1)];
  const model = entry.model();
  const [, time_train] = timed(() => model.fit(train.X, train.Y));
  const [{ score, clusters }, time_test] = timed(() => ({
    score: model.score?.(test.X, test.Y),
    clusters: dataset.Y ? undefined : model.predict?.(test.X),
  }));
  return {
    ...{ time_preproc, time_train, time_test },
    ...(score !== undefined && { own_score: score }),
    ...(clusters && new Set(clusters).size > 1 && { silhouette: silhouette(test.X, clusters) }),
  };
}
