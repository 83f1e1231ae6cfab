import type { Node, NodeOf } from "@shedu/doctree";
import { labelAsAnchor, wordsOf } from "../common/headings.js";

/** A badge's text counts only if it was typed between the tags, and so has a position. */
function typedWords(node: Node): string {
  if (!("children" in node)) return wordsOf(node);
  const isBadge = node.classes?.includes("sd-badge");
  return node.children.map((child) => (isBadge && !child.position ? "" : typedWords(child))).join("");
}

/** Settles what a heading's anchor is made from. */
export function finishHeading(heading: NodeOf<"heading">): void {
  labelAsAnchor(heading);
  const words = typedWords(heading);
  if (words !== wordsOf(heading)) heading.untranslated = words;
}
