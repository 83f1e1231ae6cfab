import { type Block, type Inline, type NodeOf, n } from "@shedu/doctree";
import type { GeneratedPage, Resolving, Site } from "@shedu/engine";
import { knownXref } from "../references/known-xref.js";
import { reference } from "../references/resolve-reference.js";
import { isIndexPage } from "../references/site-pages.js";
import { type OutlineItem, outlines, type Section, withinTocDepth } from "./outline.js";
import { sectionNumbersOf } from "./section-numbers.js";
import { type NavigationItem, siteTree } from "./site-tree.js";
import { MOST_LEVELS, type ToctreeEntry, toctreesOf } from "./toctree-entries.js";

/** One list item: its link, and any list under it. */
type Item = Block[];

interface Listing {
  site: Resolving;
  sections: boolean;
  toctrees: "none" | "shown" | "all";
  /** The pages whose contents are already listed, which ends cycles. */
  expanded: Set<string>;
}

const item = (link: Inline | string, below: Item[]): Item =>
  below.length > 0 ? [n.paragraph(link), n.list({}, below)] : [n.paragraph(link)];

type Titled = Pick<Section, "title" | "content">;

function link(site: Resolving, page: string, id: string | undefined, { title, content }: Titled): Inline {
  const number = site.ask(sectionNumbersOf, page).get(id ?? "");
  const lead = number ? `${number}. ` : "";
  return knownXref({ page, id }, content ? [...(lead ? [lead] : []), ...content] : lead + title);
}

/** An index that a toctree knows only by its label has nothing in it. The search is its builder's to link to. */
function listSitePage(label: string, title: string | undefined, site: Resolving): Item[] {
  if (label !== "search" || !/^(dir)?html$/.test(site.builder.name)) return [];
  const text = title ?? label;
  const input = { text, content: [n.text(text)], options: { to: title === undefined ? undefined : label } };
  return [item(reference({ kind: "label", shows: "title" }, input), [])];
}

function listEntries(entries: readonly ToctreeEntry[], depth: number, listing: Listing): Item[] {
  const { site, expanded } = listing;
  return entries.flatMap((entry): Item[] => {
    if ("label" in entry) return listSitePage(entry.label, entry.title, site);
    if ("url" in entry) return [item(n.link({ url: entry.url }, entry.title), [])];
    const { page } = entry;
    const expands = depth > 1 && !isIndexPage(site, page) && !expanded.has(page) && expanded.add(page);
    const items = expands
      ? withinTocDepth(site.of(outlines, page)[0]?.items ?? [], site.page(page)?.frontMatter.tocdepth)
      : [];
    return [item(link(site, page, undefined, entry), listOutline(page, items, depth - 1, listing))];
  });
}

function listOutline(page: string, items: readonly OutlineItem[], depth: number, listing: Listing): Item[] {
  const { site, sections, toctrees } = listing;
  if (depth < 1) return [];
  return items.flatMap((part): Item[] => {
    if ("toctree" in part) {
      const toctree = toctrees === "none" ? undefined : site.ask(toctreesOf, page)[part.toctree];
      return toctree && (!toctree.hidden || toctrees === "all")
        ? listEntries(toctree.entries, depth, listing)
        : [];
    }
    if (!sections || (part.isObject && toctrees === "none"))
      return listOutline(page, part.children, depth, listing);
    return [
      item(
        part.isObject
          ? knownXref({ page, id: part.id }, n.inlineCode(part.title))
          : link(site, page, part.id, part),
        listOutline(page, part.children, depth - 1, listing),
      ),
    ];
  });
}

function listNavigation(items: readonly NavigationItem[], depth: number): Item[] {
  if (depth < 1) return [];
  return items.map(({ kind, title, content, page, url, children }) => {
    const head = url
      ? n.link({ url }, title)
      : kind === "page" && page
        ? n.xref({ page }, content ?? title)
        : title;
    return item(head, listNavigation(children, depth - 1));
  });
}

function box(kind: string, title: Inline[], items: Item[]): Block[] {
  const parts = [
    ...(title.length > 0 ? [n.rubric(title)] : []),
    ...(items.length > 0 ? [n.list({}, items)] : []),
  ];
  return parts.length > 0 ? [n.container({ classes: [kind] }, parts)] : [];
}

export function resolveToctree(node: NodeOf<"toctree">, site: Resolving): Block[] {
  const { index, depth = Number.POSITIVE_INFINITY, titlesOnly, includeHidden, children } = node;
  if (index === undefined) return box("toctree", children, listNavigation(site.ask(siteTree).items, depth));
  const page = site.origin(node);
  const toctree = site.ask(toctreesOf, page)[index];
  if (!toctree || toctree.hidden) return [];
  const listing: Listing = {
    site,
    sections: !titlesOnly,
    toctrees: includeHidden ? "all" : "shown",
    expanded: new Set([page]),
  };
  return box("toctree", children, listEntries(toctree.entries, Math.min(depth, MOST_LEVELS), listing));
}

function findSection(items: readonly OutlineItem[], id: string | undefined): Section | undefined {
  for (const part of items) {
    const found = "id" in part ? (part.id === id ? part : findSection(part.children, id)) : undefined;
    if (found) return found;
  }
  return undefined;
}

export function resolveContents(node: NodeOf<"contents">, site: Resolving): Block[] {
  const page = site.origin(node);
  const { items: all = [], titleId } = site.of(outlines, page)[0] ?? {};
  const { depth = Number.POSITIVE_INFINITY, countsTitle } = node;
  const levels = countsTitle && titleId !== undefined ? Math.max(depth - 1, 1) : depth;
  const items = (node.local && findSection(all, node.section)?.children) || all;
  const listing: Listing = { site, sections: true, toctrees: "none", expanded: new Set() };
  return box("contents", node.children, listOutline(page, items, levels, listing));
}

/** A home page that lists the site, for sites that have none. */
export function homePage({ settings }: Site): GeneratedPage {
  return {
    name: settings.root,
    children: [n.heading({ depth: 1 }, settings.title), { type: "toctree", depth: 2, children: [] }],
  };
}
