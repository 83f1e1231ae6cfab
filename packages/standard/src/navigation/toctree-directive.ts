import { n, type Root, textOf, walk } from "@shedu/doctree";
import { type Directive, directive, option, type Page } from "@shedu/engine";
import { firstHeadings, markupOf } from "../references/titles.js";
import { outlineOf, outlines } from "./outline.js";
import { parseLines, toctrees } from "./toctree-entries.js";

const ALL_LEVELS = 99;

const levels = option.custom(
  "no value, or a number of levels",
  (text) => (text === "" || text === "true" ? ALL_LEVELS : /^\d+$/.test(text) ? Number(text) : undefined),
  "Numbers the pages and their sections, to this many levels or to all.",
);

export const toctree: Directive = directive({
  description:
    "Lists the pages under this one, one to a line: a name, a pattern, `Title <name>` or `Title <URL>`.",
  options: {
    caption: option.string("A heading for the list, here and in the sidebar."),
    maxdepth: option.integer("How many levels are listed here. All, by default."),
    hidden: option.flag("Adds the pages to the navigation, but lists nothing here."),
    numbered: levels,
    titlesonly: option.flag("Lists pages, but not their sections."),
    reversed: option.flag("Reverses the order."),
    glob: option.flag("Accepted for Sphinx's sake: patterns always work."),
    includehidden: option.flag("Also lists what the hidden toctrees of these pages hold."),
  },
  body: "raw",
  read: ({
    options: { caption, numbered, reversed, hidden, maxdepth = 0, titlesonly, includehidden },
    body,
  }) => ({
    type: "toctree",
    toctree: { lines: parseLines(body), caption, numbered, reversed, hidden },
    depth: maxdepth > 0 ? maxdepth : undefined,
    titlesOnly: titlesonly,
    includeHidden: includehidden,
    children: caption ? [n.text(caption)] : [],
  }),
});

export const contents: Directive = directive({
  description: "Lists the sections of this page.",
  argument: "markup",
  options: {
    depth: option.integer("How many levels are listed. All, by default.", { min: 1 }),
    local: option.flag(
      "Lists only the subsections of the section that it stands in, and has no title by default.",
    ),
    backlinks: option.choice(["entry", "top", "none"], "Accepted for Sphinx's sake."),
  },
  read: ({ argument, options: { depth, local } }, page) => ({
    type: "contents",
    depth,
    local,
    countsTitle: page.syntax === "rst" && !local,
    children: textOf(argument) || local ? argument : [n.text(page.translate("Contents"))],
  }),
});

/** Collects a page's toctrees, and its outline with their places in it. Headings must have their ids. */
export function collectOutline(tree: Root, page: Page): void {
  let count = 0;
  let section: string | undefined;
  for (const block of tree.children) {
    if (block.type === "heading" && !block.isEnclosed) section = block.id;
    walk(block, (node) => {
      if (node.type === "contents") node.section = section;
      if (node.type === "toctree" && node.toctree) {
        page.collect(toctrees, node.toctree);
        Object.assign(node, { toctree: undefined, index: count++ });
      }
      return node.type !== "paragraph";
    });
  }
  page.collect(outlines, outlineOf(tree));
  const heading = tree.children.find(({ type }) => type === "heading");
  const content = heading && markupOf(heading);
  if (content) page.collect(firstHeadings, content);
}
