import * as v from "valibot";

/** The schema of the reader's part of the config's `rst` key. */
export const rstReaderOptions = v.strictObject({
  /** Read at the start of every `.rst` page, after its leading fields. */
  prolog: v.optional(v.string()),
  /** Read at the end of every `.rst` page. */
  epilog: v.optional(v.string()),
  /** The role of text in single backquotes. Defaults to `title-reference`. */
  defaultRole: v.optional(v.string()),
  /** The language of literal blocks. Defaults to `python`. */
  highlightLanguage: v.optional(v.string()),
  /** `false` leaves quotation marks, dashes and dots as they were typed. */
  smartQuotes: v.optional(v.boolean()),
});

/** The reader's part of the config's `rst` key. */
export type RstReaderOptions = v.InferInput<typeof rstReaderOptions>;
