import { type Block, n } from "@shedu/doctree";
import type { Site } from "@shedu/engine";
import { pagesInOrder } from "@shedu/writing";
import { pagePath, siteUrl } from "./links.js";
import { type MarkdownPage, serialize } from "./render.js";

type Pages = ReadonlyMap<string, MarkdownPage>;

/** A page's `description`, or else the first sentence of its opening paragraph. */
function summaryOf(name: string, pages: Pages, site: Site): string {
  const description = site.page(name)?.frontMatter.description;
  const text =
    typeof description === "string"
      ? description
      : pages.get(name)?.lead?.split(/(?<=[.!?])\s+(?=\p{Lu})|(?<=。)/u)[0];
  return (text ?? "").replace(/\s+/g, " ").trim();
}

function head(pages: Pages, site: Site): Block[] {
  const summary = summaryOf(site.settings.root, pages, site);
  return [n.heading({ depth: 1 }, site.settings.title), ...(summary ? [n.blockquote(summary)] : [])];
}

/** `llms.txt`, as llmstxt.org lays it out. Its "Optional" section, which a reader may skip, has the unlisted pages. */
export function llmsIndex(pages: Pages, site: Site): string {
  const sections = new Map<string, Block[]>();
  for (const { name, title, isListed, ancestors } of pagesInOrder(site)) {
    const [top] = ancestors;
    const section = !isListed ? "Optional" : top && top.kind !== "page" ? top.title : site.translate("Pages");
    const summary = summaryOf(name, pages, site);
    const link = n.link({ url: siteUrl(site.settings, pagePath(name)) }, title);
    const items = sections.get(section) ?? [];
    items.push(n.paragraph(summary ? [link, `: ${summary}`] : link));
    sections.set(section, items);
  }
  const lists = [...sections].flatMap(([title, items]) => [
    n.heading({ depth: 2 }, title),
    n.list({}, items),
  ]);
  return serialize([...head(pages, site), ...lists]);
}

/** `llms-full.txt`: every page in reading order, each after its address. */
export function llmsFull(pages: Pages, site: Site): string {
  const parts = pagesInOrder(site).map(
    ({ name }) =>
      `---\n\nSource: ${siteUrl(site.settings, pagePath(name))}\n\n${pages.get(name)?.full ?? ""}`,
  );
  return [serialize(head(pages, site)), ...parts].join("\n");
}
