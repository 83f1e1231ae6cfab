import type { Inline, Node } from "@shedu/doctree";
import { toHtml } from "hast-util-to-html";
import type { MdastDirective } from "./to-mdast.js";

type Element = Extract<Parameters<typeof toHtml>[0], { type: "element" }>;

/** How a remark plugin says what a node is in HTML. */
export interface Hints {
  hName?: string;
  hProperties?: Element["properties"];
  hChildren?: Element["children"];
}

/** Shedu has its own use for these, whatever element a plugin would make of them. */
const KEPT = new Set(["root", "heading", "code", "math", "inlineMath", "listItem", "tableRow", "tableCell"]);

/** A doctree has no `data`. An id and classes have fields of their own, and another element becomes raw HTML. */
export function applyHints(node: Node, hints: Hints, inline: boolean): Node[] {
  if (hints.hName && !KEPT.has(node.type)) return wrapInHtml(node, hints, inline);
  const { id, className = hints.hProperties?.class } = hints.hProperties ?? {};
  if (typeof id === "string") node.id = id;
  if (className) node.classes = [className].flat().flatMap((names) => String(names).split(" "));
  return [node];
}

export function wrapInHtml(node: Node | MdastDirective, hints: Hints, inline: boolean): Node[] {
  const { hName: tagName = "div", hProperties: properties = {}, hChildren } = hints;
  const { position } = node;
  const html = (children: Element["children"]): string =>
    toHtml({ type: "element", tagName, properties, children });
  if (hChildren || !("children" in node) || node.children.length === 0) {
    const children = hChildren ?? ("value" in node ? [{ type: "text" as const, value: node.value }] : []);
    return [{ type: "html", value: html(children), position }];
  }

  const closing = `</${tagName}>`;
  const needsParagraph = !inline && (node.type === "paragraph" || node.type === "leafDirective");
  const content: Node[] = needsParagraph
    ? [{ type: "paragraph", children: node.children as Inline[], position }]
    : node.children;
  for (const child of content) delete child.data;
  return [
    { type: "html", value: html([]).replace(closing, ""), position },
    ...content,
    { type: "html", value: closing, position },
  ];
}
