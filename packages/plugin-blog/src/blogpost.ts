import { type BaseNode, type Block, type Inline, n } from "@shedu/doctree";
import { type Directive, directive, InputError, type OptionType, option } from "@shedu/engine";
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

export const date: OptionType<PostDate, never> = option
  .custom(
    "a date such as 2024-01-31 or 2024-01-31T09:30+01:00",
    parseDate,
    "When it was published. A time without an offset is UTC.",
  )
  .required();

/** A name given twice counts once. */
export const distinct = (names: string[] = []): string[] =>
  names.filter((name, index) => names.findIndex((other) => slugOf(other) === slugOf(name)) === index);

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
      tags: option.list("More keywords, likewise."),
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
      const { date, author, categories, keywords = [], tags = [] } = options;
      const details = {
        date,
        author,
        categories: distinct(categories),
        keywords: distinct([...keywords, ...tags]),
      };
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
