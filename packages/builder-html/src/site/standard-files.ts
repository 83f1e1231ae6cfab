import { n, type Root } from "@shedu/doctree";
import type { Output } from "@shedu/engine";
import { linksFrom, pagePath, pageUrl } from "../links.js";
import { markup } from "../markup.js";
import { redirectPage } from "../redirects/redirect-page.js";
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

function sitemap(output: Output): string {
  const pages = output.pages().filter(({ name }) => name !== "404");
  return serialize(markup`<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${pages.map(({ name }) => markup`<url><loc>${pageUrl(output.settings, name)}</loc></url>\n`)}</urlset>
`);
}

function writeDomain(output: Output): void {
  const host = output.settings.url && new URL(output.settings.url).hostname;
  if (!host)
    output.warn("html.cname needs the site's address. Set url in the config.", { rule: "missing-url" });
  else if (!host.endsWith(".github.io")) output.write("CNAME", host);
}

/** Writes the files that hosts and crawlers look for, unless a page, a redirect or a static file has their place. */
export async function writeStandardFiles(output: Output, taken: ReadonlySet<string>): Promise<void> {
  const { settings } = output;
  const { url } = settings;
  const isFree = (page: string): boolean => !output.page(page) && !taken.has(pagePath(settings, page));

  if (isFree("404")) await output.cache("not-found", () => writeNotFound(output));
  if (isFree(SEARCH_PAGE) && hasSearch(output)) {
    const info = { name: SEARCH_PAGE, title: output.translate("Search"), frontMatter: {} };
    await output.cache("search-page", () => writeDocument(searchPage(output), info, output));
  }
  const forward = (path: string, page: string): void =>
    output.write(path, redirectPage(settings, { "": linksFrom(settings, path).page(page) }));
  if (isFree("index")) forward("index.html", settings.root);
  if (settings.addresses === "folder" && hasSearch(output) && !taken.has(`${SEARCH_PAGE}.html`))
    forward(`${SEARCH_PAGE}.html`, SEARCH_PAGE);
  if (url && !taken.has("sitemap.xml")) output.write("sitemap.xml", sitemap(output));
  if (optionsOf(output).cname && !taken.has("CNAME")) writeDomain(output);
  // Without it, GitHub Pages leaves out folders whose names start with an underscore.
  if (!taken.has(".nojekyll")) output.write(".nojekyll", "");
}
