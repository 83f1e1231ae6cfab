import { posix } from "node:path";
import type { Inline, Place, Snippet } from "@shedu/doctree";
import { collection, type Facts, query } from "@shedu/engine";
import { SITE_PAGE_LABELS } from "../references/site-pages.js";
import { pageTitle } from "../references/titles.js";
import { matchPages } from "./patterns.js";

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

/**
 * What a toctree lists: a page, an external link, or the label of a page such as the search, which not every site
 * and builder has. `self` marks a link to the listing page itself.
 */
export type ToctreeEntry =
  | { page: string; title: string; content?: Inline[]; self?: true }
  | { url: string; title: string }
  | { label: string; title?: string };

export const toctrees = collection<Toctree>("shedu/toctrees");

/** How deep the navigation goes. A chain of pages that each list the next would otherwise take quadratic time. */
export const MOST_LEVELS = 50;

export const isExternal = (target: string): boolean => /^([a-z][a-z\d+.-]*:\/\/|mailto:)/i.test(target);
export const isPattern = (target: string): boolean => /[*?[{]/.test(target);

/** A page's name as written on page `from`, made into a name from the root. */
export function absoluteName(target: string, from: string): string {
  // No page is above the source folder, so a path that climbs too far stops there, as it does in Sphinx.
  const name = posix.join("/", target.startsWith("/") ? "" : posix.dirname(from), target);
  return name.slice(1).replace(/\/$/, "") || ".";
}

/** The names of the page that stands for its folder, in order of preference. */
export const FOLDER_PAGES: readonly string[] = [
  "index",
  "README",
  "readme",
  "Readme",
  "ReadMe",
  "Index",
  "INDEX",
];

/** The page that a name stands for: `guide`, `guide.md` and a folder `guide` with an index all do. */
export function findPage(facts: Facts, path: string): string | undefined {
  const layer = facts.settings.layers?.findLast((folder) => `${path}/`.startsWith(`${folder}/`));
  const name = layer === undefined ? path : path.slice(layer.length + 1) || ".";
  if (facts.page(name)) return name;
  const { renames = {} } = facts.settings;
  const pageOfFile = (stem: string) => facts.page((Object.hasOwn(renames, stem) && renames[stem]) || stem);
  const suffix = posix.extname(name);
  const bare = pageOfFile(name.slice(0, name.length - suffix.length));
  if (bare && (suffix === ".html" || bare.file?.toLowerCase().endsWith(suffix.toLowerCase())))
    return bare.name;
  return FOLDER_PAGES.map((page) => posix.join(name, page)).find((index) => facts.page(index));
}

/** A page that asks this does not depend on the title of the page that it finds. */
export const pageNamed = query("shedu/page-named", findPage);

/** A line is `target`, `Title <target>` or `[Title](target)`, and may start with a list's dash. */
export function parseLines({ text, place }: Snippet): ToctreeLine[] {
  return text.split("\n").flatMap((typed, index) => {
    const line = typed.trim().replace(/^-\s+/, "");
    const [, title, target = line] =
      /^(.*\S)\s*<([^<>]+)>$/.exec(line) ?? /^\[(.+)\]\((.+)\)$/.exec(line) ?? [];
    const at = { ...place, line: place.line + index, column: place.column + typed.indexOf(line) };
    return line ? { target: target.trim(), title, place: at } : [];
  });
}

/** What each line of a toctree lists. A pattern passes over the listing page, and pages listed on other lines. */
export function expandLines(facts: Facts, from: string, { lines }: Toctree): ToctreeEntry[][] {
  const named = lines.map(({ target }) => findPage(facts, absoluteName(target, from)));
  const taken = new Set([from, ...named]);
  const entry = (page: string, title?: string): ToctreeEntry => ({
    page,
    ...(title === undefined ? pageTitle(facts, page) : { title }),
  });
  return lines.map(({ target, title }, index) => {
    const page = named[index];
    if (isExternal(target)) return [{ url: target, title: title ?? target }];
    if (page !== undefined) return [entry(page, title)];
    if (target === "self") return [{ ...entry(from, title), self: true }];
    const name = absoluteName(target, from);
    if (name === "modindex" && facts.page("py-modindex")) return [entry("py-modindex", title)];
    if (SITE_PAGE_LABELS.has(name)) return [{ label: name, title }];
    if (!isPattern(target)) return [];
    const matched = matchPages(facts, target, from).filter((name) => !taken.has(name));
    for (const name of matched) taken.add(name);
    return matched.map((name) => entry(name));
  });
}

/** The pages that the body of a toctree on page `from` lists, with their titles there. */
export const listedPages = (
  body: Snippet,
  from: string,
  facts: Facts,
): Array<{ page: string; title: string }> =>
  expandLines(facts, from, { lines: parseLines(body) })
    .flat()
    .filter((entry) => "page" in entry);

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
