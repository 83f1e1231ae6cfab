import { posix } from "node:path";
import { type Block, type Inline, n } from "@shedu/doctree";
import type { GeneratedPage, Site } from "@shedu/engine";
import { alphabeticalOrder } from "@shedu/standard";
import { type Blog, GROUPINGS, type Grouping, groupPage, joined, newestFirst, type Post } from "./posts.js";

/** A list of posts that runs over pages. */
interface Series {
  title: string;
  count: number;
  filter: Partial<Record<Grouping, string>>;
  /** The name of its nth page, counted from 1. */
  pageName(number: number): string;
}

interface Group {
  name: string;
  page: string;
  count: number;
}

const UNLISTED = { hidden: true, search: false };

const archivePage = ({ path }: Blog): string => posix.join(path, "archive");

/** Each is named as its newest post spells it. Months stay newest first. */
function groupsOf(posts: Post[], grouping: Grouping, blog: Blog, language: string): Group[] {
  const groups = new Map<string, Group>();
  for (const name of posts.flatMap(GROUPINGS[grouping].of)) {
    const page = groupPage(blog, grouping, name);
    const group = groups.get(page) ?? { name, page, count: 0 };
    groups.set(page, { ...group, count: group.count + 1 });
  }
  const compare = alphabeticalOrder(language);
  return [...groups.values()].sort(
    (left, right) => compare(left.name, right.name) * (grouping === "month" ? -1 : 1),
  );
}

function pagesOf({ title, count, filter, pageName }: Series, blog: Blog, site: Site): GeneratedPage[] {
  const total = Math.max(1, Math.ceil(count / blog.pageSize));
  return Array.from({ length: total }, (_, index): GeneratedPage => {
    const link = (page: string, phrase: string): Inline[] => [n.xref({ page }, site.translate(phrase))];
    const ways = [
      index > 0 ? link(pageName(index), "Newer posts") : [],
      index + 1 < total ? link(pageName(index + 2), "Older posts") : [],
      link(archivePage(blog), "Archive"),
    ];
    const children: Block[] = [
      n.heading({ depth: 1 }, index > 0 ? `${title} (${index + 1}/${total})` : title),
      n.directive("postlist", {
        options: { ...filter, offset: index * blog.pageSize, limit: blog.pageSize, excerpts: true },
      }),
      { ...n.paragraph(joined(ways, " · ")), classes: ["post-pages"] },
    ];
    return { name: pageName(index + 1), frontMatter: UNLISTED, children };
  });
}

/** The blog's front page and its continuations, a series for each category, keyword and month, and the archive. */
export function listPages(blog: Blog, site: Site): GeneratedPage[] {
  const posts = newestFirst(site).map(({ value }) => value);
  const front = posix.join(blog.path, "index");
  // An author's own front page stays, and the list then starts beside it.
  const pageName = (number: number): string =>
    number === 1 && !site.page(front) ? front : posix.join(blog.path, "page", String(number));
  const main = pagesOf(
    { title: blog.title ?? site.translate("Blog"), count: posts.length, filter: {}, pageName },
    blog,
    site,
  );
  const pages = main.map((page) =>
    page.name === front ? { ...page, frontMatter: { search: false } } : page,
  );

  const archive: Block[] = [n.heading({ depth: 1 }, site.translate("Archive"))];
  for (const grouping of Object.keys(GROUPINGS) as Grouping[]) {
    const groups = groupsOf(posts, grouping, blog, site.settings.language);
    if (groups.length === 0) continue;
    const links = groups.map(({ name, page, count }) => [n.xref({ page }, name), ` (${count})`]);
    archive.push(
      n.heading({ depth: 2 }, site.translate(GROUPINGS[grouping].heading)),
      n.paragraph(joined(links, " · ")),
    );
    for (const { name, page, count } of groups) {
      const series = {
        title: name,
        count,
        filter: { [grouping]: name },
        pageName: (number: number): string => (number === 1 ? page : `${page}/${number}`),
      };
      pages.push(...pagesOf(series, blog, site));
    }
  }
  archive.push(n.heading({ depth: 2 }, site.translate("All posts")), n.directive("postlist"));
  return [...pages, { name: archivePage(blog), frontMatter: UNLISTED, children: archive }];
}
