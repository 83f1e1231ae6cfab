import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import type { Macros } from "@shedu/tex";
import * as v from "valibot";

const text = v.optional(v.string());

/** The schema of the config's `epub` key. */
export const epubOptions = v.strictObject({
  /** The book's name in the output folder. Defaults to the site's title, as in `my-project.epub`. */
  file: v.optional(v.pipe(v.string(), v.endsWith(".epub", "expected a name that ends in .epub"))),
  /** Defaults to the site's. */
  title: text,
  /** For the book's metadata, as `publisher` is. */
  author: text,
  publisher: text,
  /** A copyright notice. */
  rights: text,
  /** Such as `urn:isbn:…`. Defaults to the site's `url`, or else to one made from the title. */
  identifier: text,
  /** An image, from the source folder. Defaults to one that shows the title. */
  cover: text,
  /** When it was last changed, as `2025-01-31`. Defaults to `SOURCE_DATE_EPOCH`. */
  date: v.optional(v.pipe(v.string(), v.isoDate())),
  /** The levels of heading in the navigation. Defaults to 3. */
  contentsDepth: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
  /** Style sheets to add, from the source folder. */
  styles: v.optional(v.array(v.string())),
});

/** The config's `epub` key. */
export type EpubOptions = v.InferInput<typeof epubOptions>;

/** The `epub` builder. `macros` are the TeX macros that the site's formulas use. */
export function epub(given: EpubOptions = {}, macros: Macros = {}): Plugin {
  const options = checkOptions("epub", epubOptions, given);
  return definePlugin({
    name: "epub",
    options: { ...options, macros },
    builders: { epub: async () => (await import("./builder.js")).createBuilder(options, macros) },
  });
}
