import { type Inline, n } from "@shedu/doctree";
import { type Directive, directive, option } from "@shedu/engine";
import { octicon } from "./icons.js";
import { classesOf, classList, color } from "./options.js";

export const articleInfo: Directive = directive({
  description: "A line that says who wrote a page, when, and how long it is.",
  options: {
    author: option.string("Who wrote it."),
    date: option.string("When."),
    "read-time": option.string("How long it takes to read."),
    avatar: option.uri("A picture of the author."),
    "avatar-alt": option.string("Its alternative text."),
    "avatar-link": option.uri("Where it leads."),
    "avatar-outline": color,
    "class-container": classesOf("the line"),
    "class-avatar": classesOf("the picture"),
  },
  async read({ options }, page) {
    const { avatar, author, "avatar-link": url, "avatar-outline": outline } = options;
    const items: Inline[][] = [];
    if (avatar) {
      const classes = classList("sd-avatar-sm", outline && `sd-outline-${outline}`, options["class-avatar"]);
      // A link needs a name.
      const picture = n.image({
        url: avatar,
        alt: options["avatar-alt"] ?? (url ? (author ?? url) : ""),
        classes,
      });
      items.push([url ? n.link({ url }, picture) : picture]);
    }
    if (author) items.push(await page.parseInline(author));
    for (const [icon, text] of Object.entries({ calendar: options.date, clock: options["read-time"] }))
      if (text)
        items.push([...octicon(icon, page, "1em", "sd-summary-icon"), ...(await page.parseInline(text))]);
    return n.container(
      { classes: classList("sd-article-info", options["class-container"]) },
      items.map(n.paragraph),
    );
  },
});
