/**
 * @module
 * A small library of numerical methods. Numbers are 64-bit, a matrix is an array of rows, and indexes start at 0.
 * Functions leave the arrays that they are given alone, unless their names end in `Update`. Bad input throws a `RangeError` with its cause.
 */
export * from "./basics/index.js";
export * from "./benchmark/index.js";
export * from "./completion/index.js";
export * from "./neighbors/index.js";
export * from "./neural/index.js";
export * from "./normalization.js";
export * from "./optimizer/index.js";
export * from "./orthogonal/index.js";
export * from "./regression/index.js";
export * from "./roc/index.js";
export * from "./sir/index.js";
export * from "./voronoi.js";
