import { posix } from "node:path";
import { type Block, n } from "@shedu/doctree";
import type { GeneratedPage, Site } from "@shedu/engine";
import { GROUP_NAMES, GROUPS, isIn } from "./kinds.js";
import type { Store } from "./store.js";

/** A front page, a page for each module that exports something, and an index of each kind of export. */
export function apiPages(folder: string, store: Store, site: Site): GeneratedPage[] {
  const catalog = store.catalog(site);
  const page = (name: string, title: string, ...body: Block[]): GeneratedPage => ({
    name: posix.join(folder, name),
    children: [n.heading({ depth: 1 }, title), ...body],
  });
  const modules = catalog
    .filter(({ items }) => items.length > 0)
    .map(({ name, entry, items }) => {
      // An entry point's name means all its modules, but its page is for what it declares itself.
      const members = name === entry ? items.map(({ path }) => path.slice(entry.length + 1)) : undefined;
      return page(
        name,
        name.slice(entry.length + 1) || name,
        n.directive("automodule", { argument: name, options: { depth: 2, members } }),
      );
    });
  const indexes = GROUP_NAMES.filter((group) =>
    catalog.some(({ items }) => items.some((item) => isIn(group, item))),
  ).map((kind) =>
    page(
      `all-${kind}`,
      site.translate(GROUPS[kind].title),
      n.directive("autosummary", { options: { kind } }),
    ),
  );
  const toctree = (caption: string, pages: GeneratedPage[]): Block =>
    n.directive("toctree", {
      options: { maxdepth: 1, caption: site.translate(caption) },
      body: pages.map(({ name }) => `/${name}`).join("\n"),
    });
  return [
    page("index", site.translate("API reference"), toctree("Modules", modules), toctree("Indexes", indexes)),
    ...modules,
    ...indexes,
  ];
}
