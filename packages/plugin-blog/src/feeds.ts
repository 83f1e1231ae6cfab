import { posix } from "node:path";
import { pageUrl, renderHtml } from "@shedu/builder-html";
import { type Node, type Root, walk } from "@shedu/doctree";
import type { Fact, SiteOutput } from "@shedu/engine";
import { selectedPosts } from "./postlist.js";
import { type Blog, POST_END, type Post } from "./posts.js";

export const feedPaths = ({ path }: Blog): { rss: string; atom: string } => ({
  rss: posix.join(path, "rss.xml"),
  atom: posix.join(path, "atom.xml"),
});

/** XML has no way to write these. */
const forXml = (text: string): string =>
  text.replace(/[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, "\uFFFD");

/** What follows a post's heading and byline. */
function bodyOf(tree: Root, { id, isPage }: Post): Root {
  let children: Node[] = [];
  walk(tree, (parent) => {
    const siblings: Node[] = "children" in parent ? parent.children : [];
    const start = siblings.findIndex((node) => node.id === id);
    if (start < 0) return;
    const end = siblings.findIndex(
      (node, index) => !isPage && index > start && node.classes?.includes(POST_END),
    );
    children = siblings.slice(start + 2, end < 0 ? undefined : end);
  });
  return { type: "root", children: children as Root["children"] };
}

async function contentOf({ page, value }: Fact<Post>, output: SiteOutput): Promise<string> {
  const tree = await output.treeOf(page);
  return tree ? forXml(await renderHtml(bodyOf(tree, value), output, { page, absolute: true })) : "";
}

async function write(latest: readonly Fact<Post>[], blog: Blog, output: SiteOutput): Promise<void> {
  const { generateAtomFeed, generateRssFeed } = await import("./feed-formats.js");
  const { settings } = output;
  const entries = [];
  for (const post of latest) {
    const { title, id, isPage, date, author = blog.author, categories } = post.value;
    const link = pageUrl(settings, post.page, isPage ? undefined : id);
    const content = await output.cache(["post", post.page, id, isPage], () => contentOf(post, output));
    entries.push({
      title: forXml(title),
      link,
      date: new Date(date.instant),
      author: author && forXml(author),
      categories: categories.map(forXml),
      content,
    });
  }
  const paths = feedPaths(blog);
  const self = (path: string): string => `${settings.url}${encodeURI(path)}`;
  const title = blog.title ?? settings.title;
  const home = pageUrl(settings, posix.join(blog.path, "index"));
  const updated = entries[0]?.date ?? new Date(0);

  const rss = generateRssFeed({
    title,
    link: home,
    description: blog.description ?? title,
    language: settings.language,
    atom: { links: [{ href: self(paths.rss), rel: "self", type: "application/rss+xml" }] },
    items: entries.map(({ title, link, date, author, categories, content }) => ({
      title,
      link,
      guid: { value: link, isPermaLink: true },
      pubDate: date,
      description: content,
      categories: categories.map((name) => ({ name })),
      ...(author && { dc: { creators: [author] } }),
    })),
  });
  const atom = generateAtomFeed({
    id: home,
    title: { value: title },
    updated,
    authors: [{ name: blog.author ?? settings.title }],
    links: [
      { href: self(paths.atom), rel: "self" },
      { href: home, rel: "alternate" },
    ],
    entries: entries.map(({ title, link, date, author, categories, content }) => ({
      id: link,
      title: { value: title },
      updated: date,
      published: date,
      links: [{ href: link, rel: "alternate" }],
      content: { value: content, type: "html" },
      categories: categories.map((term) => ({ term })),
      ...(author && { authors: [{ name: author }] }),
    })),
  });
  output.write(paths.rss, rss);
  output.write(paths.atom, atom);
}

/** Feeds need absolute addresses, so a site without a `url` has none. */
export const hasFeeds = (
  { settings, builder }: Pick<SiteOutput, "settings" | "builder">,
  blog: Blog,
): boolean => /^(dir)?html$/.test(builder.name) && settings.url !== undefined && blog.feedSize > 0;

export async function writeFeeds(blog: Blog, output: SiteOutput): Promise<void> {
  if (!hasFeeds(output, blog)) return;
  await output.cache("feeds", () =>
    write(output.ask(selectedPosts, JSON.stringify({ offset: 0, limit: blog.feedSize })), blog, output),
  );
}
