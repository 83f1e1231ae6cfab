import type { Node } from "./nodes.js";

const isList = Array.isArray as (nodes: Node | readonly Node[]) => nodes is readonly Node[];

function walkAll(nodes: readonly Node[], visit: (node: Node) => unknown): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Node & { children?: Node[] };
    if (visit(node) !== false && node.children) walkAll(node.children, visit);
  }
}

/** Calls `visit` on each node, parents first. Return `false` to pass over a node's children. */
export function walk(nodes: Node | readonly Node[], visit: (node: Node) => unknown): void {
  walkAll(isList(nodes) ? nodes : [nodes], visit);
}

/** The text that a reader sees in some nodes, without their markup. */
export function textOf(nodes: Node | readonly Node[]): string {
  if (isList(nodes)) return nodes.reduce((text, node) => text + textOf(node), "");
  switch (nodes.type) {
    case "html":
    case "raw":
      return "";
    case "deferred":
      return nodes.shown ?? textOf(nodes.children);
    case "break":
      return " ";
    case "image":
    case "imageReference":
      return nodes.alt ?? "";
    default:
      if ("children" in nodes) return textOf(nodes.children);
      return "value" in nodes ? nodes.value : "";
  }
}
