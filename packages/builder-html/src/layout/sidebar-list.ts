import type { NavigationItem } from "@shedu/standard";
import { isAbsoluteUrl, runsCode } from "@shedu/writing";
import { escapeHtml } from "../markup.js";
import type { View } from "./view.js";

interface Listing extends Pick<View, "links" | "titleOf"> {
  /** The page that the list stands on. */
  current?: string;
  isExpandable: boolean;
}

/** One element holds a title with markup, since its link may be a flex container. */
export function labelOf(item: NavigationItem, { titleOf }: Pick<View, "titleOf">): string {
  const label = (item.number ? `${item.number} ` : "") + titleOf(item);
  return item.content ? `<bdi>${label}</bdi>` : label;
}

export function urlOf(
  { page, url }: Pick<NavigationItem, "page" | "url">,
  { links }: Pick<View, "links">,
): string | undefined {
  if (page !== undefined) return links.page(page);
  if (!url || runsCode(url)) return undefined;
  return isAbsoluteUrl(url) || /^[/#]/.test(url) ? url : links.file("") + url;
}

/** Plain strings, not `markup`: a sidebar has up to hundreds of entries, on every page. */
export function sidebarList(items: NavigationItem[], listing: Listing): string {
  let list = "";
  for (const item of items) {
    const { kind, page, closed, children } = item;
    const url = urlOf(item, listing);
    const label = labelOf(item, listing);
    const current = kind === "page" && page === listing.current ? ' aria-current="page"' : "";
    const entry = url ? `<a href="${escapeHtml(url)}"${current}>${label}</a>` : `<span>${label}</span>`;
    const state = closed ? "closed" : children.length > 0 && "open";
    const className = kind === "caption" ? "group" : kind === "external" ? kind : state;
    const branch = listing.isExpandable && item.branch ? ` data-branch="${item.branch}"` : "";
    const below = children.length > 0 ? sidebarList(children, listing) : "";
    list += `<li${className ? ` class="${className}"` : ""}${branch}>${entry}${below}</li>\n`;
  }
  return `<ul>\n${list}</ul>`;
}
