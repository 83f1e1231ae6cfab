import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import type { Macros } from "@shedu/tex";
import * as v from "valibot";

/** The schema of the config's `docx` key. */
export const docxOptions = v.strictObject({
  /** The document's name in the output folder. Defaults to the site's title, as in `my-project.docx`. */
  file: v.optional(v.pipe(v.string(), v.endsWith(".docx", "expected a name that ends in .docx"))),
  /** Defaults to `a4`. */
  paper: v.optional(v.picklist(["a4", "letter"])),
  /** The levels of heading in the table of contents, or 0 for none. Defaults to 2. */
  contentsDepth: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(9))),
});

/** The config's `docx` key. */
export type DocxOptions = v.InferInput<typeof docxOptions>;

/** The `docx` builder. `macros` are the TeX macros that the site's formulas use. */
export function docx(given: DocxOptions = {}, macros: Macros = {}): Plugin {
  const options = checkOptions("docx", docxOptions, given);
  return definePlugin({
    name: "docx",
    options: { ...options, macros },
    builders: { docx: async () => (await import("./builder.js")).createBuilder(options, macros) },
  });
}
