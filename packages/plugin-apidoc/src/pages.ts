import { posix } from "node:path";
import { type Block, n } from "@shedu/doctree";
import { type Directive, directive, type GeneratedPage, option, type Page, type Site } from "@shedu/engine";
import forward from "../assets/forward.ts?bundle";
import { GROUP_NAMES, GROUPS, groupIndex, isIn } from "./kinds.js";
import type { ApidocOptions } from "./options.js";
import { describe } from "./render/describe.js";
import { byGroup, describeAll, introduction, underTitles } from "./render/module-blocks.js";
import { inheritanceDiagram, rowTable, summaryTable } from "./render/overviews.js";
import type { Outline, Sheet } from "./sheets.js";
import type { Store } from "./store.js";

const sheetTable = (sheets: Sheet[], folder: string, page: Page): Promise<Block[]> =>
  summaryTable(
    sheets.map(({ name, entry, comment }) => ({
      link: [n.role("doc", name, { to: posix.join("/", folder, name) })],
      scope: entry,
      comment,
    })),
    page,
  );

/** The front page's table of modules, and of the files and folders that introduce themselves. */
export const moduleList = (store: Store): Directive =>
  directive({
    argument: option.string("The folder of the generated pages.").default(""),
    async read({ argument: folder }, page) {
      const { outlines, signposts } = store.contents(page);
      const blocks: Block[] = [];
      // An entry point without a page has its comment here.
      for (const { name, entry } of store.catalog(page))
        if (name === entry && !outlines.some((outline) => outline.name === name))
          blocks.push(...(await introduction(store.module(name, page).comment, entry, page)));
      const sheets = [
        ...outlines.map(({ name }) => store.sheet(name, page)),
        ...signposts.map((name) => store.sheet(name, page)).filter(({ comment }) => comment),
      ];
      return [...blocks, ...(await sheetTable(sheets, folder, page))];
    },
  });

/** The body of a generated page. */
export const sheetDirective = (store: Store, { sourceUrl }: ApidocOptions): Directive =>
  directive({
    argument: option.string("The page's name within their folder.").required(),
    async read({ argument }, page) {
      const { entry, comment, subject, rows, items } = store.sheet(argument, page);
      const manner = { sourceUrl, isIndexed: true };
      const head = subject ? await describe(subject, manner, page) : await introduction(comment, entry, page);
      if (items.length === 0 && rows.length > 0)
        return [
          ...head,
          ...(await underTitles(rows, 2, page, (own) => rowTable(own, page))),
          { type: "raw", format: "html", value: `<script>${forward}</script>` },
        ];
      const isPart = argument.includes(".") && !subject && new Set(items.map(groupIndex)).size === 1;
      return [
        ...head,
        ...(await rowTable(byGroup(rows), page)),
        ...inheritanceDiagram(items, page),
        ...(isPart
          ? await describeAll(items, manner, page)
          : await underTitles(items, 2, page, (own) => describeAll(own, manner, page))),
      ];
    },
  });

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
