import { posix } from "node:path";
import type { Facts, PageInfo } from "@shedu/engine";
import { pageTitle } from "../references/titles.js";
import { arrangeByFolder } from "./folders.js";
import type { NavEntry } from "./nav-options.js";
import { matchPages } from "./patterns.js";
import type { NavigationItem } from "./site-tree.js";
import { findPage, isExternal, isPattern } from "./toctree-entries.js";

type Detailed = Exclude<NavEntry, string>;

interface Sources {
  /** The pages that a pattern or a folder may bring in. */
  listable: readonly PageInfo[];
  /** What a page's own toctrees put under it. */
  childrenOf(page: string): NavigationItem[];
}

export const fromRoot = (path: string): string => posix.join(".", path).replace(/\/$/, "");

/** Every entry at any depth, with strings spelled out. A pattern stands as a `page`. */
export const allEntries = (nav: readonly NavEntry[]): Detailed[] =>
  nav.map(spelledOut).flatMap((entry) => [entry, ...allEntries(entry.items ?? [])]);

const spelledOut = (entry: NavEntry): Detailed =>
  typeof entry !== "string" ? entry : isExternal(entry) ? { url: entry } : { page: entry };

/** A page's front matter may give it a shorter title for the navigation. */
export function titleInSidebar(facts: Facts, name: string): ReturnType<typeof pageTitle> {
  const title = facts.page(name)?.frontMatter.navTitle;
  return typeof title === "string" ? { title } : pageTitle(facts, name);
}

/** Where an entry that has no page of its own leads. */
export const firstPage = (item: NavigationItem): string | undefined =>
  item.page ?? item.children.map(firstPage).find((page) => page !== undefined);

/** Numbers go on from one group to the next, as a book's chapters do through its parts. */
function number(items: NavigationItem[], prefix: string, counter = { count: 0 }): void {
  for (const item of items) {
    if (item.kind === "caption" && item.children.length > 0) number(item.children, prefix, counter);
    else if (item.kind !== "external") {
      item.number = prefix + ++counter.count;
      number(item.children, `${item.number}.`);
    }
  }
}

/** The navigation that the config's `nav` describes. Patterns and folders pass over what is listed elsewhere. */
export function navItems(nav: readonly NavEntry[], facts: Facts, sources: Sources): NavigationItem[] {
  const pageNamed = (name: string | undefined): string | undefined =>
    name === undefined ? undefined : findPage(facts, fromRoot(name));
  const named = new Set(allEntries(nav).map(({ page }) => pageNamed(page)));
  const free = new Map(
    sources.listable.filter(({ name }) => !named.has(name)).map((page) => [page.name, page]),
  );
  const take = (names: string[]): PageInfo[] =>
    names.flatMap((name) => {
      const page = free.get(name);
      free.delete(name);
      return page ?? [];
    });
  const itemOf = ({ name }: { name: string }): NavigationItem => ({
    kind: "page",
    ...titleInSidebar(facts, name),
    page: name,
    children: sources.childrenOf(name),
  });

  function inFolder(folder: string): NavigationItem[] {
    const prefix = folder === "." ? "" : `${folder}/`;
    const head = take([findPage(facts, folder) ?? ""]).map(itemOf);
    const pages = take([...free.keys()].filter((name) => name.startsWith(prefix)));
    return [...head, ...arrangeByFolder(pages, itemOf, facts.settings.language, prefix)];
  }

  function itemsOf(
    { title, page, url, items, folder, collapsed }: Detailed,
    depth: number,
  ): NavigationItem[] {
    if (url !== undefined) return [{ kind: "external", title: title ?? url, url, children: [] }];
    const name = pageNamed(page);
    const isMatched = name === undefined && page !== undefined && isPattern(page);
    const children = [
      ...(isMatched ? take(matchPages(facts, `/${page}`, "")).map(itemOf) : []),
      ...list(items ?? [], depth + 1),
      ...(folder === undefined ? [] : inFolder(fromRoot(folder))),
    ];
    if (name !== undefined) {
      const { content, ...own } = itemOf({ name });
      const titled = title === undefined ? { ...own, ...(content && { content }) } : { ...own, title };
      const isExpanded = collapsed === false;
      return [{ ...titled, ...(isExpanded && { expanded: true }), children: [...children, ...own.children] }];
    }
    if (title === undefined) return children;
    const group: NavigationItem = { kind: "caption", title, children };
    const isClosed = children.length > 0 && (collapsed ?? depth > 0);
    return [isClosed ? { ...group, kind: "folder", page: firstPage(group) } : group];
  }

  function list(entries: readonly NavEntry[], depth: number): NavigationItem[] {
    const counter = { count: 0 };
    return entries.map(spelledOut).flatMap((entry) => {
      const items = itemsOf(entry, depth);
      if (entry.numbered) number(items, "", counter);
      return items;
    });
  }
  return list(nav, 0);
}
