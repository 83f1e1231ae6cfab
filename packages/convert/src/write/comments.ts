import type { Inline, NodeOf } from "@shedu/doctree";
import { html } from "./state.js";

/** The comment that a reader has left in a target, if any. Within a line it may have no blank one. */
export function commentOf({ comment }: NodeOf<"target">, { isInline = false } = {}): Array<NodeOf<"html">> {
  if (comment === undefined) return [];
  const text = (isInline ? comment.replace(/\s+/g, " ") : comment).trim().replaceAll("-->", "-- >");
  return [html(text.includes("\n") ? `<!--\n${text}\n-->` : `<!-- ${text} -->`)];
}

/** A comment at the start of a line would make all of that line HTML, so it goes to the end of its paragraph. */
export function commentsAfterWords(nodes: Inline[]): Inline[] {
  const startsLine = (node: Inline, index: number): boolean => {
    const before = nodes[index - 1];
    const isFirst =
      !before || before.type === "break" || (before.type === "text" && before.value.endsWith("\n"));
    return isFirst && node.type === "target" && node.comment !== undefined;
  };
  const kept = nodes.flatMap((node, index) => {
    if (startsLine(node, index)) return [];
    const previous = nodes[index - 1];
    return node.type === "text" && previous && startsLine(previous, index - 1)
      ? { ...node, value: node.value.trimStart() }
      : node;
  });
  return [...kept, ...nodes.filter(startsLine)];
}
