import * as v from "valibot";

/** The schema of the config's `gettext` key. */
export const gettextOptions = v.strictObject({
  /** Where catalogs are, as `FOLDER/fr/LC_MESSAGES/NAME.po`. Defaults to `locales`. */
  folders: v.optional(v.array(v.string())),
  /** By default the pages of a top-level folder share a catalog. `false` gives each its own, and a name is that of one for all. */
  compact: v.optional(
    v.union([v.boolean(), v.pipe(v.string(), v.nonEmpty())], "expected true, false or a name"),
  ),
  /** Uses the translations that are marked as fuzzy too. */
  fuzzy: v.optional(v.boolean()),
});

/** The config's `gettext` key. */
export type GettextOptions = v.InferInput<typeof gettextOptions>;

/** The name of the catalog that has a page's messages. */
export const domainOf = (page: string, { compact = true }: GettextOptions): string =>
  typeof compact === "string" ? compact : compact ? page.replace(/\/.*/s, "") : page;
