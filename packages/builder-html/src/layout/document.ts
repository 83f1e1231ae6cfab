import { ownLanguage } from "@shedu/writing";
import { markup, nodesOf } from "../markup.js";
import { serialize } from "../serialize.js";
import { contents } from "./contents.js";
import { createView } from "./create-view.js";
import { editLink, footer, lastUpdated } from "./footer.js";
import { head } from "./head.js";
import { header } from "./header.js";
import { languageAttributes } from "./language.js";
import { breadcrumbs, pagination, sidebar } from "./navigation.js";
import type { Draft } from "./view.js";

/** Lays out a whole page. No `div` encloses `main`, so a stray `</div>` in raw HTML cannot break the layout. */
export async function layOut(draft: Draft): Promise<string> {
  const view = await createView(draft);
  const { page, part, output } = view;
  const { language } = output.settings;
  const banner = nodesOf(await part("banner", undefined));
  const outline = nodesOf(await part("contents", contents(view)));
  return serialize(markup`<!doctype html>
<html${languageAttributes(language)}>
<head>
${head(view)}
</head>
<body${page.bodyClasses.length > 0 && markup` class="${page.bodyClasses.join(" ")}"`}>
<a class="site-skip" href="#shedu:content">${output.translate("Skip to content")}</a>
<header class="site-header">${await part("header", await header(view))}</header>
<nav class="site-sidebar" id="shedu:menu" popover aria-label="${output.translate("Site")}">
${await part("sidebar", sidebar(view))}
</nav>
<div class="page-top">${banner.length > 0 && markup`<aside class="site-banner" aria-label="${output.translate("Announcement")}">${banner}</aside>`}${await part("breadcrumbs", breadcrumbs(view))}</div>
${outline.length > 0 && markup`<nav class="page-contents" aria-label="${output.translate("On this page")}">${outline}</nav>`}
<span id="shedu:content"></span>
<main${languageAttributes(ownLanguage(draft.info.frontMatter), language)}>${await part("content", view.content.nodes)}</main>
<footer class="page-bottom">
${await part("lastUpdated", lastUpdated(view))}${await part("editLink", editLink(view))}${await part("pagination", pagination(view))}${await part("footer", footer(view))}
</footer>
</body>
</html>
`);
}
