import { posix } from "node:path";
import { type Block, n } from "@shedu/doctree";
import { type Directive, directive, option, type Page } from "@shedu/engine";
import forward from "../assets/forward.ts?bundle";
import { groupIndex } from "./kinds.js";
import type { ApidocOptions } from "./options.js";
import { describe } from "./render/describe.js";
import { byGroup, describeAll, introduction, underTitles } from "./render/module-blocks.js";
import { inheritanceDiagram, rowTable, summaryTable } from "./render/overviews.js";
import type { Sheet } from "./sheets.js";
import type { Store } from "./store.js";

const sheetTable = (
  sheets: Sheet[],
  titleOf: (sheet: Sheet) => string,
  folder: string,
  page: Page,
): Promise<Block[]> =>
  summaryTable(
    sheets.map((sheet) => ({
      link: [n.role("doc", titleOf(sheet), { to: posix.join("/", folder, sheet.name) })],
      scope: sheet.entry,
      comment: sheet.comment,
    })),
    page,
  );

/** The files and folders of an entry point that introduce themselves. They are not named as if they could be imported. */
async function sourceList(entry: string, store: Store, folder: string, page: Page): Promise<Block[]> {
  const sheets = store
    .contents(page)
    .signposts.filter((name) => posix.dirname(name) === entry)
    .map((name) => store.sheet(name, page))
    .filter(({ comment }) => comment);
  const table = await sheetTable(sheets, ({ name }) => posix.basename(name), folder, page);
  return table.length > 0 ? [n.heading({ depth: 2 }, page.translate("Modules")), ...table] : [];
}

/** The front page's table of the pages under it. */
export const moduleList = (store: Store): Directive =>
  directive({
    argument: option.string("The folder of the generated pages.").default(""),
    async read({ argument: folder }, page) {
      const { outlines } = store.contents(page);
      const blocks: Block[] = [];
      // An entry point without a page has its comment here.
      for (const { name, entry } of store.catalog(page))
        if (name === entry && !outlines.some((outline) => outline.name === name))
          blocks.push(...(await introduction(store.module(name, page).comment, entry, page)));
      const sheets = outlines.map(({ name }) => store.sheet(name, page));
      return [...blocks, ...(await sheetTable(sheets, ({ name }) => name, folder, page))];
    },
  });

/** The body of a generated page. */
export const sheetDirective = (store: Store, { sourceUrl, pages = "" }: ApidocOptions): Directive =>
  directive({
    argument: option.string("The page's name within their folder.").required(),
    async read({ argument }, page) {
      const { entry, comment, subject, rows, items } = store.sheet(argument, page);
      const manner = { sourceUrl, isIndexed: true };
      const head = subject ? await describe(subject, manner, page) : await introduction(comment, entry, page);
      const sources = argument === entry ? await sourceList(entry, store, pages, page) : [];
      if (items.length === 0 && rows.length > 0)
        return [
          ...head,
          ...(await underTitles(rows, 2, page, (own) => rowTable(own, page))),
          ...sources,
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
        ...sources,
      ];
    },
  });
