/**
 * @module
 * Trying every model on every dataset.
 */
export {
  type BenchmarkColumn,
  type BenchmarkOptions,
  type BenchmarkRow,
  MlGridBenchMark,
  type ScatterPlot,
} from "./grid.js";
export { silhouette } from "./silhouette.js";
export type { Dataset, Model, ModelEntry } from "./trial.js";
