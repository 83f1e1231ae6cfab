import { createHash } from "node:crypto";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { at, range } from "../basics/arrays.js";
import { checkMatrix, checkNumber, checkVector, ensure } from "../basics/checks.js";
import type { Random } from "../basics/random.js";
import { type Dataset, type Measures, type ModelEntry, trial } from "./trial.js";

/** One run of one model on one dataset. Times are in seconds. */
export interface BenchmarkRow {
  /** The short names of the model and the dataset. */
  _btry: string;
  /** Which pair of a dataset and a model it is. */
  _i: number;
  /** Which repetition it is. */
  _iexp: number;
  /** The benchmark's name. */
  _name: string;
  /** The model's name. */
  model_name: string;
  /** The dataset's name. */
  ds_name: string;
  /** How many rows the dataset has. */
  Nrows: number;
  /** How many columns it has. */
  Nfeat: number;
  /** The time taken to shuffle and split. */
  time_preproc: number;
  /** The time taken to fit. */
  time_train: number;
  /** The time taken to score. */
  time_test: number;
  /** What the model's `score` gave on the test rows, if it has that method. */
  own_score?: number;
  /** The {@link numeric.silhouette silhouette} of the test rows, if they were put in at least two clusters. */
  silhouette?: number;
}

/** A field of {@link BenchmarkRow} that holds a number, and so can be plotted. */
export type BenchmarkColumn =
  | "_i"
  | "_iexp"
  | "Nrows"
  | "Nfeat"
  | "time_preproc"
  | "time_train"
  | "time_test"
  | "own_score"
  | "silhouette";

/** How a {@link MlGridBenchMark} runs, and what it plots. */
export interface BenchmarkOptions {
  /** How often each pair is run. The default is once. */
  repetition?: number;
  /** A file in which results are kept. A pair runs again only if its data, sizes or factory's text have changed. */
  cacheFile?: string;
  /** The columns to plot across. The default is `time_train`. */
  graphx?: BenchmarkColumn | readonly BenchmarkColumn[];
  /** The columns to plot up. The default is `own_score`. */
  graphy?: BenchmarkColumn | readonly BenchmarkColumn[];
  /** Shuffles the rows. The default is `Math.random`. */
  random?: Random;
}

/** A scatter plot, for any plotting library to draw. It has a series for each pair of a model and a dataset. */
export interface ScatterPlot {
  /** The column that goes across. */
  x: BenchmarkColumn;
  /** The column that goes up. */
  y: BenchmarkColumn;
  /** Each is named by its `_btry`, and has a point for each repetition. */
  series: Array<{ name: string; points: Array<[x: number, y: number]> }>;
}

/** A cache that is missing or damaged is an empty one. */
function readCache(file: string | undefined): Map<string, Measures[]> {
  try {
    return new Map(file === undefined ? [] : JSON.parse(readFileSync(file, "utf8")));
  } catch {
    return new Map();
  }
}

/** Runs every model on every dataset, and tabulates scores and times. */
export class MlGridBenchMark {
  /** The `_name` of its rows. */
  readonly name: string;
  /** The results of the last run. */
  rows: BenchmarkRow[] = [];
  readonly #datasets: readonly Dataset[];
  readonly #options: BenchmarkOptions;

  /**
   * @param name - What the rows call it.
   * @param datasets - The data to try.
   * @param options - Repetitions, the cache and the plots.
   */
  constructor(name: string, datasets: readonly Dataset[], options: BenchmarkOptions = {}) {
    ensure(datasets.length > 0, "There must be at least one dataset");
    for (const { name: own, X, Y } of datasets) {
      checkMatrix(`X of "${own}"`, X);
      if (Y) checkVector(`Y of "${own}"`, Y, X.length);
    }
    checkNumber("repetition", options.repetition ?? 1, { integer: true, least: 1 });
    this.name = name;
    this.#datasets = [...datasets];
    this.#options = options;
  }

  /**
   * Goes through the datasets, then the models, then the repetitions. Each run shuffles, splits, fits and scores.
   * @param models - Their names must differ, and so must their short names.
   */
  run(models: readonly ModelEntry[]): BenchmarkRow[] {
    const { repetition = 1, cacheFile, random = Math.random } = this.#options;
    ensure(models.length > 0, "There must be at least one model");
    for (const key of ["name", "shortname"] as const) {
      const repeated = models.find(
        (entry, index) => models.findIndex((other) => other[key] === entry[key]) < index,
      );
      ensure(!repeated, `Two models have the ${key} "${repeated?.[key]}"`);
    }
    const cache = readCache(cacheFile);
    const pairs = this.#datasets.flatMap((dataset) => models.map((entry) => ({ dataset, entry })));
    this.rows = pairs.flatMap(({ dataset, entry }, _i) => {
      const key = createHash("sha1")
        .update(JSON.stringify([dataset, entry, String(entry.model), repetition]))
        .digest("hex");
      const runs = cache.get(key) ?? range(repetition).map(() => trial(dataset, entry, random));
      if (cacheFile !== undefined && !cache.has(key)) {
        writeFileSync(`${cacheFile}.tmp`, JSON.stringify([...cache.set(key, runs)]));
        renameSync(`${cacheFile}.tmp`, cacheFile);
      }
      const names = {
        _name: this.name,
        model_name: entry.name,
        ds_name: dataset.name,
        Nrows: dataset.X.length,
        Nfeat: at(dataset.X, 0).length,
      };
      return runs.map((measures, _iexp) => ({
        _btry: `${entry.shortname}-${dataset.shortname}`,
        _i,
        _iexp,
        ...names,
        ...measures,
      }));
    });
    return this.rows;
  }

  /** One plot of the last run for each pair of a `graphx` and a `graphy` column. */
  plots(): ScatterPlot[] {
    const { graphx = "time_train", graphy = "own_score" } = this.#options;
    const pointsOf = (name: string, x: BenchmarkColumn, y: BenchmarkColumn): Array<[number, number]> =>
      this.rows.flatMap(({ _btry, [x]: across, [y]: up }) =>
        _btry === name && across !== undefined && up !== undefined ? [[across, up]] : [],
      );
    const names = [...new Set(this.rows.map(({ _btry }) => _btry))];
    return [graphx]
      .flat()
      .flatMap((x) =>
        [graphy]
          .flat()
          .map((y) => ({ x, y, series: names.map((name) => ({ name, points: pointsOf(name, x, y) })) })),
      );
  }
}
