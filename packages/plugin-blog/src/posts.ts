import { createHash } from "node:crypto";
import { posix } from "node:path";
import { type Block, type Inline, n } from "@shedu/doctree";
import { type Context, collection, type Fact, type Facts } from "@shedu/engine";
import { naturalOrder } from "@shedu/standard";
import type { PostDate } from "./dates.js";

/** The plugin's options, with their defaults. */
export interface Blog {
  path: string;
  title?: string;
  description?: string;
  author?: string;
  pageSize: number;
  feedSize: number;
  drafts: boolean;
}

/** What an author says of a post. */
export interface PostDetails {
  date: PostDate;
  author?: string;
  categories: string[];
  keywords: string[];
}

export interface Post extends PostDetails {
  title: string;
  /** The id of its heading. */
  id: string;
  /** Whether it is the whole of its page. */
  isPage: boolean;
}

/** The class of the mark after a post that is only a part of its page. */
export const POST_END = "post-end";

export const posts = collection<Post>("shedu/blog-posts");

/** Apart from the posts, so that editing an excerpt redoes only the lists that show it. */
export const excerpts = collection<{ id: string; blocks: Block[]; isWhole: boolean }>("shedu/blog-excerpts");

/** Of posts at one instant, the first by page name and then by place comes first. */
export const newestFirst = (facts: Facts): Fact<Post>[] =>
  facts
    .all(posts)
    .sort(
      (left, right) =>
        right.value.date.instant - left.value.date.instant || naturalOrder(left.page, right.page),
    );

/** The ways in which posts are grouped. */
export const GROUPINGS = {
  category: { heading: "Categories", of: (post: PostDetails): string[] => post.categories },
  keyword: { heading: "Keywords", of: (post: PostDetails): string[] => post.keywords },
  month: { heading: "Months", of: (post: PostDetails): string[] => [post.date.day.slice(0, 7)] },
} as const;

export type Grouping = keyof typeof GROUPINGS;

/** A safe file name that keeps `C`, `C#` and `C++` apart, and merges names that differ only in case. */
export function slugOf(name: string): string {
  const spaced = name.trim().toLowerCase().replace(/\s+/g, "-");
  const slug = spaced.replace(
    /[^\p{Letter}\p{Mark}\p{Number}-]/gu,
    (symbol) => `_${symbol.codePointAt(0)?.toString(16)}`,
  );
  return Buffer.byteLength(slug) <= 120
    ? slug
    : `${[...slug].slice(0, 24).join("")}-${createHash("sha1").update(slug).digest("hex").slice(0, 8)}`;
}

export const groupPage = ({ path }: Blog, grouping: Grouping, name: string): string =>
  posix.join(path, grouping, slugOf(name));

export const joined = (items: Array<Array<string | Inline>>, separator: string): Array<string | Inline> =>
  items.filter((item) => item.length > 0).flatMap((item, index) => (index > 0 ? [separator, ...item] : item));

/** The line under a post's title: its date, author, categories and keywords. */
export function byline(post: PostDetails, blog: Blog, context: Context): Block {
  const links = (grouping: Grouping, prefix: string): Array<string | Inline> =>
    joined(
      GROUPINGS[grouping]
        .of(post)
        .map((name) => [n.xref({ page: groupPage(blog, grouping, name) }, prefix + name)]),
      prefix ? " " : ", ",
    );
  const author = post.author ?? blog.author;
  const by = author ? [context.translate("by %s").replace("%s", () => author)] : [];
  return {
    ...n.paragraph(joined([[post.date.day], by, links("category", ""), links("keyword", "#")], " · ")),
    classes: ["byline"],
  };
}
