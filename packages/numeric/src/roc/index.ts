/**
 * @module
 * How well scores separate two classes: ROC curves, the area under them, and its uncertainty.
 */
export type { BootstrapOptions, BootstrapResult } from "./bootstrap.js";
export { type CurveKind, type CurvePoint, ROC } from "./roc.js";
