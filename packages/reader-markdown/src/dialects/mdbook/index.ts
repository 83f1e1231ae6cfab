import { type Block, type Node, n, type Root, walk } from "@shedu/doctree";
import type { Dialect } from "../../dialect.js";
import type { MarkdownOptions } from "../../options.js";
import type { Reading } from "../../reading.js";
import { parseFragment } from "../../restore/inlines.js";
import { trailingLabels } from "../../scan/labels.js";
import { components } from "../common/components.js";
import type { Element } from "../common/elements.js";
import { type Anchors, anchorHeadings, labelAsAnchor, settleDepths } from "../common/headings.js";
import { displayMath, doubleDollars, loneMath } from "../common/maths.js";
import { singleDollars } from "../common/single-dollars.js";
import { originOf } from "../common/snippets-in-text.js";
import { texBrackets, texParentheses } from "../common/tex-brackets.js";
import { applyTypography, recordTypography } from "../common/typography.js";
import { hideLines } from "./hidden-lines.js";
import { blockHelper, givenTitles, inlineHelper, withIncludes } from "./includes.js";
import type { MdbookOptions } from "./options.js";

const ANCHORS: Anchors = {
  slugOf: (title) =>
    title
      .toLowerCase()
      .replace(/\s/g, "-")
      .replace(/[^\p{Alphabetic}\p{N}_-]/gu, ""),
};

/** A preprocessor's element has words for the reader in its attributes, so those make a caption. */
function captioned({ name, attributes }: Element, children: Block[], reading: Reading): Block[] {
  const { source } = reading;
  const values = attributes.flatMap(({ start, end, value }) => {
    const quote = Number(/["']/.test(source.text.charAt(end - 1)));
    const valueStart = source.text.indexOf("=", start) + 1 + quote;
    return value ? [parseFragment(source.linesOf({ start: valueStart, end: end - quote }), reading)] : [];
  });
  const words = values.flatMap((value, index) => [index > 0 ? " · " : " ", ...value]);
  return values.length > 0 ? [...children, n.paragraph(n.emphasis([name, ...words]))] : children;
}

function finishNode(node: Node, options: MdbookOptions, { context }: Reading): void {
  if (node.type === "heading") labelAsAnchor(node);
  if (node.type === "footnoteDefinition") node.id = `footnote-${node.label ?? node.identifier}`;
  if (node.type === "code" || node.type === "html" || node.type === "inlineCode")
    node.value = withIncludes(node.value, originOf(node), context);
  if (node.type === "code") hideLines(node, options.hideLines);
  if (node.type === "html")
    node.value = node.value.replace(/(?<=<div class=["'])warning(?=["'])/, "admonition warning");
}

function finishText(tree: Root, options: MdbookOptions, reading: Reading): void {
  const { context } = reading;
  walk(tree, (node) => finishNode(node, options, reading));
  const title = context.state(givenTitles).at(-1);
  if (title && context.kind === "page") tree.frontMatter = { ...tree.frontMatter, title };
  if (options.smartPunctuation !== false) recordTypography(tree, context, { isWanted: () => true });
}

/** What mdBook reads. */
export const dialectOf = ({ mdbook: options = {} }: MarkdownOptions): Dialect => ({
  blocks: [
    blockHelper,
    components(captioned),
    ...(options.math ? [texBrackets("\\\\"), displayMath(trailingLabels)] : []),
  ],
  inlines: [
    inlineHelper,
    ...(options.math ? [texParentheses("\\\\"), doubleDollars] : []),
    ...(options.math === "dollars" ? [singleDollars] : []),
  ],
  loneLine: options.math ? loneMath(trailingLabels) : undefined,
  descriptionMarkers: ":",
  hasHeadingLabels: true,
  hasBareLinks: true,
  finishText: (tree, reading) => finishText(tree, options, reading),
  finishPage(tree, page) {
    settleDepths(tree);
    anchorHeadings(tree, ANCHORS);
    applyTypography(tree, page);
  },
});
