export type { RuncodeOptions } from "@shedu/examples";
export { runSnippet, type SnippetOptions } from "@shedu/examples";
export { runcode } from "./plugin.js";
