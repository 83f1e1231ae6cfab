import { posix } from "node:path";
import { isWebAddress } from "../addresses.js";
import { listIn, tableIn, textIn } from "../data.js";
import type { NavEntry } from "../nav.js";

/** The sidebar in one language, whose pages have these names. */
export function entriesOf(
  items: unknown,
  language: string | undefined,
  names: ReadonlySet<string>,
  depth = 0,
): NavEntry[] {
  return listIn(items).flatMap((typed): NavEntry[] => {
    const item = typeof typed === "string" ? { slug: typed } : tableIn(typed);
    const title = textIn(tableIn(item.translations)[language ?? ""] ?? item.label);
    const link = typeof item.slug === "string" ? item.slug || "index" : textIn(item.link);
    if (link) {
      const path = posix.join(".", link).replace(/\/$/, "");
      const page =
        [path, posix.join(path, "index")].find((name) => names.has(name)) ?? (item.slug ? path : undefined);
      if (!page) return [{ title, url: isWebAddress(link) ? link : link.replace(/^\//, "") }];
      return [title ? { title, page } : page];
    }
    const directory = textIn(tableIn(item.autogenerate).directory);
    const content = directory
      ? { folder: posix.join(".", directory).toLowerCase() }
      : { items: entriesOf(item.items, language, names, depth + 1) };
    const collapsed = item.collapsed === true;
    if (!title) return directory ? [content] : [];
    return [{ title, ...(collapsed !== depth > 0 && { collapsed }), ...content }];
  });
}
