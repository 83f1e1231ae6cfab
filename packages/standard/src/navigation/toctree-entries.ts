import { createRequire } from "node:module";
import { posix } from "node:path";
import type { Place } from "@shedu/doctree";
import { collection, type Facts, query } from "@shedu/engine";
import { naturalOrder } from "./natural-order.js";

/** One line of a toctree, as typed. */
export interface ToctreeLine {
  target: string;
  title?: string;
  place: Place;
}

export interface Toctree {
  lines: ToctreeLine[];
  caption?: string;
  /** How many levels are numbered. */
  numbered?: number;
  reversed?: boolean;
  hidden?: boolean;
}

/** A page, or an external link, that a toctree lists. `self` marks a link to the listing page itself. */
export type ToctreeEntry = { title: string } & ({ page: string; self?: true } | { url: string });

export const toctrees = collection<Toctree>("shedu/toctrees");

/** How deep the navigation goes. A chain of pages that each list the next would otherwise take quadratic time. */
export const MOST_LEVELS = 50;

const isExternal = (target: string): boolean => /^([a-z][a-z\d+.-]*:\/\/|mailto:)/i.test(target);
export const isPattern = (target: string): boolean => /[*?[{]/.test(target);

/** A page's name as written on page `from`, made into a name from the root. */
export function absoluteName(target: string, from: string): string {
  const name = target.startsWith("/") ? posix.join(".", target) : posix.join(posix.dirname(from), target);
  return name.replace(/\/$/, "");
}

/** The page that a name stands for: `guide`, `guide.md` and a folder `guide` with an index all do. */
function findPage(facts: Facts, name: string): string | undefined {
  if (facts.page(name)) return name;
  const suffix = posix.extname(name);
  const bare = suffix ? facts.page(name.slice(0, -suffix.length)) : undefined;
  if (bare && (suffix === ".html" || bare.file?.normalize().toLowerCase() === name.toLowerCase()))
    return bare.name;
  return [posix.join(name, "index"), posix.join(name, "README")].find((index) => facts.page(index));
}

/** A page that asks this does not depend on the title of the page that it finds. */
export const pageNamed = query("shedu/page-named", findPage);

function matchPages(facts: Facts, pattern: string): string[] {
  const picomatch = createRequire(import.meta.url)("picomatch") as typeof import("picomatch");
  const matches = picomatch(pattern, { dot: true });
  const pages = facts
    .pages()
    .filter(({ name, file }) => matches(name) || (file !== undefined && matches(file)));
  return pages.map(({ name }) => name).sort(naturalOrder);
}

/** What each line of a toctree lists. A pattern passes over the listing page, and pages listed on other lines. */
export function expandLines(facts: Facts, from: string, { lines }: Toctree): ToctreeEntry[][] {
  const named = lines.map(({ target }) => findPage(facts, absoluteName(target, from)));
  const taken = new Set([from, ...named]);
  const entry = (page: string, title?: string): ToctreeEntry => ({
    page,
    title: title ?? facts.page(page)?.title ?? page,
  });
  return lines.map(({ target, title }, index) => {
    const page = named[index];
    if (isExternal(target)) return [{ url: target, title: title ?? target }];
    if (page !== undefined) return [entry(page, title)];
    if (target === "self") return [{ ...entry(from, title), self: true }];
    if (!isPattern(target)) return [];
    const matched = matchPages(facts, absoluteName(target, from)).filter((name) => !taken.has(name));
    for (const name of matched) taken.add(name);
    return matched.map((name) => entry(name));
  });
}

/** A page's toctrees with their entries found, and without places, so that moving one down changes nothing. */
export const toctreesOf = query("shedu/toctrees-of", (facts, page) =>
  facts.of(toctrees, page).map((toctree) => {
    const entries = expandLines(facts, page, toctree).flat();
    return {
      caption: toctree.caption,
      hidden: toctree.hidden,
      entries: toctree.reversed ? entries.reverse() : entries,
    };
  }),
);
