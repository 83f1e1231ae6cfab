import type { Html, HtmlPage } from "@shedu/builder-html";
import { type Block, type Inline, n } from "@shedu/doctree";
import type { GeneratedPage, Site, SiteOutput } from "@shedu/engine";
import { freeLabels, staticSourceOf } from "@shedu/standard";
import type { Settings } from "./options.js";
import { remains, siteLinks } from "./pages.js";
import { askOfSite } from "./python/conversation.js";
import type { DomainIndex, Link } from "./python/protocol.js";

function indexPage({ name, title, groups }: DomainIndex, site: Site): GeneratedPage {
  const children = groups.flatMap(([head, entries]): Block[] => [
    n.heading({ depth: 2, id: `cap-${head}` }, head),
    n.list(
      {},
      entries.map(([text, , page, id, extra, qualifier, description]) => {
        const shown: Inline = page ? n.xref({ page, id }, n.inlineCode(text)) : n.inlineCode(text);
        const about = [qualifier && `${qualifier}:`, description].filter(Boolean).join(" ");
        return n.paragraph([shown, extra && ` (${extra})`, about && ` – ${about}`].filter(Boolean));
      }),
    ),
  ]);
  return {
    name,
    frontMatter: { search: false },
    children: [n.heading({ depth: 1, labels: freeLabels(site, [name]) }, title), ...children],
  };
}

/** The indices of the extensions' domains, such as a table of routes. */
export async function indexPages(settings: Settings, site: Site): Promise<GeneratedPage[]> {
  const data = site.all(remains).flatMap(({ value }) => value.data ?? []);
  const indices = data.length > 0 ? await askOfSite({ type: "indices", data }, settings, site) : undefined;
  return (indices ?? []).map((index) => indexPage(index, site));
}

function linkTag(
  { kind, file, attributes: { body, loading_method: loading, ...attributes } }: Link,
  page: HtmlPage,
): Html {
  const url = file && (/^([a-z]+:)?\/\//.test(file) ? file : page.fileUrl(`_static/${file}`));
  if (kind === "style")
    return {
      type: "element",
      tagName: "link",
      properties: { rel: ["stylesheet"], ...attributes, href: url ?? "" },
      children: [],
    };
  const properties = { ...attributes, src: url || undefined, ...(loading && { [loading]: true }) };
  return {
    type: "element",
    tagName: "script",
    properties,
    children: body ? [{ type: "text", value: body }] : [],
  };
}

export function linkAssets(page: HtmlPage): void {
  const { output, name } = page;
  const links = [
    ...output.of(siteLinks, output.settings.root),
    ...output.of(remains, name).flatMap(({ links }) => links),
  ];
  for (const link of new Map(links.map((link) => [JSON.stringify(link), link])).values())
    page.head.push(linkTag(link, page));
}

export async function writeAssets(settings: Settings, output: SiteOutput): Promise<void> {
  if (output.builder.format !== "html") return;
  const shared = await askOfSite({ type: "assets" }, settings, output);
  const files = [shared, ...output.all(remains).map(({ value }) => value)].flatMap((assets) =>
    Object.entries(assets?.files ?? {}),
  );
  for (const [path, content] of new Map(files))
    if (!staticSourceOf(path, output)) output.write(path, Buffer.from(content, "base64"));
}
