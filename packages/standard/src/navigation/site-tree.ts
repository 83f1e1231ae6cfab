import type { Inline } from "@shedu/doctree";
import { type Facts, type PageInfo, query } from "@shedu/engine";
import { arrangeByFolder } from "./folders.js";
import { navItems, titleInSidebar } from "./nav-items.js";
import { navOf } from "./nav-options.js";
import { MOST_LEVELS, toctrees, toctreesOf } from "./toctree-entries.js";

/** An entry of the site's navigation. */
export interface NavigationItem {
  /**
   * A `caption` heads a toctree's entries and is no link. A `folder` has no page of its own, so it links to its
   * first page. `more` stands for siblings left out of a very long sidebar, and links to the nearest of them.
   */
  kind: "page" | "external" | "caption" | "folder" | "more";
  title: string;
  /** The title with its code, maths and emphasis, if it has any. */
  content?: Inline[];
  page?: string;
  url?: string;
  /** Its number, such as `2.1`, under a numbered toctree. */
  number?: string;
  /** Set on an entry of a sidebar whose children are left out. */
  closed?: boolean;
  /** On such an entry, what to ask `sidebarBranches` for. */
  branch?: string;
  /** Set on an entry whose children show on every page. */
  expanded?: boolean;
  children: NavigationItem[];
}

export interface SiteTree {
  /** What stands under the home page. */
  items: NavigationItem[];
  /** The pages that navigation reaches, from the home page on. */
  order: string[];
  /** For each of those pages, the indexes that lead to it through `items`. */
  paths: Map<string, number[]>;
}

/** Whether a page is meant to stay out of navigation. */
export function staysUnlisted(facts: Facts, { name, file, frontMatter }: PageInfo): boolean {
  return Boolean(frontMatter.hidden) || name === "404" || (file !== undefined && facts.isIncluded(file));
}

/** Builds items from toctrees. A page's children stand under its first mention only, which also ends cycles. */
function toctreeWalker(facts: Facts, reached: Set<string>): (page: string) => NavigationItem[] {
  const childrenOf = (parent: string, level = 0): NavigationItem[] => {
    if (reached.has(parent) || level >= MOST_LEVELS) return [];
    reached.add(parent);
    if (facts.of(toctrees, parent).length === 0) return [];
    return facts.ask(toctreesOf, parent).flatMap(({ caption, entries }): NavigationItem[] => {
      const children = entries.flatMap((entry): NavigationItem[] => {
        if ("label" in entry) return [];
        if ("url" in entry) return [{ kind: "external", ...entry, children: [] }];
        const { title, content, page } = entry;
        return [
          { kind: "page", title, ...(content && { content }), page, children: childrenOf(page, level + 1) },
        ];
      });
      return caption && children.length > 0 ? [{ kind: "caption", title: caption, children }] : children;
    });
  };
  return childrenOf;
}

function topItems(facts: Facts): NavigationItem[] {
  const { root } = facts.settings;
  const reached = new Set<string>();
  const childrenOf = toctreeWalker(facts, reached);
  const itemOf = ({ name }: PageInfo): NavigationItem => ({
    kind: "page",
    ...titleInSidebar(facts, name),
    page: name,
    children: childrenOf(name),
  });
  const listable = facts.pages().filter((page) => page.name !== root && !staysUnlisted(facts, page));

  const nav = navOf(facts);
  if (nav) reached.add(root);
  const items = nav ? navItems(nav, facts, { listable, childrenOf }) : childrenOf(root);
  if (!nav && facts.of(toctrees, root).length === 0) {
    const listed = new Set(listable.flatMap(({ name }) => pagesListedBy(facts, name)));
    items.push(
      ...arrangeByFolder(
        listable.filter(({ name, file }) => (file || name.includes("/")) && !listed.has(name)),
        itemOf,
        facts.settings.language,
      ),
    );
  }
  for (const page of listable) if (!page.file && !reached.has(page.name)) items.push(itemOf(page));
  return items;
}

function pagesListedBy(facts: Facts, page: string): string[] {
  if (facts.of(toctrees, page).length === 0) return [];
  const entries = facts.ask(toctreesOf, page).flatMap((toctree) => toctree.entries);
  return entries.flatMap((entry) => ("page" in entry && entry.page !== page ? entry.page : []));
}

/**
 * The whole site's navigation. It follows the config's `nav`, or else the home page's toctrees, or else the folders.
 * Generated pages that nothing lists come last.
 */
export const siteTree = query("shedu/site-tree", (facts): SiteTree => {
  const items = topItems(facts);
  const paths = new Map<string, number[]>([[facts.settings.root, []]]);
  const visit = (siblings: NavigationItem[], path: number[]): void => {
    for (const [index, { kind, page, children }] of siblings.entries()) {
      if (kind === "page" && page !== undefined && !paths.has(page)) paths.set(page, [...path, index]);
      visit(children, [...path, index]);
    }
  };
  visit(items, []);
  return { items, order: [...paths.keys()].filter((page) => facts.page(page)), paths };
});

/** The name of every page: those that navigation reaches in its order, then the others by name. */
export const readingOrder = query("shedu/reading-order", (facts): readonly string[] => {
  const { order, paths } = facts.ask(siteTree);
  return [...order, ...facts.pages().flatMap(({ name }) => (paths.has(name) ? [] : name))];
});
