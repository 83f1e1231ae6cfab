import * as v from "valibot";

const EXTENSIONS = [
  ...(["alert", "amsmath", "attrs_block", "attrs_image", "attrs_inline", "colon_fence", "deflist"] as const),
  ...(["dollarmath", "fieldlist", "gfm_autolink", "html_admonition", "html_image", "linkify"] as const),
  ...(["replacements", "smartquotes", "strikethrough", "substitution", "tasklist"] as const),
];

const SYNTAX = [
  ...(["myst_block_break", "myst_line_comment", "myst_role", "myst_target"] as const),
  ...(["amsmath", "colon_fence", "deflist", "fieldlist", "math_block", "math_inline"] as const),
];

const strings = v.array(v.string());

const urlScheme = v.union([
  v.null(),
  v.string(),
  v.strictObject({
    url: v.optional(v.string()),
    title: v.optional(v.string()),
    classes: v.optional(strings),
  }),
]);

/** Each key is MyST-Parser's setting of that name: `enableExtensions` is `myst_enable_extensions`. */
export const mystOptions = v.strictObject({
  /** The optional syntax to read. */
  enableExtensions: v.optional(v.array(v.picklist(EXTENSIONS))),
  /** The syntax to leave as text. */
  disableSyntax: v.optional(v.array(v.picklist(SYNTAX))),
  /** Headings down to this level get GitHub's anchors beside Sphinx's. */
  headingAnchors: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(7))),
  /** What `{{ name }}` stands for. Text is read as MyST. */
  substitutions: v.optional(v.record(v.string(), v.unknown())),
  /** The schemes of other sites' addresses, each with any template for its links. */
  urlSchemes: v.optional(v.union([strings, v.record(v.string(), urlScheme)])),
  /** Leaves every link's address as it was typed. */
  allLinksExternal: v.optional(v.boolean()),
  /** The languages of fences that are read as directives of the same name. */
  fenceAsDirective: v.optional(strings),
  /** The languages of code blocks whose lines are numbered. */
  numberCodeBlocks: v.optional(strings),
  /** Starts a page with the `title` of its front matter, even if it has a heading of the first level. */
  titleToHeader: v.optional(v.boolean()),
  /** Front matter for every page, such as its `description`. */
  htmlMeta: v.optional(v.record(v.string(), v.string())),
  /** With `false`, `$ a $` is text. */
  dmathAllowSpace: v.optional(v.boolean()),
  /** With `false`, `1$a$2` is text. */
  dmathAllowDigits: v.optional(v.boolean()),
  /** Sphinx's own `smartquotes`. `false` leaves quotation marks, dashes and dots as they were typed. */
  smartQuotes: v.optional(v.boolean()),
});

/** The settings of the `myst` dialect. */
export type MystOptions = v.InferInput<typeof mystOptions>;

/** Whether a piece of syntax is to be read. */
export type Has = (syntax: (typeof EXTENSIONS)[number] | (typeof SYNTAX)[number]) => boolean;
