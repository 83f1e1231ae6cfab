import { InputError } from "./api/input-error.js";

/** Bounds far above real use. Past one, a page gets an error and the rest of the site builds. */
export const limits = {
  /** Bytes in a file that is read as text. */
  textSize: 32 * 1024 * 1024,
  /** Directives, includes and generated text inside one another. */
  expansionDepth: 120,
  /** Levels of nodes in a doctree. */
  treeDepth: 600,
  /** Characters of markup and code that one page may hold, includes and generated text together. */
  parsedPerPage: 64 * 1024 * 1024,
  /** What even the shortest text counts for towards that, once for each include that it is in. */
  leastParseCharge: { inline: 64, block: 4096 },
} as const;

/** Whatever walks a tree calls itself for each level, so a deeper one could overflow the stack. */
export function refuseDepth(depth: number): void {
  if (depth > limits.treeDepth)
    throw new InputError("Markup is nested too deeply, counting all that it includes.", { rule: "limit" });
}
