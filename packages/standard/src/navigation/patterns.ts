import { createRequire } from "node:module";
import { posix } from "node:path";
import type { Facts, PageInfo } from "@shedu/engine";
import { fileOrder } from "./natural-order.js";

/** The pages whose names have a prefix. They are sorted by name, so these stand together. */
function startingWith(pages: readonly PageInfo[], prefix: string): readonly PageInfo[] {
  const firstFrom = (name: string): number => {
    let [low, high] = [0, pages.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((pages[middle] as PageInfo).name < name) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const start = firstFrom(prefix);
  let end = start;
  while (pages[end]?.name.startsWith(prefix)) end++;
  return pages.slice(start, end);
}

/** The names of the pages that a pattern on the page `from` matches, by their names or their files. */
export function matchPages(facts: Facts, typed: string, from: string): string[] {
  const picomatch = createRequire(import.meta.url)("picomatch") as typeof import("picomatch");
  // The folder's own name is no pattern, even if it is `[id]`.
  const folder = typed.startsWith("/") ? "." : posix.dirname(from).replace(/[*?[\]{}()!+@|]/g, "\\$&");
  const pattern = posix.join(folder, typed).replace(/\/$/, "");
  const matches = picomatch(pattern, { dot: true });
  // A dot in the last part may start a suffix, which names lack.
  const [literal = ""] = /^(?:\\.|[^*?[{(!+@|"\\\uD800-\uFFFF])*/.exec(pattern) ?? [];
  const prefix = literal.replace(/\\(.)/g, "$1").replace(/\.[^/]*$/, "");
  const names = startingWith(facts.pages(), prefix)
    .filter(({ name, file }) => matches(name) || (file !== undefined && matches(file)))
    .map(({ name }) => name);
  return names.sort(fileOrder(names, facts.settings.language));
}
