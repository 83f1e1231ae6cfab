import { type Node, type NodeOf, n, type Root } from "@shedu/doctree";

function isBadge(node: Node | undefined): node is NodeOf<"paragraph"> {
  if (node?.type !== "paragraph" || node.children.length !== 1 || node.id || node.labels || node.classes)
    return false;
  const [link] = node.children;
  const [image, ...rest] = link?.type === "link" ? link.children : [];
  return image?.type === "image" && !image.align && rest.length === 0;
}

/** To docutils a linked `image` is no paragraph, so those that follow one another stand in a row. */
export function joinBadges(tree: Root): void {
  const rows = new Set<Node>();
  const joined: Root["children"] = [];
  for (const node of tree.children) {
    const last = joined.at(-1);
    if (isBadge(node) && last?.type === "paragraph" && (rows.has(last) || isBadge(last))) {
      last.children.push({ ...n.text(" "), position: node.position }, ...node.children);
      rows.add(last);
    } else joined.push(node);
  }
  tree.children = joined;
}
