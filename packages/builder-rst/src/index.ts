import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import * as v from "valibot";

const transform = v.optional(
  v.custom<(page: string) => string>((value) => typeof value === "function", "expected a function"),
);

/** The schema of the config's `rst` key. */
export const rstOptions = v.strictObject({
  /** Defaults to `.rst`. */
  fileSuffix: v.optional(v.string()),
  /** What links to pages end in. Defaults to `fileSuffix`. */
  linkSuffix: v.optional(v.string()),
  /** Turns a page's name into the path of its file, less the suffix. */
  fileTransform: transform,
  /** Turns a page's name into the path or URL that links use, less the suffix. Defaults to `fileTransform`. */
  linkTransform: transform,
  /** The spaces before the content of a directive, quotation or definition. Defaults to 3. */
  indent: v.optional(v.pipe(v.number(), v.integer(), v.minValue(2), v.maxValue(8))),
});

/** The config's `rst` key. */
export type RstOptions = v.InferInput<typeof rstOptions>;

/** The `rst` builder. */
export function rstBuilder(given: RstOptions = {}): Plugin {
  const options = checkOptions("rst", rstOptions, given);
  return definePlugin({
    name: "rst-builder",
    options,
    builders: { rst: async () => (await import("./builder.js")).createBuilder(options) },
  });
}
