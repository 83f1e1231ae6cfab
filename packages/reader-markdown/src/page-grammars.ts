import type { Grammar } from "./scan/grammar.js";

/** What each file of the page at hand was read with. The first is that of any text with no file of its own. */
export const pageGrammars = (): Map<string | undefined, Grammar> => new Map();
