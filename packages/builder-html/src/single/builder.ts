import type { Root } from "@shedu/doctree";
import { defineBuilder, type PageOutput, type SiteOutput } from "@shedu/engine";
import type { NavigationItem } from "@shedu/standard";
import { ownLanguage, pagesInOrder } from "@shedu/writing";
import { customHandlers } from "../content/custom-nodes.js";
import { renderContent } from "../content/render-content.js";
import { layOut } from "../layout/document.js";
import { languageAttributes } from "../layout/language.js";
import { markup, nodesOf, verbatim } from "../markup.js";
import { serialize } from "../serialize.js";
import { writeAssets } from "../site/assets.js";
import { type Extra, writeExtra } from "../site/extras.js";
import { copyUserFiles } from "../site/user-files.js";
import { optionsOf } from "../site-options.js";
import { idWithin, singlePageLinks } from "./links.js";

interface Article {
  html: string;
  extras: Extra[];
}

async function writePage(tree: Root, output: PageOutput): Promise<Article> {
  const page = output.pageName;
  const { nodes, extras } = await renderContent(tree, {
    output,
    page,
    links: singlePageLinks(page),
    themed: true,
  });
  // The root page's language is that of the `main` around them all.
  const { root, language: ofSite } = output.settings;
  const [own, around] = [page, root].map((name) => ownLanguage(output.page(name)?.frontMatter) ?? ofSite);
  const language = languageAttributes(own, around);
  return {
    html: serialize(
      markup`<article class="single-page" id="${idWithin(page)}"${language}>${nodes}</article>\n`,
    ),
    extras,
  };
}

/** The whole navigation, with every branch open. */
function sidebarOf(pages: ReturnType<typeof pagesInOrder>, root: string): NavigationItem[] {
  const sidebar: NavigationItem[] = [];
  for (const { name, title, content, ancestors } of pages.filter(
    (page) => page.isListed && page.name !== root,
  )) {
    let siblings = sidebar;
    for (const ancestor of ancestors) {
      const last = siblings.at(-1);
      const isOpen =
        last?.kind === ancestor.kind &&
        last.page === ancestor.page &&
        (last.page !== undefined || last.title === ancestor.title);
      if (!isOpen) siblings.push({ ...ancestor, children: [] });
      siblings = siblings.at(-1)?.children ?? [];
    }
    siblings.push({ kind: "page", title, content, page: name, children: [] });
  }
  return sidebar;
}

async function writeSite(output: SiteOutput<Article>): Promise<void> {
  const { root, title } = output.settings;
  const pages = pagesInOrder(output);
  const articles = pages.flatMap(({ name }) => output.resultOf(name) ?? []);
  const extras = [...new Set(articles.flatMap((article) => article.extras))];
  const options = { ...optionsOf(output), search: false };
  const document = await layOut({
    info: { name: root, title, frontMatter: output.page(root)?.frontMatter ?? {} },
    tree: { type: "root", children: [] },
    content: { nodes: nodesOf(articles.map(({ html }) => verbatim(html))), extras },
    links: singlePageLinks(root.replace(/.*\//, "")),
    navigation: { sidebar: sidebarOf(pages, root), ancestors: [] },
    options,
    output,
  });
  output.write("index.html", document);
  for (const extra of extras) writeExtra(extra, output);
  writeAssets(output, options);
  await copyUserFiles(output);
}

export const builder = defineBuilder({
  format: "html",
  handles: (type, context) => customHandlers(context).has(type),
  writePage,
  writeSite,
});
