import type { Plugin } from "@shedu/engine";
import type { Dialect, Rules } from "../dialect.js";
import type { Values } from "../front-matter.js";
import type { MarkdownOptions } from "../options.js";
import type { Report } from "../reading.js";
import { substitutionMarkup } from "./myst/substitution.js";

interface Loaded {
  /** The dialect as the config has it. */
  dialectOf(options: MarkdownOptions): Dialect;
  /** The options of a file whose front matter has settings of this dialect. */
  optionsOf?(frontMatter: Values, options: MarkdownOptions, report: Report): MarkdownOptions | undefined;
}

interface Entry {
  load(): Promise<Loaded>;
  /** Rules that read nothing, but warn where a page in another dialect is plainly in this one. */
  signs(): Promise<{ signs: Rules }>;
  /** A dialect whose signs mean nothing amiss in this one. */
  akinTo?: DialectName;
}

export const DIALECT_NAMES = ["shedu", "myst", "mkdocs", "mdbook", "vitepress", "mdx"] as const;

export type DialectName = (typeof DIALECT_NAMES)[number];

/** A site loads only the dialects that it uses. */
export const DIALECTS: Record<DialectName, Entry> = {
  shedu: { load: () => import("./shedu/index.js"), signs: () => import("./shedu/signs.js") },
  myst: { load: () => import("./myst/index.js"), signs: () => import("./myst/signs.js") },
  mkdocs: { load: () => import("./mkdocs/index.js"), signs: () => import("./mkdocs/signs.js") },
  mdbook: { load: () => import("./mdbook/index.js"), signs: () => import("./mdbook/signs.js") },
  vitepress: {
    load: () => import("./vitepress/index.js"),
    signs: () => import("./vitepress/signs.js"),
    akinTo: "shedu",
  },
  mdx: { load: () => import("./mdx/index.js"), signs: () => import("./mdx/signs.js"), akinTo: "shedu" },
};

/** The directives and roles that some dialect's syntax stands for, and no other plugin has. */
export const markupOfDialects = (options: MarkdownOptions): Pick<Plugin, "directives" | "roles"> =>
  substitutionMarkup(options.myst);
