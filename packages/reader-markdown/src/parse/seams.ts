import type { Node } from "@shedu/doctree";

const FIELDS = ["value", "alt", "url", "title"];

/** Takes the tag that stood for seams out of a node and its children, and joins the texts that it parted. */
export function closeSeams(node: Node, seam: string): void {
  for (const field of FIELDS) {
    const value: unknown = Reflect.get(node, field);
    if (typeof value === "string") Reflect.set(node, field, value.replaceAll(seam, ""));
  }
  if (!("children" in node)) return;
  const children: Node[] = [];
  for (const child of node.children) {
    if (child.type === "html" && child.value === seam) continue;
    closeSeams(child, seam);
    const last = children.at(-1);
    if (last?.type === "text" && child.type === "text") {
      last.value += child.value;
      if (last.position && child.position) last.position.end = child.position.end;
    } else children.push(child);
  }
  (node as { children: Node[] }).children = children;
}
