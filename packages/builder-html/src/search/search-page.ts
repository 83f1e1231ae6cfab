import { type Inline, n, type Root } from "@shedu/doctree";
import type { Context, Resolving } from "@shedu/engine";
import type { MissingReference } from "@shedu/standard";
import { relativeUrl } from "@shedu/writing";
import { hasSearch, isWebsite } from "../site-options.js";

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
  const hasPage = isWebsite(site) && hasSearch(site);
  if (kind !== "label" || target !== SEARCH_PAGE || !hasPage) return undefined;
  // Like any typed URL it starts at the page's source. That file is there in every style of address.
  const url = relativeUrl(site.pageName, `${SEARCH_PAGE}.html`);
  return n.link({ url }, explicit ? content : site.translate("Search"));
}
