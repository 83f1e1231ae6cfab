import { type Node, textOf } from "@shedu/doctree";
import { type Position, spanOf } from "../source.js";

/**
 * GFM finds some bare links only after parsing, and leaves them and the text around them with no position.
 * This gives them offsets, and line 0 to say that lines and columns are still to be worked out.
 */
export function fillPositions(parent: Extract<Node, { children: unknown }>, text: string): void {
  const { children } = parent;
  if (children.every((child) => child.position)) return;
  const bounds = spanOf(parent);
  let start = bounds.start;
  for (const [index, child] of children.entries()) {
    if (!child.position) {
      const next = children[index + 1];
      const find = (node: Node, from: number): number => {
        const found = text.slice(from, bounds.end).indexOf(textOf(node));
        return found < 0 ? from : from + found;
      };
      if (index === 0) start = find(child, start);
      const least = Math.min(start + textOf(child).length, bounds.end);
      const end = child.type !== "text" || !next ? least : (next.position?.start.offset ?? find(next, least));
      child.position = offsetsOnly(start, end);
    }
    start = spanOf(child).end;
  }
}

function offsetsOnly(start: number, end: number): Position {
  return { start: { line: 0, column: 0, offset: start }, end: { line: 0, column: 0, offset: end } };
}
