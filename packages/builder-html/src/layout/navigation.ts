import { type NavigationItem, pageTitle } from "@shedu/standard";
import { runsCode } from "@shedu/writing";
import { escapeHtml, type Html, markup, verbatim } from "../markup.js";
import { headerLinks } from "./header.js";
import type { View } from "./view.js";

/** One element holds a title with markup, since its link may be a flex container. */
function labelOf(item: NavigationItem, view: View): string {
  const label = (item.number ? `${item.number} ` : "") + view.titleOf(item);
  return item.content ? `<bdi>${label}</bdi>` : label;
}

function urlOf({ page, url }: NavigationItem, { links }: View): string | undefined {
  if (page !== undefined) return links.page(page);
  return url && !runsCode(url) ? url : undefined;
}

/** Plain strings, not `markup`: a sidebar has up to hundreds of entries, on every page. */
function sidebarList(items: NavigationItem[], view: View): string {
  let list = "";
  for (const item of items) {
    const { kind, page, closed, children } = item;
    const url = urlOf(item, view);
    const label = labelOf(item, view);
    const current = kind === "page" && page === view.page.name ? ' aria-current="page"' : "";
    const entry = url ? `<a href="${escapeHtml(url)}"${current}>${label}</a>` : `<span>${label}</span>`;
    const branch = closed ? "closed" : children.length > 0 && "open";
    const className = kind === "caption" ? "group" : kind === "external" ? kind : branch;
    const below = children.length > 0 ? sidebarList(children, view) : "";
    list += `<li${className ? ` class="${className}"` : ""}>${entry}${below}</li>\n`;
  }
  return `<ul>\n${list}</ul>`;
}

export function sidebar(view: View): Html {
  const items = view.page.navigation.sidebar;
  return [items.length > 0 && verbatim(sidebarList(items, view)), headerLinks(view)];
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
