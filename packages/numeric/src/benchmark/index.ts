/**
 * @module
 * Trying every model on every dataset.
 */
export { type BenchmarkOptions, type BenchmarkRow, MlGridBenchMark, type ScatterPlot } from "./grid.js";
export { silhouette } from "./silhouette.js";
export { type Dataset, type Model, type ModelEntry, splitSizes } from "./trial.js";
