import { isAbsoluteUrl } from "@shedu/writing";
import { encodePath, pageAddress } from "../links.js";
import { type Html, markup } from "../markup.js";
import { userFileUrl } from "../site/user-files.js";
import { hasTabs, hasVersions } from "../site-options.js";
import { sectionTabs } from "./tabs.js";
import type { View } from "./view.js";

function brand({ options: { logo }, links, output }: View): Html {
  const logos = typeof logo === "string" ? { logo } : { "only-light": logo?.light, "only-dark": logo?.dark };
  const images = Object.entries(logos).map(([className, file]) => {
    const url = file && userFileUrl(file, links, output);
    return url && markup`<img class="${className}" src="${url}" alt="">`;
  });
  const { root, title } = output.settings;
  return markup`<a class="site-brand" href="${links.page(root)}">${images}<span>${title}</span></a>`;
}

/** They stand in the header, and on a phone in the menu. */
export function headerLinks({ options, links }: View): Html {
  const items = options.links?.map((link) => {
    const href = "page" in link ? links.page(link.page) : link.url;
    const isFromRoot = "url" in link && !isAbsoluteUrl(href) && !/^[/#]/.test(href);
    return markup`<li><a href="${isFromRoot ? links.file("") + href : href}">${link.title}</a></li>`;
  });
  return items?.length ? markup`<ul class="site-links">${items}</ul>` : undefined;
}

/** A script fills it, since the versions that come later are not known yet. */
function versionSwitcher({ options: { versions }, page, output }: View): Html {
  if (!hasVersions(output)) return undefined;
  const { url = "../versions.json", current } = typeof versions === "object" ? versions : {};
  const settings = {
    url,
    current,
    subfolder: output.settings.subfolder,
    page: page.name === "404" ? "" : encodePath(pageAddress(output.settings, page.name)),
    label: output.translate("Version"),
    notice: output.translate("This is the documentation of an old version, {version}."),
    action: output.translate("Go to the latest version"),
  };
  return markup`<details class="site-versions" hidden data-settings="${JSON.stringify(settings)}"></details>`;
}

export async function header(view: View): Promise<Html> {
  const { output, options, part } = view;
  const search = output.translate("Search");
  const searchButton =
    options.search !== false &&
    markup`<button class="site-search" type="button" aria-label="${search}" aria-keyshortcuts="/ Control+K"><span>${search}</span><kbd aria-hidden="true">/</kbd></button>`;
  return markup`
<button class="site-menu" type="button" popovertarget="shedu:menu" aria-label="${output.translate("Menu")}"></button>
${await part("brand", brand(view))}${versionSwitcher(view)}
${searchButton}${headerLinks(view)}
${await part("controls", undefined)}<button class="site-scheme" type="button" aria-label="${output.translate("Dark theme")}"></button>
${hasTabs(output) && markup`<nav class="site-sections" aria-label="${output.translate("Sections")}">${sectionTabs(view)}</nav>\n`}`;
}
