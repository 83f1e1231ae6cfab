export { runcode } from "./plugin.js";
export { runSnippet, type SnippetOptions } from "./run-snippet.js";
export type { RuncodeOptions } from "./settings.js";
