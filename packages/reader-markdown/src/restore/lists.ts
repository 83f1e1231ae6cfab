import type { Node, NodeOf } from "@shedu/doctree";
import { type Source, spanOf } from "../source.js";

type Parent = NodeOf<"blockquote" | "list" | "listItem" | "footnoteDefinition" | "definitionList">;

/** Adds a list to its siblings. Those of its items that stood in for descriptions join definition lists. */
export function splitList(
  list: NodeOf<"list">,
  siblings: Node[],
  descriptions: ReadonlySet<number>,
  source: Source,
): void {
  const parts: Array<NodeOf<"list">> = [];
  let part: NodeOf<"list"> | undefined;
  for (const item of list.children) {
    const span = spanOf(item);
    if (descriptions.has(span.start)) {
      const { children, position, checked } = item;
      const [first] = children;
      if (typeof checked === "boolean" && first?.type === "paragraph")
        first.children.unshift({ type: "text", value: checked ? "[x] " : "[ ] ", position: first.position });
      addToDefinitionList(siblings, { type: "definitionDescription", children, position });
      part = undefined;
    } else if (part) part.children.push(item);
    else {
      part = { ...list, children: [item], position: source.position(span) };
      parts.push(part);
      siblings.push(part);
    }
  }
  parts.forEach(refit);
}

export function addToDefinitionList(
  siblings: Node[],
  node: NodeOf<"definitionTerm" | "definitionDescription">,
): void {
  const last = siblings.at(-1);
  if (last?.type === "definitionList") {
    last.children.push(node);
    refit(last);
  } else siblings.push({ type: "definitionList", children: [node], position: node.position });
}

/** Works out a container's end and looseness from its children, which the parser saw only stand-ins for. */
export function refit(parent: Parent): void {
  const { position, children } = parent;
  const end = children.at(-1)?.position?.end;
  if (!position) return;
  if (end && (parent.type !== "blockquote" || end.line > position.end.line))
    parent.position = { start: position.start, end: { ...end } };
  if (parent.type === "list" || parent.type === "listItem")
    parent.spread = children.some(
      (child, index) =>
        (children[index + 1]?.position?.start.line ?? 0) > (child.position?.end.line ?? 0) + 1,
    );
}
