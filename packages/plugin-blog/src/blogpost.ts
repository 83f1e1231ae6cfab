import { type BaseNode, type Block, type Inline, type Json, n, type Place, type Root } from "@shedu/doctree";
import { type Directive, directive, InputError, type OptionType, option, type Page } from "@shedu/engine";
import { type PostDate, parseDate } from "./dates.js";
import { type Blog, type PostDetails, slugOf } from "./posts.js";

/** A post, until the whole page is there to say how deep its heading is. */
export interface PostNode extends BaseNode {
  type: "blogPost";
  details: PostDetails;
  title: Inline[];
  isBoxed: boolean;
  children: Block[];
}

declare module "@shedu/doctree" {
  interface BlockNodes {
    blogPost: PostNode;
  }
}

const date: OptionType<PostDate, never> = option
  .custom(
    "a date such as 2024-01-31 or 2024-01-31T09:30+01:00",
    parseDate,
    "When it was published. A time without an offset is UTC.",
  )
  .required();

/** A name given twice counts once. */
const distinct = (names: string[] = []): string[] =>
  [...new Map(names.toReversed().map((name) => [slugOf(name), name])).values()].reverse();

/** How many of a page's posts were left out as drafts. */
export const hiddenDrafts = (): { count: number } => ({ count: 0 });

export const blogpost = (blog: Blog): Directive =>
  directive({
    description: "A post. A page may hold several. Lists show its first paragraph, or all before `::more`.",
    argument: "title",
    options: {
      title: option.string("Its title, if that is not the argument."),
      date,
      author: option.string("Who wrote it."),
      categories: option.list("Its categories, separated by commas."),
      keywords: option.list("Its keywords, separated by commas."),
      draft: option.flag("Leaves it out of the site, unless the plugin has `drafts: true`."),
      blog_background: option.flag("Sets its body in a box."),
      label: option.string("Its label, as `name` is."),
      lid: option.string("Its label, likewise."),
    },
    body: "lazy",
    async read({ argument, options, body }, page) {
      if (options.draft && !blog.drafts) return void page.state(hiddenDrafts).count++;
      const title = [...argument, ...(options.title ? await page.parseInline(options.title) : [])];
      if (title.length === 0) throw new InputError("A post needs a title.", { rule: "missing-option" });
      const { date, author, categories, keywords } = options;
      const details = { date, author, categories: distinct(categories), keywords: distinct(keywords) };
      const labels = [options.label ?? [], options.lid ?? []].flat();
      return {
        type: "blogPost",
        details,
        title,
        labels,
        isBoxed: options.blog_background,
        children: await body(),
      };
    },
  });

export const more: Directive = directive({
  description: "Ends the excerpt of a post.",
  read: () => n.target({ classes: ["more"] }),
});

const names = (value: Json | undefined): string[] =>
  distinct(
    (Array.isArray(value) ? value.map(String) : String(value ?? "").split(",")).flatMap(
      (name) => name.trim() || [],
    ),
  );

function placeOfDate(page: Page): Place | undefined {
  const { file } = page;
  const line =
    file === undefined
      ? -1
      : page
          .readText(file)
          .split("\n")
          .findIndex((text) => /^["']?date\b/.test(text));
  return line < 0 ? undefined : { file, line: line + 1, column: 1 };
}

/** A page with a `date` in its front matter is a post, unless that also says `blog: false`. */
export async function frontMatterPost(
  { frontMatter = {} }: Root,
  page: Page,
): Promise<PostDetails | undefined> {
  if (frontMatter.date === undefined || frontMatter.blog === false) return undefined;
  const result = await date["~standard"].validate(frontMatter.date);
  if (result.issues) {
    page.error(`Bad date of a post: ${result.issues[0]?.message}.`, {
      rule: "bad-date",
      at: placeOfDate(page),
    });
    return undefined;
  }
  const author = names(frontMatter.author).join(", ") || undefined;
  return {
    date: result.value,
    author,
    categories: names(frontMatter.categories),
    keywords: names(frontMatter.keywords),
  };
}
