import { posix } from "node:path";
import { isTable, listIn } from "../data.js";
import type { NavEntry } from "../nav.js";

const isIndex = (entry: NavEntry | undefined): entry is string =>
  typeof entry === "string" && /(^|\/)(index|readme)\.md$/i.test(entry);

/** An empty title asks for that of the page. */
function entryOf(title: string, value: unknown, hasIndexes: boolean): NavEntry | NavEntry[] {
  const named = title ? { title } : {};
  if (typeof value === "string") {
    if (/^([a-z][\w+.-]*:|\/)/i.test(value) || /\.html?$|#/.test(value)) return { ...named, url: value };
    return value.endsWith("/")
      ? { ...named, folder: posix.normalize(value.slice(0, -1)) }
      : { ...named, page: value };
  }
  const items = navOf(value, hasIndexes);
  const [first, ...others] = items;
  if ((hasIndexes || !title) && isIndex(first)) return { ...named, page: first, items: others };
  return title ? { title, items } : items;
}

/** With `hasIndexes`, a section leads to the index page that it starts with. */
export const navOf = (entries: unknown, hasIndexes: boolean): NavEntry[] =>
  listIn(entries).flatMap((entry) =>
    isTable(entry)
      ? Object.entries(entry).flatMap(([title, value]) => entryOf(title, value, hasIndexes))
      : // awesome-pages writes "all the others" so.
        [String(entry).replace(/^\.\.\.(?: \|.*)?$/, "**")],
  );
