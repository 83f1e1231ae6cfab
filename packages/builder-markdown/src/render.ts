import { type Block, type Root, textOf, walk } from "@shedu/doctree";
import type { Render } from "@shedu/writing";
import { gfmToMarkdown } from "mdast-util-gfm";
import { mathToMarkdown } from "mdast-util-math";
import { toMarkdown } from "mdast-util-to-markdown";
import { planAnchors } from "./anchors.js";
import { blocks } from "./blocks.js";
import { linksOf } from "./links.js";

export interface MarkdownPage {
  text: string;
  /** Its part of `llms-full.txt`, whose links start at the top of the output. */
  full: string;
  /** The text of its opening paragraph, unless the page is generated. */
  lead?: string;
}

/** Padding the cells of a table would cost a language model many tokens, and tell it nothing. */
export const serialize = (children: Block[], { padded = false } = {}): string =>
  toMarkdown(
    { type: "root", children },
    {
      bullet: "-",
      rule: "-",
      // Shedu, and others, would read a definition or a directive.
      unsafe: [{ atBreak: true, character: ":" }],
      extensions: [gfmToMarkdown({ tablePipeAlign: padded }), mathToMarkdown()],
    },
  );

function footnoteLabels(tree: Root, prefix: string): Map<string | undefined, string> {
  const labels = new Map<string | undefined, string>();
  const defined = new Set(tree.children.map((node) => node.type === "footnoteDefinition" && node.id));
  walk(tree, (node) => {
    if (node.type === "footnoteReference" && defined.has(node.anchor) && !labels.has(node.anchor))
      labels.set(node.anchor, `${prefix}${labels.size + 1}`);
  });
  return labels;
}

function leadOf({ children }: Root): string | undefined {
  const [first, second] = children.filter(({ type }) => type !== "target");
  const lead = first?.type === "heading" ? second : first;
  return lead?.type === "paragraph" ? textOf(lead) : undefined;
}

export const render: Render<MarkdownPage> = (tree, destination) => {
  const { output, page } = destination;
  const { written, moved } = planAnchors(tree);
  const links = linksOf(destination, moved);
  const shared = { output, outermost: new Set(tree.children) };
  const own = { ...shared, links: links.own, anchors: written, footnotes: footnoteLabels(tree, "") };
  const prefix = `${encodeURIComponent(page).replaceAll("%2F", "/")}-`;
  const full = { ...shared, links: links.full, anchors: new Map(), footnotes: footnoteLabels(tree, prefix) };
  return {
    content: {
      text: serialize(blocks([tree], own), { padded: true }),
      full: serialize(blocks([tree], full)),
      lead: output.page(page)?.file === undefined ? undefined : leadOf(tree),
    },
    moved: [...moved],
  };
};
