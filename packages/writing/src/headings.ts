import { type Inline, type Node, type NodeOf, n, type Root } from "@shedu/doctree";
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

/** A heading's content, after its number if it has one. */
export const numberedTitle = ({ number, children }: NodeOf<"heading">): Inline[] =>
  number ? [n.text(`${number} `), ...children] : children;

/** Whether a node heads a box or the description of an object. */
export const isHead = (node: Node): node is NodeOf<"title" | "signature"> =>
  node.type === "title" || node.type === "signature";
