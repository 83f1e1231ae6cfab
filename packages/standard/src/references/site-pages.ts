import type { Facts } from "@shedu/engine";

/** The labels by which Sphinx projects link to the pages that it makes itself, and what such a link says. */
export const SITE_PAGE_LABELS: ReadonlyMap<string, string> = new Map([
  ["genindex", "Index"],
  ["modindex", "Python Module Index"],
  ["py-modindex", "Python Module Index"],
  ["search", "Search"],
]);

/** Whether a page is the generated general index or module index. */
export const isIndexPage = (facts: Facts, page: string): boolean =>
  SITE_PAGE_LABELS.has(page) && !facts.page(page)?.file;
