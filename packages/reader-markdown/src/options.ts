import type { PluggableList } from "unified";
import * as v from "valibot";
import { DIALECT_NAMES, type DialectName } from "./dialects/index.js";
import { type MdbookOptions, mdbookOptions } from "./dialects/mdbook/options.js";
import { type MdxOptions, mdxOptions } from "./dialects/mdx/options.js";
import { type MkdocsOptions, mkdocsOptions } from "./dialects/mkdocs/options.js";
import { type MystOptions, mystOptions } from "./dialects/myst/options.js";
import { type VitepressOptions, vitepressOptions } from "./dialects/vitepress/options.js";

/** The `markdown` section of the config. */
export interface MarkdownOptions {
  /** The kind of Markdown that pages are written in, unless their front matter says. Defaults to `shedu`. */
  dialect?: DialectName;
  /** The settings of the `myst` dialect. */
  myst?: MystOptions;
  /** The settings of the `mkdocs` dialect. */
  mkdocs?: MkdocsOptions;
  /** The settings of the `mdbook` dialect. */
  mdbook?: MdbookOptions;
  /** The settings of the `vitepress` dialect. */
  vitepress?: VitepressOptions;
  /** The settings of the `mdx` dialect. */
  mdx?: MdxOptions;
  /**
   * Both parsers give the same doctree. `satteri`, the default, is native and much faster. It gives way to
   * `remark` when a remark plugin adds syntax, and on a platform that it has no binary for.
   */
  parser?: "satteri" | "remark";
  /** `"double"` reads maths only between `$$`, and `false` reads none: every dollar and `\begin` is text. */
  math?: boolean | "double";
  /** Run on each text's mdast, before its directives and roles are. */
  remarkPlugins?: PluggableList;
}

/** The schema of the config's `markdown` key. */
export const markdownOptions = v.strictObject({
  dialect: v.optional(v.picklist(DIALECT_NAMES)),
  myst: v.optional(mystOptions),
  mkdocs: v.optional(mkdocsOptions),
  mdbook: v.optional(mdbookOptions),
  vitepress: v.optional(vitepressOptions),
  mdx: v.optional(mdxOptions),
  parser: v.optional(v.picklist(["satteri", "remark"])),
  math: v.optional(v.union([v.boolean(), v.literal("double")], 'expected true, false or "double"')),
  remarkPlugins: v.optional(v.array(v.unknown())),
});
