/**
 * @module
 * What the other modules share: plain arrays for vectors and matrices, and randomness that can be seeded.
 */
export type { Matrix, Vector } from "./arrays.js";
export { type Random, seededRandom } from "./random.js";
