/**
 * @module
 * Nearest neighbors, by trying every point or by skipping those that the triangle inequality rules out.
 */
export { Laesa } from "./laesa.js";
export { type Metric, NearestNeighbors, type Neighbor } from "./nearest-neighbors.js";
