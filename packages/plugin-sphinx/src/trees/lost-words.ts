import type { Node } from "@shedu/doctree";
import type { Tree } from "../python/protocol.js";

/** Their text is not shown, or not as it stands. */
const UNSHOWN =
  /^(comment|label|meta|pending_xref|substitution_definition|system_message|(footnote|citation)_reference)$/;

function wordsIn(tree: Tree): string[] {
  if (typeof tree === "string") return tree.match(/[\p{L}\p{N}]+/gu) ?? [];
  const { tag, attributes, children } = tree;
  return UNSHOWN.test(tag) || attributes.html || attributes.handle !== undefined
    ? []
    : children.flatMap(wordsIn);
}

/** Docutils does not check what a node holds, so an extension may put text where no handler looks for it. */
export function lostWords(trees: readonly Tree[], nodes: readonly Node[]): string[] {
  const kept = JSON.stringify(nodes);
  return [...new Set(trees.flatMap(wordsIn))].filter((word) => !kept.includes(word));
}
