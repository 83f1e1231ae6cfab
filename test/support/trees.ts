import { type Node, type NodeOf, textOf, walk } from "shedu";

/** The nodes of one type, in document order. */
export function select<Type extends Node["type"]>(tree: Node | Node[], type: Type) {
  const found: NodeOf<Type>[] = [];
  walk(tree, (node) => {
    if (node.type === type) found.push(node as NodeOf<Type>);
  });
  return found;
}

export const textsOf = (tree: Node, type: Node["type"]) => select(tree, type).map((node) => textOf(node));

/** Each link within the site, as `text → page#anchor`. */
export const xrefsOf = (tree: Node) =>
  select(tree, "xref").map((node) => `${textOf(node)} → ${node.page}${node.anchor ? `#${node.anchor}` : ""}`);

/** A nested list as indented lines of text. */
export function outlineOf(node: Node, indent = ""): string[] {
  if (node.type === "paragraph") return [indent.slice(2) + textOf(node)];
  return "children" in node
    ? node.children.flatMap((child) => outlineOf(child, node.type === "list" ? `${indent}  ` : indent))
    : [];
}

export const cellsOf = (tree: Node) =>
  select(tree, "gridRow").map((row) => row.children.map((cell) => textOf(cell)));

/** An image of a given size. */
export const svg = (width: number, height: number) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"></svg>`;
