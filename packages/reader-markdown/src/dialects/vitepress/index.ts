import { type Block, type Node, type NodeOf, n, type Root } from "@shedu/doctree";
import type { BlockRule, Dialect } from "../../dialect.js";
import type { MarkdownOptions } from "../../options.js";
import type { Reading } from "../../reading.js";
import { trailingLabels } from "../../scan/labels.js";
import { attributeList, placeAttributeLists } from "../common/attribute-lists.js";
import { anchorHeadings } from "../common/headings.js";
import { displayMath, doubleDollars, loneMath } from "../common/maths.js";
import { contentsRule } from "../common/rules.js";
import { singleDollars } from "../common/single-dollars.js";
import { originOf } from "../common/snippets-in-text.js";
import { admonitionOf, containers, isAdmonition } from "../web/containers.js";
import { emoji } from "../web/emoji.js";
import { finishHeading } from "../web/headings.js";
import { blockElement, inlineElement, inlineTag } from "../web/templates.js";
import { ANCHORS } from "./anchors.js";
import { finishCode } from "./code.js";
import { layOut } from "./home.js";
import type { VitepressOptions } from "./options.js";
import { include, snippet, withIncludes } from "./snippets.js";
import { tabsOf, tabTitle } from "./tabs.js";
import { interpolation, script, verbatim, vue } from "./vue.js";

/** `> [!TIP] Title`, which GitHub does not read. */
function alertOf(quote: NodeOf<"blockquote">, reading: Reading): Block {
  const [paragraph] = quote.children;
  const text = paragraph?.type === "paragraph" ? paragraph.children[0] : undefined;
  if (text?.type !== "text") return quote;
  const [marker = "", kind = "", title] = /^\[!(\w+)\] *(.*)\n?/.exec(text.value) ?? [];
  if (!isAdmonition(kind.toLowerCase())) return quote;
  text.value = text.value.slice(marker.length);
  return admonitionOf(kind.toLowerCase(), title ? [n.text(title)] : [], quote.children as Block[], reading);
}

/** `{#anchor}` as a paragraph. */
const anchor: BlockRule = {
  starts: "{",
  open({ cursor, isInParagraph }) {
    const id = isInParagraph ? undefined : cursor.match(/\{#([\w-]+)\}[ \t]*(?![^\n])/y)?.[1];
    return id ? { read: () => [n.target({ id })] } : undefined;
  },
};

function convert(node: Node, options: VitepressOptions, reading: Reading): Node[] {
  if (node.type === "code" || node.type === "html")
    node.value = withIncludes(node.value, originOf(node), reading.context);
  if (node.type === "code") finishCode(node, options);
  if (node.type === "link" && node.url.startsWith("/")) node.address = "own";
  if (node.type === "heading") finishHeading(node);
  if (node.type === "blockquote") return [alertOf(node, reading)];
  return node.type === "container" ? tabsOf(node) : [node];
}

function finishText(tree: Root, options: VitepressOptions, reading: Reading): void {
  const visit = (parent: Node): void => {
    if (!("children" in parent)) return;
    const own = placeAttributeLists(parent, reading);
    own.forEach(visit);
    parent.children = own.flatMap((node) => convert(node, options, reading)) as never[];
  };
  visit(tree);
  if (reading.context.kind === "page") layOut(tree);
}

/** What VitePress reads, with its default theme. */
export const dialectOf = ({ vitepress: options = {} }: MarkdownOptions): Dialect => ({
  blocks: [
    snippet,
    include,
    script,
    blockElement(vue),
    contentsRule(/\[\[toc\]\][ \t]*(?![^\n])/iy),
    anchor,
    tabTitle,
    ...(options.math ? [displayMath(trailingLabels)] : []),
  ],
  inlines: [
    ...[verbatim, inlineElement(vue), inlineTag("[:@][a-z]|v-", vue), interpolation, attributeList, emoji],
    ...(options.math ? [doubleDollars, singleDollars] : []),
  ],
  directiveLine: containers(["code-group", "tabs", "raw", "v-pre"]),
  loneLine: options.math ? loneMath(trailingLabels) : undefined,
  descriptionMarkers: "",
  hasHeadingLabels: true,
  hasBareLinks: true,
  finishText: (tree, reading) => finishText(tree, options, reading),
  finishPage: (tree) => void anchorHeadings(tree, ANCHORS),
});
