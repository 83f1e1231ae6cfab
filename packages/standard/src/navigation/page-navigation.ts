import { query } from "@shedu/engine";
import { sectionNumbers } from "./section-numbers.js";
import { type NavigationItem, siteTree } from "./site-tree.js";

/** How a page sits in the site. Its size does not grow with the site's. */
export interface PageNavigation {
  /** What stands under the home page, with only captions and the branch of this page open. */
  sidebar: NavigationItem[];
  /** From the home page down to this page's parent, without children. Empty on the home page. */
  ancestors: NavigationItem[];
  previous?: NavigationItem;
  next?: NavigationItem;
}

/** The most siblings that a sidebar lists. */
const WINDOW = 200;

/** Each page's index in the navigation's order. */
export const orderIndexes = query(
  "shedu/order-indexes",
  (facts) => new Map(facts.ask(siteTree).order.map((page, index) => [page, index])),
);

/** Ask with a page's name: `site.ask(pageNavigation, "guide/start")`. */
export const pageNavigation = query("shedu/page-navigation", (facts, page): PageNavigation => {
  const { items, order, paths } = facts.ask(siteTree);
  const numbers = facts.ask(sectionNumbers);
  const { root } = facts.settings;

  const bare = (item: NavigationItem): NavigationItem => {
    const number = item.kind === "page" ? numbers.get(item.page ?? "")?.get("") : undefined;
    return { ...item, ...(number && { number }), children: [] };
  };

  const prune = (siblings: NavigationItem[], [open, ...deeper]: number[]): NavigationItem[] => {
    const start = Math.max(0, Math.min((open ?? 0) - WINDOW / 2, siblings.length - WINDOW));
    const more = (index: number): NavigationItem[] => {
      const target = siblings[index]?.page ?? siblings[index]?.children[0]?.page;
      return target === undefined ? [] : [{ kind: "more", title: "…", page: target, children: [] }];
    };
    const shown = siblings.slice(start, start + WINDOW).map((item, offset): NavigationItem => {
      if (start + offset === open) return { ...bare(item), children: prune(item.children, deeper) };
      if (item.kind === "caption") return { ...bare(item), children: prune(item.children, []) };
      return item.children.length > 0 ? { ...bare(item), closed: true } : bare(item);
    });
    return [...more(start - 1), ...shown, ...more(start + WINDOW)];
  };

  /** The items that lead to a page, from the home page to the page itself. */
  const trailOf = (name: string): NavigationItem[] => {
    const home: NavigationItem = {
      kind: "page",
      title: facts.page(root)?.title ?? root,
      page: root,
      children: items,
    };
    const trail = [home];
    for (const index of paths.get(name) ?? []) trail.push(trail.at(-1)?.children[index] ?? home);
    return trail.map(bare);
  };

  const position = facts.ask(orderIndexes).get(page);
  const neighbour = (step: number): NavigationItem | undefined => {
    const name = position === undefined ? undefined : order[position + step];
    return name === undefined ? undefined : trailOf(name).at(-1);
  };
  return {
    sidebar: prune(items, paths.get(page) ?? []),
    ancestors: paths.has(page) ? trailOf(page).slice(0, -1) : trailOf(root),
    previous: neighbour(-1),
    next: neighbour(1),
  };
});
