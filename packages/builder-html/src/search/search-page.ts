import { type Inline, n, type Root } from "@shedu/doctree";
import type { Context, Resolving } from "@shedu/engine";
import type { MissingReference } from "@shedu/standard";
import { relativeLinks } from "../links.js";
import { hasSearch } from "../site-options.js";

/** The name and the label of the page that opens the search. As in Sphinx, it takes a query: `search.html?q=…`. */
export const SEARCH_PAGE = "search";

export const searchPage = (context: Context): Root => ({
  type: "root",
  children: [
    n.heading({ depth: 1, classes: ["search-page"] }, context.translate("Search")),
    n.paragraph(context.translate("The search needs JavaScript. Press / to open it.")),
  ],
});

export function linkToSearch(
  { kind, target, explicit, content }: MissingReference,
  site: Resolving,
): Inline | undefined {
  const hasPage = site.builder.name === "html" && hasSearch(site);
  if (kind !== "label" || target !== SEARCH_PAGE || !hasPage) return undefined;
  const url = relativeLinks(site.pageName).page(SEARCH_PAGE);
  return n.link({ url }, explicit ? content : site.translate("Search"));
}
