import { query } from "@shedu/engine";
import { pageTitle } from "../references/titles.js";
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

type Numbers = ReturnType<typeof sectionNumbers.compute>;

/** The most siblings that a sidebar lists. */
const WINDOW = 200;

/** Each page's index in the navigation's order. */
export const orderIndexes = query(
  "shedu/order-indexes",
  (facts) => new Map(facts.ask(siteTree).order.map((page, index) => [page, index])),
);

/** An item without its children, and with its number. */
function bare(item: NavigationItem, numbers: Numbers): NavigationItem {
  const number = item.kind === "page" ? numbers.get(item.page ?? "")?.get("") : undefined;
  return { ...item, ...(number && { number }), children: [] };
}

function prune(siblings: NavigationItem[], [open, ...deeper]: number[], numbers: Numbers): NavigationItem[] {
  const start = Math.max(0, Math.min((open ?? 0) - WINDOW / 2, siblings.length - WINDOW));
  const more = (index: number): NavigationItem[] => {
    const target = siblings[index]?.page ?? siblings[index]?.children[0]?.page;
    return target === undefined ? [] : [{ kind: "more", title: "…", page: target, children: [] }];
  };
  const shown = siblings.slice(start, start + WINDOW).map((item, offset): NavigationItem => {
    const own = bare(item, numbers);
    if (start + offset === open) return { ...own, children: prune(item.children, deeper, numbers) };
    if (item.kind === "caption") return { ...own, children: prune(item.children, [], numbers) };
    return item.children.length > 0 ? { ...own, closed: true } : own;
  });
  return [...more(start - 1), ...shown, ...more(start + WINDOW)];
}

/** The sidebar that has one branch open. Ask with the indexes that lead to it, as JSON. */
export const sidebarAt = query("shedu/sidebar-at", (facts, path) =>
  prune(facts.ask(siteTree).items, JSON.parse(path), facts.ask(sectionNumbers)),
);

/** Ask with a page's name: `site.ask(pageNavigation, "guide/start")`. */
export const pageNavigation = query("shedu/page-navigation", (facts, page): PageNavigation => {
  const { items, order, paths } = facts.ask(siteTree);
  const numbers = facts.ask(sectionNumbers);
  const { root } = facts.settings;
  const home: NavigationItem = {
    kind: "page",
    ...pageTitle(facts, root),
    page: root,
    children: items,
  };

  /** The items that lead to a page, from the home page to the page itself. */
  const trailOf = (name: string): NavigationItem[] => {
    const trail = [home];
    for (const index of paths.get(name) ?? []) trail.push(trail.at(-1)?.children[index] ?? home);
    return trail;
  };

  const position = facts.ask(orderIndexes).get(page);
  const neighbour = (step: number): NavigationItem | undefined => {
    const name = position === undefined ? undefined : order[position + step];
    return name === undefined ? undefined : bare(trailOf(name).at(-1) ?? home, numbers);
  };

  const trail = trailOf(page);
  const path = paths.get(page) ?? [];
  // A page with nothing under it opens nothing, so most pages share their sidebar with their siblings.
  const isShared = trail.at(-1)?.children.length === 0 && (trail.at(-2)?.children.length ?? 0) <= WINDOW;
  return {
    sidebar: facts.ask(sidebarAt, JSON.stringify(isShared ? path.slice(0, -1) : path)),
    ancestors: (paths.has(page) ? trail.slice(0, -1) : [home]).map((item) => bare(item, numbers)),
    previous: neighbour(-1),
    next: neighbour(1),
  };
});
