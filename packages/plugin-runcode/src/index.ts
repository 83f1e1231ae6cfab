export { runcode } from "./plugin.js";
export { type RunOptions, runCode } from "./run-code.js";
export type { RuncodeOptions } from "./settings.js";
