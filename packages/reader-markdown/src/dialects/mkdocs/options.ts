import * as v from "valibot";

/** Those whose syntax could be ordinary text. The others, such as `admonition`, are always read. */
export const MKDOCS_EXTENSIONS = [
  ...(["arithmatex", "attr_list", "autorefs", "caret", "def_list", "emoji", "inlinehilite"] as const),
  ...(["keys", "mark", "nl2br", "smartsymbols", "smarty", "snippets", "tilde"] as const),
];

type Extension = (typeof MKDOCS_EXTENSIONS)[number];

export const USUAL_EXTENSIONS: Extension[] = [
  "attr_list",
  "def_list",
  "emoji",
  "inlinehilite",
  "keys",
  "snippets",
];

const strings = v.array(v.string());

export const mkdocsOptions = v.strictObject({
  /** The optional syntax to read, by the last part of its extension's name. */
  extensions: v.optional(v.array(v.picklist(MKDOCS_EXTENSIONS))),
  /** How `--8<--` finds the files that it includes. */
  snippets: v.optional(
    v.strictObject({
      /** Where their paths start, from the source folder. Defaults to its parent, and then itself. */
      folders: v.optional(strings),
      /** Snippets that end every page, such as a list of abbreviations or of links. */
      append: v.optional(strings),
      /** Takes away the indent of a part of a file. */
      dedent: v.optional(v.boolean()),
    }),
  ),
  /** How a heading's anchor is made from its text. */
  anchors: v.optional(
    v.strictObject({
      separator: v.optional(v.string()),
      /** `ascii`, the default, and `unicode` are Python-Markdown's. The others are those of `pymdownx.slugs`. */
      style: v.optional(v.picklist(["ascii", "unicode", "lower", "cased"])),
    }),
  ),
  /** The repository that `#12` and `@name` lead to, as a URL. */
  repository: v.optional(v.pipe(v.string(), v.url())),
  /** Gives each tab an anchor made from its title, or from the anchor of its section and its title. */
  tabAnchors: v.optional(v.picklist(["title", "section"])),
  /** Tabs with the same title switch together. */
  linkTabs: v.optional(v.boolean()),
});

/** The settings of the `mkdocs` dialect. */
export type MkdocsOptions = v.InferInput<typeof mkdocsOptions>;

export type Has = (extension: Extension) => boolean;
