import { type Block, type Inline, n } from "@shedu/doctree";
import { type Directive, directive, type Fact, option, query, type Resolving } from "@shedu/engine";
import {
  type Blog,
  byline,
  excerpts,
  GROUPINGS,
  type Grouping,
  newestFirst,
  type Post,
  slugOf,
} from "./posts.js";

type Selection = Partial<Record<Grouping, string>> & { offset: number; limit?: number };

export const sortedPosts = query("shedu/blog-sorted", newestFirst);

/** Asked with a `Selection` as JSON, so that a list is redone only when its own posts change. */
export const selectedPosts = query("shedu/blog-selected", (facts, json) => {
  const { offset, limit = Number.POSITIVE_INFINITY, ...wanted }: Selection = JSON.parse(json);
  const filters = Object.entries(wanted).map(
    ([grouping, name]) => [GROUPINGS[grouping as Grouping], slugOf(name)] as const,
  );
  const matches = ({ value }: Fact<Post>): boolean =>
    filters.every(([{ of }, slug]) => of(value).some((name) => slugOf(name) === slug));
  return facts
    .ask(sortedPosts)
    .filter(matches)
    .slice(offset, offset + limit);
});

const linkTo = ({ page, value: { id, isPage } }: Fact<Post>, text: string): Inline =>
  n.xref({ page, id: isPage ? undefined : id }, text);

function preview(post: Fact<Post>, blog: Blog, site: Resolving): Block {
  const { page, value } = post;
  const { blocks = [], isWhole } = site.of(excerpts, page).find(({ id }) => id === value.id) ?? {};
  const onward = isWhole ? [] : [n.paragraph(linkTo(post, site.translate("Read more")))];
  return n.container({ classes: ["post-preview"] }, [
    n.rubric(linkTo(post, value.title)),
    byline(value, blog, site),
    ...blocks,
    ...onward,
  ]);
}

export const postlist = (blog: Blog): Directive =>
  directive({
    description: "Lists posts, newest first.",
    argument: option.integer("The most to list.", { min: 1 }),
    options: {
      category: option.string("Lists only the posts in this category."),
      keyword: option.string("Lists only the posts with this keyword."),
      tag: option.string("Another name for `keyword`."),
      month: option.custom(
        "a month such as 2024-01",
        (text) => /^\d{4}-\d\d$/.exec(text)?.[0],
        "Lists only the posts of this month.",
      ),
      limit: option.integer("The most to list, if that is not the argument.", { min: 1 }),
      offset: option.integer("How many to pass over.", { min: 0 }).default(0),
      excerpts: option.flag("Shows each post's byline and excerpt."),
    },
    resolve({ argument, options: { excerpts: showsExcerpts, tag, keyword = tag, ...selection } }, site) {
      const chosen = site.ask(
        selectedPosts,
        JSON.stringify({ ...selection, keyword, limit: argument ?? selection.limit }),
      );
      if (showsExcerpts) return chosen.map((post) => preview(post, blog, site));
      const lines = chosen.map((post) =>
        n.paragraph([`${post.value.date.day} `, linkTo(post, post.value.title)]),
      );
      return lines.length > 0 ? n.list({ classes: ["post-list"] }, lines) : [];
    },
  });
