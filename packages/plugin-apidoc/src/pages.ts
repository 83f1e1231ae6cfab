import { posix } from "node:path";
import { type Block, n } from "@shedu/doctree";
import { type Directive, directive, type GeneratedPage, option, type Site } from "@shedu/engine";
import { GROUP_NAMES, GROUPS, isIn } from "./kinds.js";
import { commentBlocks } from "./render/comment-blocks.js";
import { inScope } from "./render/describe.js";
import { summaryTable } from "./render/overviews.js";
import type { Store } from "./store.js";

/** The front page's table of modules. An entry point that only re-exports has no page, so its comment goes here. */
export const moduleList = (store: Store): Directive =>
  directive({
    argument: option.string("The folder of the generated pages.").default(""),
    async read({ argument: folder }, page) {
      const modules = store.catalog(page).map(({ name }) => store.module(name, page));
      const blocks: Block[] = [];
      for (const { entry, comment } of modules.filter(({ items }) => items.length === 0))
        blocks.push(...(await inScope(entry, page, () => commentBlocks(comment, undefined, page))));
      const rows = modules
        .filter(({ items }) => items.length > 0)
        .map(({ name, entry, comment }) => ({
          link: n.role("doc", name, { to: posix.join("/", folder, name) }),
          scope: entry,
          comment,
        }));
      return [...blocks, ...(await summaryTable(rows, page))];
    },
  });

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
  const toctree = (caption: string, pages: GeneratedPage[], hidden = false): Block =>
    n.directive("toctree", {
      options: { maxdepth: 1, hidden, caption: site.translate(caption) },
      body: pages.map(({ name }) => `/${name}`).join("\n"),
    });
  return [
    page(
      "index",
      site.translate("API reference"),
      n.directive("apidoc-modules", { argument: folder }),
      toctree("Modules", modules, true),
      toctree("Indexes", indexes),
    ),
    ...modules,
    ...indexes,
  ];
}
