import type { Root } from "@shedu/doctree";
import type { Output, PageInfo, PageOutput } from "@shedu/engine";
import type { IndexedPage } from "@shedu/search";
import { pageNavigation } from "@shedu/standard";
import { renderContent } from "./content/render-content.js";
import { layOut } from "./layout/document.js";
import { layoutOf } from "./layout/page-layouts.js";
import { pagePath, relativeLinks } from "./links.js";
import { nextStage } from "./next-stage.js";
import { addToSearch } from "./search/index-page.js";
import type { Extra } from "./site/extras.js";
import { optionsOf } from "./site-options.js";

/** What a page hands to `writeSite`. */
export interface PageResult {
  extras: Extra[];
  search?: IndexedPage;
}

/** Writes a tree as a whole document. Returns the extra styles that it needs. */
export async function writeDocument(tree: Root, info: PageInfo, output: Output): Promise<Extra[]> {
  const links = relativeLinks(output.settings, info.name);
  const content = await renderContent(tree, { output, page: info.name, links, themed: true });
  if (layoutOf(info)) content.extras.push("wide");
  await nextStage();
  const navigation = output.ask(pageNavigation, info.name);
  output.write(
    pagePath(output.settings, info.name),
    await layOut({ info, tree, content, links, navigation, options: optionsOf(output), output }),
  );
  return content.extras;
}

export async function writePage(tree: Root, output: PageOutput): Promise<PageResult> {
  const name = output.pageName;
  const info = output.page(name) ?? { name, title: name, frontMatter: {} };
  const extras = await writeDocument(tree, info, output);
  await nextStage();
  return { extras, search: await addToSearch(tree, info, output) };
}
