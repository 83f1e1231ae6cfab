import { markup, nodesOf } from "../markup.js";
import { serialize } from "../serialize.js";
import { contents } from "./contents.js";
import { createView } from "./create-view.js";
import { editLink, footer } from "./footer.js";
import { head } from "./head.js";
import { header } from "./header.js";
import { breadcrumbs, pagination, sidebar } from "./navigation.js";
import type { Draft } from "./view.js";

const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)(?!-latn)(-|$)|-(arab|hebr)(-|$)/i;

/** Lays out a whole page. No `div` encloses `main`, so a stray `</div>` in raw HTML cannot break the layout. */
export async function layOut(draft: Draft): Promise<string> {
  const view = await createView(draft);
  const { page, part, output } = view;
  const { language } = output.settings;
  const banner = nodesOf(part("banner", undefined));
  const outline = nodesOf(part("contents", contents(view)));
  return serialize(markup`<!doctype html>
<html lang="${language}"${RIGHT_TO_LEFT.test(language) && markup` dir="rtl"`}>
<head>
${head(view)}
</head>
<body${page.bodyClasses.length > 0 && markup` class="${page.bodyClasses.join(" ")}"`}>
<a class="site-skip" href="#shedu:content">${output.translate("Skip to content")}</a>
<header class="site-header">${part("header", header(view))}</header>
<nav class="site-sidebar" id="shedu:menu" popover aria-label="${output.translate("Site")}">
${part("sidebar", sidebar(view))}
</nav>
<div class="page-top">${banner.length > 0 && markup`<aside class="site-banner" aria-label="${output.translate("Announcement")}">${banner}</aside>`}${part("breadcrumbs", breadcrumbs(view))}</div>
${outline.length > 0 && markup`<nav class="page-contents" aria-label="${output.translate("On this page")}">${outline}</nav>`}
<span id="shedu:content"></span>
<main>${part("content", view.content.nodes)}</main>
<footer class="page-bottom">
${part("editLink", editLink(view))}${part("pagination", pagination(view))}${part("footer", footer(view))}
</footer>
</body>
</html>
`);
}
