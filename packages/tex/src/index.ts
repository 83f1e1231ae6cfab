import type { Formula, Typeset, TypesetOptions } from "./formula.js";

export type { Macros } from "./formula.js";
export { type Line, linesOf, withTags } from "./lines.js";
export * from "./mathml.js";
export { isOnlyDefinitions } from "./scan.js";

/** Sets the formulas of one page in turn, since a macro that one defines holds for those after it. */
export async function typeset(formulas: readonly Formula[], options: TypesetOptions): Promise<Typeset[]> {
  return (await import("./typeset.js")).typesetAll(formulas, options);
}
