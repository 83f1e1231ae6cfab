import { n, type Root } from "@shedu/doctree";
import type { Output } from "@shedu/engine";
import { pagePath, pageUrl, relativeLinks } from "../links.js";
import { markup } from "../markup.js";
import { SEARCH_PAGE, searchPage } from "../search/search-page.js";
import { serialize } from "../serialize.js";
import { hasSearch, optionsOf } from "../site-options.js";
import { writeDocument } from "../write-page.js";

async function writeNotFound(output: Output): Promise<void> {
  const title = output.translate("Page not found");
  const children = [
    n.heading({ depth: 1 }, title),
    n.paragraph(output.translate("There is no page at this address. It may have moved.")),
    n.paragraph(n.xref({ page: output.settings.root }, output.translate("Go to the home page"))),
  ];
  const tree: Root = { type: "root", children };
  await writeDocument(tree, { name: "404", title, frontMatter: {} }, output);
}

function redirectHome({ settings }: Output): string {
  const url = relativeLinks("index").page(settings.root);
  return serialize(markup`<!doctype html>
<html lang="${settings.language}">
<meta charset="utf-8">
<meta http-equiv="refresh" content="0; url=${url}">
<title>${settings.title}</title>
<a href="${url}">${settings.title}</a>
</html>
`);
}

function sitemap(output: Output): string {
  const pages = output.pages().filter(({ name }) => name !== "404");
  return serialize(markup`<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${pages.map(({ name }) => markup`<url><loc>${pageUrl(output.settings, name)}</loc></url>\n`)}</urlset>
`);
}

/** Writes the files that hosts and crawlers look for, unless a page or a static file has taken their place. */
function writeDomain(output: Output): void {
  const host = output.settings.url && new URL(output.settings.url).hostname;
  if (!host)
    output.warn("html.cname needs the site's address. Set url in the config.", { rule: "missing-url" });
  else if (!host.endsWith(".github.io")) output.write("CNAME", host);
}

export async function writeStandardFiles(output: Output, copied: ReadonlySet<string>): Promise<void> {
  const { url } = output.settings;
  const isFree = (page: string): boolean => !output.page(page) && !copied.has(pagePath(page));

  if (isFree("404")) await output.cache("not-found", () => writeNotFound(output));
  if (isFree(SEARCH_PAGE) && hasSearch(output)) {
    const info = { name: SEARCH_PAGE, title: output.translate("Search"), frontMatter: {} };
    await output.cache("search-page", () => writeDocument(searchPage(output), info, output));
  }
  if (isFree("index")) output.write("index.html", redirectHome(output));
  if (url && !copied.has("sitemap.xml")) output.write("sitemap.xml", sitemap(output));
  if (optionsOf(output).cname && !copied.has("CNAME")) writeDomain(output);
  // Without it, GitHub Pages leaves out folders whose names start with an underscore.
  if (!copied.has(".nojekyll")) output.write(".nojekyll", "");
}
