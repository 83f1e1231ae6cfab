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
  /** The index in `sidebar` of the entry that the page is or stands under. */
  section?: number;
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

const staysOpen = ({ kind, expanded }: NavigationItem): boolean => kind === "caption" || expanded === true;

const windowStart = (siblings: NavigationItem[], open = 0): number =>
  Math.max(0, Math.min(open - WINDOW / 2, siblings.length - WINDOW));

/** `path` leads to the siblings, and `open` from them to the branch that is open. */
function prune(
  siblings: NavigationItem[],
  path: number[],
  [open, ...deeper]: number[],
  numbers: Numbers,
): NavigationItem[] {
  const start = windowStart(siblings, open);
  const more = (index: number): NavigationItem[] => {
    const target = siblings[index]?.page ?? siblings[index]?.children[0]?.page;
    return target === undefined ? [] : [{ kind: "more", title: "…", page: target, children: [] }];
  };
  const shown = siblings.slice(start, start + WINDOW).map((item, offset): NavigationItem => {
    const own = bare(item, numbers);
    if (item.children.length === 0) return own;
    const [here, isOpen] = [[...path, start + offset], start + offset === open];
    if (!isOpen && !staysOpen(item)) return { ...own, closed: true, branch: here.join("-") };
    return { ...own, children: prune(item.children, here, isOpen ? deeper : [], numbers) };
  });
  return [...more(start - 1), ...shown, ...more(start + WINDOW)];
}

/** The sidebar that has one branch open. Ask with the indexes that lead to it, as JSON. */
export const sidebarAt = query("shedu/sidebar-at", (facts, path) =>
  prune(facts.ask(siteTree).items, [], JSON.parse(path), facts.ask(sectionNumbers)),
);

/** What stands under each entry that a sidebar may show closed, by its `branch`. */
export const sidebarBranches = query("shedu/sidebar-branches", (facts) => {
  const numbers = facts.ask(sectionNumbers);
  const branches = new Map<string, NavigationItem[]>();
  const visit = (siblings: NavigationItem[], path: number[]): void => {
    for (const [index, item] of siblings.entries()) {
      const here = [...path, index];
      if (item.children.length > 0 && !staysOpen(item))
        branches.set(here.join("-"), prune(item.children, here, [], numbers));
      visit(item.children, here);
    }
  };
  visit(facts.ask(siteTree).items, []);
  return branches;
});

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
  const sidebar = facts.ask(sidebarAt, JSON.stringify(isShared ? path.slice(0, -1) : path));
  const [top] = path;
  return {
    sidebar,
    ...(top !== undefined && {
      section: top - windowStart(items, top) + Number(sidebar[0]?.kind === "more"),
    }),
    ancestors: (paths.has(page) ? trail.slice(0, -1) : [home]).map((item) => bare(item, numbers)),
    previous: neighbour(-1),
    next: neighbour(1),
  };
});
