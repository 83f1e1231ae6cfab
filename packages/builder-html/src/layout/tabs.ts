import { firstPage, type NavigationItem, type PageNavigation } from "@shedu/standard";
import { type Html, markup, verbatim } from "../markup.js";
import { hasTabs } from "../site-options.js";
import { labelOf, urlOf } from "./sidebar-list.js";
import type { View } from "./view.js";

/** The top entries of the navigation. They stand in the header, and on a phone in the menu. */
export function sectionTabs(view: View): Html {
  if (!hasTabs(view.output)) return undefined;
  const { name, navigation } = view.page;
  const tabs = navigation.sidebar.map((item, index) => {
    const url = urlOf({ url: item.url, page: firstPage(item) }, view);
    const isCurrent = navigation.section === undefined ? item.page === name : index === navigation.section;
    const current = isCurrent && markup` aria-current="true"`;
    return url && markup`<li><a href="${url}"${current}>${verbatim(labelOf(item, view))}</a></li>`;
  });
  return markup`<ul class="site-tabs">${tabs}</ul>`;
}

/** What the sidebar holds under a tab: the section's own page, and what stands under it. A page in no section has all. */
export function sectionItems({ sidebar, section }: PageNavigation): NavigationItem[] {
  const top = section === undefined ? undefined : sidebar[section];
  if (!top) return sidebar;
  return top.kind === "page" ? [{ ...top, children: [] }, ...top.children] : top.children;
}
