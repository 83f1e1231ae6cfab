/**
 * @module
 * How many keystrokes a list of completions saves.
 */
export { CompletionElement } from "./element.js";
export type { Keystrokes } from "./keystrokes.js";
export { CompletionSystem, type Histogram, type TestMetric } from "./system.js";
