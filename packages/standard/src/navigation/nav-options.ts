import { type Facts, hook } from "@shedu/engine";
import * as v from "valibot";

/** An entry of the config's `nav`. A string is a page, a pattern or a URL. Paths start at the source folder. */
export type NavEntry =
  | string
  | {
      /** Defaults to the page's own. An entry with nothing else is a line of text. */
      title?: string;
      /** The page that it links to, by its name or its file. */
      page?: string;
      /** A link that is no page: to another site, or from the root of this one. */
      url?: string;
      /** What stands under it. */
      items?: NavEntry[];
      /** A folder whose pages stand under it, or without a title in its place, arranged as on a site without `nav`. */
      folder?: string;
      /** Whether it is closed on pages outside it. By default all are, but for groups at the top. */
      collapsed?: boolean;
      /** Numbers it and all under it in the navigation. A group with no page numbers its items. */
      numbered?: boolean;
    };

const text = v.pipe(v.string(), v.nonEmpty("expected some text"));

const detailed = v.pipe(
  v.strictObject(
    {
      title: v.optional(text),
      page: v.optional(text),
      url: v.optional(text),
      items: v.optional(v.array(v.lazy(() => entry))),
      folder: v.optional(text),
      collapsed: v.optional(v.boolean()),
      numbered: v.optional(v.boolean()),
    },
    "expected a string, or an object with title, page, url, items, folder, collapsed or numbered",
  ),
  v.check(({ title, page, url, folder }) => Boolean(title ?? page ?? url ?? folder), "expected a title"),
  v.check(
    ({ url, page, items, folder }) => !url || !(page ?? items ?? folder),
    "an entry with a url can have no page, items or folder",
  ),
);

const entry: v.GenericSchema<NavEntry> = v.lazy((input) => (typeof input === "string" ? text : detailed));

/** The schema of the config's `nav` key. */
export const navOptions: v.GenericSchema<NavEntry[]> = v.array(entry, "expected a list");

export const siteNav = hook<readonly NavEntry[] | undefined>("shedu/nav");

/** The config's `nav`, if it has one. */
export const navOf = (facts: Pick<Facts, "connected">): readonly NavEntry[] | undefined =>
  facts.connected(siteNav).at(-1)?.value;
