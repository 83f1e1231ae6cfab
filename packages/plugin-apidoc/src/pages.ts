import { posix } from "node:path";
import { type Block, n } from "@shedu/doctree";
import type { GeneratedPage, Site } from "@shedu/engine";
import { GROUP_NAMES, GROUPS, isIn } from "./kinds.js";
import type { Outline } from "./sheets.js";
import type { Store } from "./store.js";

/** A front page, the pages of each module, and an index of each kind of export. */
export function apiPages(folder: string, store: Store, site: Site): GeneratedPage[] {
  const { outlines, signposts } = store.contents(site);
  const page = (name: string, title: string, ...body: Block[]): GeneratedPage => ({
    name: posix.join(folder, name),
    children: [n.heading({ depth: 1 }, title), ...body],
  });
  const sheet = (name: string): Block => n.directive("apidoc-page", { argument: name });
  const toctree = (entries: string[], options: { caption?: string; hidden: boolean }): Block =>
    n.directive("toctree", { options: { maxdepth: 1, ...options }, body: entries.join("\n") });
  const labelOf = ({ title, part }: Outline): string =>
    part ? site.translate(part.group) + (part.range ? ` (${part.range})` : "") : title;
  const entryOf = (outline: Outline): string =>
    `${labelOf(outline)} <${posix.join("/", folder, outline.name)}>`;
  const pagesOf = (outline: Outline): GeneratedPage[] => {
    const { name, title, part, children } = outline;
    const below = children.length > 0 ? [toctree(children.map(entryOf), { hidden: true })] : [];
    return [
      page(name, part ? `${title}: ${labelOf(outline)}` : title, ...below, sheet(name)),
      ...children.flatMap(pagesOf),
    ];
  };
  const catalog = store.catalog(site);
  const indexes = GROUP_NAMES.filter((group) =>
    catalog.some(({ items }) => items.some((item) => isIn(group, item))),
  ).map((kind) =>
    page(
      `all-${kind}`,
      site.translate(GROUPS[kind].title),
      n.directive("autosummary", { options: { kind } }),
    ),
  );
  return [
    page(
      "index",
      site.translate("API reference"),
      n.directive("apidoc-modules", { argument: folder }),
      toctree(outlines.map(entryOf), { caption: site.translate("Modules"), hidden: true }),
      toctree(
        indexes.map(({ name }) => `/${name}`),
        { caption: site.translate("Indexes"), hidden: false },
      ),
    ),
    ...outlines.flatMap(pagesOf),
    ...signposts.map((name) => ({
      ...page(name, name, sheet(name)),
      frontMatter: { hidden: true, search: false },
    })),
    ...indexes,
  ];
}
