import type { ParsePython } from "./syntax/parser.js";

export { cleanDocstring } from "./syntax/docstrings.js";
export * from "./syntax/nodes.js";
export { quoted } from "./syntax/strings.js";
export type { ParsePython };

/** Loads and starts the parser, which only a site with Python in it pays for. */
export const loadParser = async (): Promise<ParsePython> =>
  (await import("./syntax/parser.js")).startParser();
