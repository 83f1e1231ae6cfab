import * as v from "valibot";

/** The schema of the config's `numbering` key. */
export const numberingOptions = v.strictObject({
  /** Which captions start with a number, as in "Figure 1:": all, none, or those of some kinds. Defaults to all. */
  captions: v.optional(
    v.union(
      [v.boolean(), v.array(v.picklist(["figure", "table", "code"]))],
      'expected true, false, or a list of "figure", "table" and "code"',
    ),
  ),
  /**
   * Which displayed formulas are numbered: those that are `labelled`; also those that `latex` would number, which is
   * the default; or `all`.
   */
  equations: v.optional(v.picklist(["labelled", "latex", "all"])),
});

/** The config's `numbering` key. */
export type NumberingOptions = v.InferInput<typeof numberingOptions>;
