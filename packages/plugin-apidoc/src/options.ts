import * as v from "valibot";

/** The options of `apidoc()`. */
export interface ApidocOptions {
  /** The files whose exports are documented, by the name that the pages give each. Paths start at the source folder. */
  entryPoints: Record<string, string>;
  /** Defaults to the nearest above the first entry point. */
  tsconfig?: string;
  /** A folder in which to generate a page for each entry point, and an index for each kind. */
  pages?: string;
  /** What a generated page holds: an entry point, which is the default, or one file or folder of it. */
  groupBy?: "import" | "source";
  /** Documents what is tagged `@internal` too. */
  internal?: boolean;
  /** Where the code can be read. `{file}` is a path from the source folder, and `{line}` a line. */
  sourceUrl?: string;
}

export const schema = v.strictObject({
  entryPoints: v.pipe(
    v.record(
      v.pipe(v.string(), v.regex(/^[\w@$-]+(\/[\w$-]+)*$/, "expected a name without dots or spaces")),
      v.string(),
    ),
    v.check((entries) => Object.keys(entries).length > 0, "expected at least one entry point"),
  ),
  tsconfig: v.optional(v.string()),
  pages: v.optional(v.string()),
  groupBy: v.optional(v.picklist(["import", "source"])),
  internal: v.optional(v.boolean()),
  sourceUrl: v.optional(v.pipe(v.string(), v.includes("{file}", "expected a URL with {file} in it"))),
});
