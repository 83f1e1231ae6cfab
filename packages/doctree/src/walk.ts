import type { Node } from "./nodes.js";

/** Calls `visit` on each node, parents first. Return `false` to pass over a node's children. */
export function walk(nodes: Node | readonly Node[], visit: (node: Node) => unknown): void {
  if (!("type" in nodes)) for (const node of nodes) walk(node, visit);
  else if (visit(nodes) !== false && "children" in nodes) walk(nodes.children, visit);
}

/** The text that a reader sees in some nodes, without their markup. */
export function textOf(nodes: Node | readonly Node[]): string {
  if (!("type" in nodes)) return nodes.map(textOf).join("");
  switch (nodes.type) {
    case "html":
    case "raw":
      return "";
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
