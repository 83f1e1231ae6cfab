import { type Root, walk } from "@shedu/doctree";
import type { PageRecord } from "../page-record.js";

/** Comes last, since names and ids are made from the text as it was typed. */
export function applyTypography(tree: Root, { typeset }: PageRecord): void {
  if (typeset.size === 0) return;
  walk(tree, (node) => {
    if (node.type === "text") node.value = typeset.get(node) ?? node.value;
    return !node.classes?.includes("literal-block");
  });
  typeset.clear();
}
