import type { Node, NodeOf } from "@shedu/doctree";
import { type Source, spanOf } from "../source.js";

type Parent = NodeOf<"blockquote" | "list" | "listItem" | "footnoteDefinition">;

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
  for (const each of parts) refit(each, source);
}

export function addToDefinitionList(
  siblings: Node[],
  node: NodeOf<"definitionTerm" | "definitionDescription">,
): void {
  const last = siblings.at(-1);
  if (last?.type === "definitionList" && !last.kind) {
    last.children.push(node);
    last.position &&= { start: last.position.start, end: (node.position ?? last.position).end };
  } else siblings.push({ type: "definitionList", children: [node], position: node.position });
}

/** Works out a container's end and looseness from its children, which the parser saw only stand-ins for. */
export function refit(parent: Parent, source: Source): void {
  const { start } = spanOf(parent);
  const last = parent.children.at(-1);
  const end = last?.position?.end ?? source.point(source.trim({ start, end: source.lineEnd(start) }).end);
  if (parent.position) parent.position = { start: parent.position.start, end };
  if (parent.type === "list" || parent.type === "listItem")
    parent.spread = parent.children.some((child, index) => index > 0 && followsBlankLine(child, source));
}

/** Within a quote, a blank line has the quote's markers and no more. */
function followsBlankLine(node: Node, { text }: Source): boolean {
  const { start } = spanOf(node);
  const lineStart = text.lastIndexOf("\n", start - 1);
  const before = text.slice(text.lastIndexOf("\n", lineStart - 1) + 1, lineStart);
  return (
    /^[ \t>]*$/.test(before) && before.split(">").length <= text.slice(lineStart, start).split(">").length
  );
}
