import { type Node, n, type Root } from "@shedu/doctree";
import type { Reading } from "../../reading.js";
import { spanOf } from "../../source.js";
import { placeAttributeLists } from "../common/attribute-lists.js";
import { originOf } from "../common/snippets-in-text.js";
import { recordTypography } from "../common/typography.js";
import { joinTabs } from "./boxes.js";
import { annotated, readCodeOptions, readInlineLanguage } from "./code.js";
import { titleOfFile } from "./headings.js";
import { withItemIndent } from "./indented.js";
import { readAddress, readButton } from "./links.js";
import type { Has, MkdocsOptions } from "./options.js";
import { warnOfOtherIncludes } from "./other-includes.js";
import { captioned } from "./slash-blocks.js";
import { snippetBlocks, withSnippets } from "./snippets.js";
import { withSymbols } from "./symbols.js";

const START = { line: 1, column: 1 };

/** Makes one block of two where the second explains the first. */
function joinPairs(siblings: Node[]): Node[] {
  const nodes: Node[] = [];
  for (const node of siblings) {
    const last = nodes.at(-1);
    const pair = last && (annotated(last, node) ?? captioned(last, node));
    if (pair) nodes.pop();
    nodes.push(pair ?? node);
  }
  return nodes;
}

function convert(
  node: Node,
  { snippets = {} }: MkdocsOptions,
  has: Has,
  { source, context }: Reading,
): Node[] {
  const { position } = node;
  switch (node.type) {
    case "code":
    case "html":
      if (node.type === "code") warnOfOtherIncludes(node, context);
      if (has("snippets")) node.value = withSnippets(node.value, originOf(node), snippets, context);
      if (node.type === "code") readCodeOptions(node, context);
      break;
    case "inlineCode":
      if (has("inlinehilite")) readInlineLanguage(node);
      break;
    case "image":
    case "link":
      // `[](){#name}` is how an anchor is made.
      if (node.type === "link" && !node.url && node.children.length === 0) return [n.target({ id: node.id })];
      if (node.type === "link") readButton(node);
      readAddress(node, context);
      break;
    case "footnoteDefinition":
      node.id = `fn:${node.label ?? node.identifier}`;
      break;
    case "delete":
      if (source.text.startsWith("~~", spanOf(node).start)) break;
      return [n.text("~"), ...node.children, n.text("~")];
    case "text":
      if (!has("nl2br")) break;
      return node.value
        .split(/(\n)/)
        .map((value) => (value === "\n" ? { type: "break", position } : { ...node, value }));
  }
  return [node];
}

/** Gives Python-Markdown's meaning to what CommonMark and GFM have read. */
export function finishText(tree: Root, options: MkdocsOptions, has: Has, reading: Reading): void {
  const { context } = reading;
  const visit = (parent: Node): void => {
    if (!("children" in parent)) return;
    const own =
      parent.type === "listItem" ? withItemIndent(parent, reading) : placeAttributeLists(parent, reading);
    own.forEach(visit);
    const converted = own.flatMap((node) => convert(node, options, has, reading));
    parent.children = joinPairs(joinTabs(converted, options.linkTabs ? "tab" : undefined)) as never[];
  };
  visit(tree);
  if (has("smarty") || has("smartsymbols"))
    recordTypography(tree, context, {
      isWanted: () => has("smarty"),
      replace: has("smartsymbols") ? withSymbols : undefined,
    });
  if (context.kind !== "page") return;
  tree.fallbackTitle = titleOfFile(context.pageName);
  for (const path of options.snippets?.append ?? [])
    tree.children.push(...snippetBlocks(path, START, options.snippets ?? {}, context));
}
