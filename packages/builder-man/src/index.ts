import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import * as v from "valibot";

const manualPage = v.strictObject({
  /** The page that it starts with. Those under that one in the navigation follow. */
  page: v.string(),
  /** The command that it describes, and so the name of its file. */
  name: v.pipe(v.string(), v.regex(/^[^\s/\\]+$/, "expected a name without spaces or slashes")),
  /** One line, for `whatis`. Defaults to the page's title. */
  description: v.optional(v.string()),
  /** Defaults to 1. */
  section: v.optional(
    v.pipe(
      v.union([v.number(), v.string()]),
      v.transform(String),
      v.regex(/^\d\w*$/, "expected a section such as 1 or 3p"),
    ),
  ),
  authors: v.optional(v.array(v.string())),
});

/** The schema of the config's `man` key. */
export const manOptions = v.strictObject({
  /** Defaults to one for the whole site. */
  pages: v.optional(v.array(manualPage)),
  /** In the footer, after the site's title. */
  version: v.optional(v.string()),
  /** As `2025-01-31`. Defaults to `SOURCE_DATE_EPOCH`. */
  date: v.optional(v.pipe(v.string(), v.isoDate())),
});

/** The config's `man` key. */
export type ManOptions = v.InferInput<typeof manOptions>;
export type Settings = v.InferOutput<typeof manOptions>;

/** The `man` builder. */
export function man(given: ManOptions = {}): Plugin {
  const options = checkOptions("man", manOptions, given);
  return definePlugin({
    name: "man",
    options,
    builders: { man: async () => (await import("./builder.js")).createBuilder(options) },
  });
}
