import type { Node, Root } from "@shedu/doctree";
import { isBlank } from "./flow.js";

/** The headings that start sections, and how deep each is, from 0 and with no level skipped. */
export function sectionLevels({ children }: Root): Map<Node, number> {
  const levels = new Map<Node, number>();
  let open: number[] = [];
  for (const node of children) {
    if (node.type !== "heading" || isBlank(node)) continue;
    open = [...open.filter((depth) => depth < node.depth), node.depth];
    levels.set(node, open.length - 1);
  }
  return levels;
}
