import { posix } from "node:path";
import type { Root } from "@shedu/doctree";
import type { Context, Output, PageInfo } from "@shedu/engine";
import { type IndexedPage, indexPage, type SearchIndex } from "@shedu/search";
import { encodePath, pageAddress } from "../links.js";
import { hasSearch } from "../site-options.js";
import { passagesOf } from "./passages.js";

export const searchIndexOf = ({ settings }: Context): SearchIndex => ({
  folder: "_shedu/search/",
  language: settings.language,
});

const RELEASE_NOTES =
  /(^|\/)(change-?logs?|changes|release[-_ ]?notes|releases|what'?s[-_ ]?new|news)(\/|$)|^history$/i;

const POSTS = /(^|\/)(blog|_?posts)\//i;

/** Release notes and posts mention everything, and are seldom where it is explained. */
function usualBoost({ name, title, frontMatter }: PageInfo): number {
  if (RELEASE_NOTES.test(name) || RELEASE_NOTES.test(title) || POSTS.test(name)) return 0.3;
  return frontMatter.date === undefined ? 1 : 0.7;
}

/** Material for MkDocs spells the keys `search: { boost, exclude }`. A boost of 0 leaves the page out. */
function boostOf(info: PageInfo, context: Context): number {
  const { search, "search-boost": own } = info.frontMatter;
  const { boost = own, exclude } = typeof search === "object" && !Array.isArray(search) ? (search ?? {}) : {};
  if (search === false || exclude === true) return 0;
  if (boost === undefined) return usualBoost(info);
  if (/^\d*\.?\d+$/.test(String(boost))) return Number(boost);
  context.warn(
    `Bad search boost in the front matter: expected a number such as 2 or 0.5, but got ${JSON.stringify(boost)}.`,
    { rule: "front-matter" },
  );
  return 1;
}

/** Adds a page to the search, unless it is not to be found. */
export async function addToSearch(
  tree: Root,
  info: PageInfo,
  output: Output,
): Promise<IndexedPage | undefined> {
  const { name, file, title } = info;
  const isIndex = name === "genindex" && file === undefined;
  const boost = hasSearch(output) && name !== "404" && !isIndex ? boostOf(info, output) : 0;
  if (boost === 0) return undefined;
  const url = encodePath(pageAddress(output.settings, name));
  const fileName = posix.basename(name.replace(/\/index$/, ""));
  return indexPage(
    { url, title, fileName, boost, passages: await passagesOf(tree, title) },
    searchIndexOf(output),
    output,
  );
}
