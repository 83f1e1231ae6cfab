import { type Block, type Inline, type NodeOf, n } from "@shedu/doctree";
import type { GeneratedPage, Resolving, Site } from "@shedu/engine";
import { type OutlineItem, outlines, type Section } from "./outline.js";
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

function link(site: Resolving, page: string, id: string | undefined, title: string): Inline {
  const number = site.ask(sectionNumbersOf, page).get(id ?? "");
  return n.xref({ page, id }, number ? `${number}. ${title}` : title);
}

function listEntries(entries: readonly ToctreeEntry[], depth: number, listing: Listing): Item[] {
  const { site, expanded } = listing;
  return entries.map((entry) => {
    if ("url" in entry) return item(n.link({ url: entry.url }, entry.title), []);
    const { page, title } = entry;
    const expands = depth > 1 && !expanded.has(page) && expanded.add(page);
    return item(
      link(site, page, undefined, title),
      expands ? listOutline(page, site.of(outlines, page)[0]?.items ?? [], depth - 1, listing) : [],
    );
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
          ? n.xref({ page, id: part.id }, n.inlineCode(part.title))
          : link(site, page, part.id, part.title),
        listOutline(page, part.children, depth - 1, listing),
      ),
    ];
  });
}

function listNavigation(items: readonly NavigationItem[], depth: number): Item[] {
  if (depth < 1) return [];
  return items.map(({ kind, title, page, url, children }) => {
    const head = url ? n.link({ url }, title) : kind === "page" && page ? n.xref({ page }, title) : title;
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
  const all = site.of(outlines, page)[0]?.items ?? [];
  const items = (node.local && findSection(all, node.section)?.children) || all;
  const listing: Listing = { site, sections: true, toctrees: "none", expanded: new Set() };
  return box(
    "contents",
    node.children,
    listOutline(page, items, node.depth ?? Number.POSITIVE_INFINITY, listing),
  );
}

/** A home page that lists the site, for sites that have none. */
export function homePage({ settings }: Site): GeneratedPage {
  return {
    name: settings.root,
    children: [n.heading({ depth: 1 }, settings.title), { type: "toctree", depth: 2, children: [] }],
  };
}
