import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import type { Macros } from "@shedu/tex";
import * as v from "valibot";

const text = v.optional(v.string());

/** The schema of the config's `pdf` key. */
export const pdfOptions = v.strictObject({
  /** The book's name in the output folder. Defaults to the site's title, as in `my-project.pdf`. */
  file: v.optional(v.pipe(v.string(), v.endsWith(".pdf", "expected a name that ends in .pdf"))),
  /** Defaults to the site's. */
  title: text,
  /** Shown on the title page. */
  author: text,
  /** Shown on the title page. */
  version: text,
  /** An image for the title page, from the source folder. */
  logo: text,
  /** Defaults to `a4`. */
  paper: v.optional(v.picklist(["a4", "a5", "b5", "letter", "legal"])),
  /** In points. Defaults to 10.5. */
  fontSize: v.optional(v.pipe(v.number(), v.minValue(6), v.maxValue(24))),
  /** The levels of heading in the table of contents, or 0 for none. Defaults to 2. */
  contentsDepth: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0))),
  /** Families by name. Those in `fallback` are tried for the characters that the others lack. */
  fonts: v.optional(
    v.strictObject({
      body: text,
      heading: text,
      code: text,
      math: text,
      fallback: v.optional(v.array(v.string())),
      /** Font files, from the source folder, for families that are not installed. */
      files: v.optional(v.array(v.string())),
    }),
  ),
  /** A Typst file whose functions replace those of Shedu's theme. */
  template: v.optional(v.pipe(v.string(), v.endsWith(".typ", "expected a name that ends in .typ"))),
});

/** The config's `pdf` key. */
export type PdfOptions = v.InferInput<typeof pdfOptions>;

/** The `pdf` builder. `macros` are the TeX macros that the site's formulas use. */
export function pdf(given: PdfOptions = {}, macros: Macros = {}): Plugin {
  const options = checkOptions("pdf", pdfOptions, given);
  return definePlugin({
    name: "pdf",
    options: { ...options, macros },
    builders: { pdf: async () => (await import("./builder.js")).createBuilder(options, macros) },
  });
}
