import { type NavigationItem, pageTitle } from "@shedu/standard";
import { type Html, markup, verbatim } from "../markup.js";
import { hasTabs, isExpandable } from "../site-options.js";
import { headerLinks } from "./header.js";
import { labelOf, sidebarList, urlOf } from "./sidebar-list.js";
import { sectionItems, sectionTabs } from "./tabs.js";
import type { View } from "./view.js";

export function sidebar(view: View): Html {
  const { page, output, links, titleOf } = view;
  const items = hasTabs(output) ? sectionItems(page.navigation) : page.navigation.sidebar;
  const list = sidebarList(items, { links, titleOf, current: page.name, isExpandable: isExpandable(output) });
  return [
    page.navigation.section !== undefined && sectionTabs(view),
    items.length > 0 && verbatim(list),
    headerLinks(view),
  ];
}

export function breadcrumbs(view: View): Html {
  const { page, info, output } = view;
  if (page.navigation.ancestors.length === 0) return undefined;
  const steps = page.navigation.ancestors.map((item, index) => {
    const url = urlOf(item, view);
    const label = index === 0 ? output.translate("Home") : verbatim(labelOf(item, view));
    return markup`<li>${url ? markup`<a href="${url}">${label}</a>` : label}</li>`;
  });
  const title = verbatim(view.titleOf({ title: info.title, content: pageTitle(output, info.name).content }));
  return markup`<nav class="page-breadcrumbs" aria-label="${output.translate("Breadcrumbs")}"><ol>${steps}<li aria-current="page">${title}</li></ol></nav>`;
}

export function pagination(view: View): Html {
  const { previous, next } = view.page.navigation;
  if (!previous && !next) return undefined;
  const link = (item: NavigationItem | undefined, relation: string, phrase: string): Html =>
    item &&
    markup`<a rel="${relation}" href="${urlOf(item, view)}"><small>${view.output.translate(phrase)}</small> ${verbatim(labelOf(item, view))}</a>`;
  return markup`<nav class="page-pagination" aria-label="${view.output.translate("Pages")}">${link(previous, "prev", "Previous")}${link(next, "next", "Next")}</nav>`;
}
