import * as v from "valibot";

export const mdbookOptions = v.strictObject({
  /** By language, what starts a line of code that is not shown. Rust's `#` needs no entry. */
  hideLines: v.optional(v.record(v.string(), v.string())),
  /** Reads `\\( \\)`, `\\[ \\]` and `$$` as maths. With `"dollars"`, also `$x$`. */
  math: v.optional(v.union([v.boolean(), v.literal("dollars")], 'expected true, false or "dollars"')),
  /** `false` leaves quotation marks, dashes and dots as they were typed. */
  smartPunctuation: v.optional(v.boolean()),
});

/** The settings of the `mdbook` dialect. */
export type MdbookOptions = v.InferInput<typeof mdbookOptions>;
