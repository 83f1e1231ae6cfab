import { posix } from "node:path";
import { isTable, listIn } from "../data-settings.js";

type Entry = string | { title: string; page?: string; url?: string; folder?: string; items?: Entry[] };

const isIndex = (entry: Entry | undefined): entry is string =>
  typeof entry === "string" && /(^|\/)(index|readme)\.md$/i.test(entry);

function entryOf(title: string, value: unknown, hasIndexes: boolean): Entry {
  if (typeof value === "string") {
    if (/^([a-z][\w+.-]*:|\/)/i.test(value) || /\.html?$|#/.test(value)) return { title, url: value };
    return value.endsWith("/")
      ? { title, folder: posix.normalize(value.slice(0, -1)) }
      : { title, page: value };
  }
  const items = navOf(value, hasIndexes);
  const [first, ...others] = items;
  return hasIndexes && isIndex(first) ? { title, page: first, items: others } : { title, items };
}

/** With `hasIndexes`, a section leads to the index page that it starts with. */
export const navOf = (entries: unknown, hasIndexes: boolean): Entry[] =>
  listIn(entries).flatMap((entry) =>
    isTable(entry)
      ? Object.entries(entry).map(([title, value]) => entryOf(title, value, hasIndexes))
      : // awesome-pages writes "all the others" so.
        [String(entry).replace(/^\.\.\.(?: \|.*)?$/, "**")],
  );
