import { extendHtml, type HtmlPage, markup } from "@shedu/builder-html";
import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import * as v from "valibot";
import styles from "../assets/blog.css?bundle";
import { arrangePosts, collectPosts } from "./arrange.js";
import { blogpost, more } from "./blogpost.js";
import { feedPaths, hasFeeds, writeFeeds } from "./feeds.js";
import { listPages } from "./list-pages.js";
import { postlist, selectedPosts, sortedPosts } from "./postlist.js";
import type { Blog } from "./posts.js";
import { translations } from "./translations.js";

/** The options of `blog()`. */
export interface BlogOptions {
  /** The folder of the lists and feeds. Posts may be anywhere. Defaults to `blog`. */
  path?: string;
  /** The title of the front page and the feeds. */
  title?: string;
  /** For the feeds. */
  description?: string;
  /** The author of posts that name none. */
  author?: string;
  /** Posts to a page of a list. Defaults to 10. */
  pageSize?: number;
  /** Posts in a feed. Defaults to 10; 0 writes no feeds. */
  feedSize?: number;
  /** Builds drafts too. */
  drafts?: boolean;
}

const text = v.optional(v.string());
const count = (least: number): v.GenericSchema<number | undefined, number> =>
  v.optional(v.pipe(v.number(), v.integer(), v.minValue(least)), 10);

const schema = v.strictObject({
  path: v.optional(
    v.pipe(v.string(), v.regex(/^(?!\/)(?!.*(\.\.|\\))/, "expected a folder inside the site")),
    "blog",
  ),
  title: text,
  description: text,
  author: text,
  pageSize: count(1),
  feedSize: count(0),
  drafts: v.optional(v.boolean(), false),
});

function announceFeeds(page: HtmlPage, blog: Blog): void {
  if (!hasFeeds(page.output, blog)) return;
  const title = blog.title ?? page.output.settings.title;
  for (const [format, path] of Object.entries(feedPaths(blog))) {
    page.head.push(
      markup`<link rel="alternate" type="application/${format}+xml" title="${title}" href="${page.fileUrl(path)}">`,
    );
  }
}

/** Posts, from the `blogpost` directive or from front matter, with their lists and feeds. */
export function blog(options: BlogOptions = {}): Plugin {
  const settings: Blog = checkOptions("blog()", schema, options);
  return definePlugin({
    name: "blog",
    options,
    directives: { blogpost: blogpost(settings), more, postlist: postlist(settings) },
    queries: [selectedPosts, sortedPosts],
    hooks: [extendHtml({ styles: [styles], page: (page) => announceFeeds(page, settings) })],
    translations,
    read: (tree, page) => arrangePosts(tree, settings, page),
    collect: (_, page) => collectPosts(page),
    generate: (site) => listPages(settings, site),
    writeSite: (output) => writeFeeds(settings, output),
  });
}
