import { type Node, type NodeOf, n, type Root } from "@shedu/doctree";
import { type Reading, warn } from "../../reading.js";
import { spanOf } from "../../source.js";
import { applyAttributes, isPending } from "../common/attributes.js";
import { recordTypography } from "../common/typography.js";
import { undoGithubSyntax } from "./github-syntax.js";
import { readHtml } from "./html.js";
import { readLink } from "./links.js";
import type { Has, MystOptions } from "./options.js";

const HOLDS_BLOCKS = new Set([
  "root",
  "blockquote",
  "listItem",
  "container",
  "directive",
  "admonition",
  "definitionDescription",
  "footnoteDefinition",
]);

const SYMBOLS = new Map(Object.entries({ "(c)": "©", "(r)": "®", "(tm)": "™", "+-": "±" }));

const replaceSymbols = (text: string): string =>
  text
    .replace(/\((?:c|r|tm)\)|\+-/gi, (typed) => SYMBOLS.get(typed.toLowerCase()) ?? typed)
    .replace(/([?!])\1{3,}/g, "$1$1$1")
    .replace(/,{2,}/g, ",");

function placeAttributes(siblings: Node[], has: Has, reading: Reading): Node[] {
  const takers = has("attrs_inline") ? ["image", "link", "inlineCode", "span"] : ["image"];
  const nodes: Node[] = [];
  for (const [index, node] of siblings.entries()) {
    const [before, after] = [nodes.at(-1), siblings[index + 1]];
    if (!isPending(node)) nodes.push(node);
    else if (node.typed !== undefined) {
      if (before && takers.includes(before.type)) applyAttributes(before, node.attributes, reading);
      else nodes.push({ type: "text", value: node.typed, position: node.position });
    } else if (isPending(after)) {
      after.attributes.unshift(...node.attributes);
      after.children ??= node.children;
    } else {
      if (after) applyAttributes(after, node.attributes, reading);
      else warn(reading, spanOf(node).start, "bad-attribute", "No block follows these attributes.");
      (after?.type === "blockquote" ? after.children : nodes).push(...(node.children ?? []));
    }
  }
  return nodes;
}

const asGlossary = (list: NodeOf<"definitionList">): Node => ({
  ...n.directive("glossary", { body: [list] }),
  position: list.position,
});

/** To Sphinx, `$$` is the directive, in which `&` and `\\` need no environment. */
const asMathDirective = ({ value, labels, classes, position }: NodeOf<"math">): Node => ({
  ...n.directive("math", { body: value, options: { name: labels?.[0], class: classes?.join(" ") } }),
  position,
});

/** `description lang=en` and `property=og:title` are keys too. */
function addMeta(tree: Root, { htmlMeta = {} }: MystOptions): void {
  for (const [name, value] of Object.entries(htmlMeta))
    tree.frontMatter = {
      [name.replace(/^(?:name|property|http-equiv)=|\s.*/g, "")]: value,
      ...tree.frontMatter,
    };
}

function addTitle(tree: Root): void {
  const { frontMatter: { title } = {}, position } = tree;
  if (typeof title === "string") tree.children.unshift({ ...n.heading({ depth: 1 }, title), position });
}

/** Gives MyST's meaning to what CommonMark and GFM have read. */
export function finishText(tree: Root, options: MystOptions, has: Has, reading: Reading): void {
  const convert = (node: Node, isBlock: boolean): Node[] => {
    if (node.type === "directive" && node.argumentContent)
      node.argumentContent = visit(node.argumentContent, false) as typeof node.argumentContent;
    if ("children" in node) node.children = visit(node.children, HOLDS_BLOCKS.has(node.type)) as never[];
    if (node.type === "code" && options.numberCodeBlocks?.includes(node.lang ?? "")) node.firstLine ??= 1;
    if (node.type === "definitionList" && node.classes?.includes("glossary")) return [asGlossary(node)];
    if (node.type === "math" && !node.value.startsWith("\\begin")) return [asMathDirective(node)];
    if (node.type === "html") return readHtml(node, isBlock, has, reading) ?? [node];
    return (
      undoGithubSyntax(node, has, reading) ?? [node.type === "link" ? readLink(node, options, reading) : node]
    );
  };
  const visit = (nodes: Node[], areBlocks: boolean): Node[] =>
    (nodes.some(isPending) ? placeAttributes(nodes, has, reading) : nodes).flatMap((node) =>
      convert(node, areBlocks),
    );

  convert(tree, true);
  if (reading.context.kind === "page") addMeta(tree, options);
  if (reading.context.kind === "page" && options.titleToHeader) addTitle(tree);
  const { smartQuotes = true } = options;
  recordTypography(tree, reading.context, {
    isWanted: (sign) => smartQuotes || has(/["']/.test(sign) ? "smartquotes" : "replacements"),
    replace: has("replacements") ? replaceSymbols : undefined,
  });
}
