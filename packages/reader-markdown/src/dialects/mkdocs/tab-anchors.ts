import { type Root, walk } from "@shedu/doctree";
import { anchorTaker, wordsOf } from "../common/headings.js";
import { anchorsOf } from "./headings.js";

/** The anchors that `pymdownx.tabbed` gives when it is told to make them from titles. */
export function anchorTabs(tree: Root, from: "title" | "section"): void {
  const anchors = anchorsOf({ style: "lower" });
  const take = anchorTaker(tree, anchors);
  let section = "";
  walk(tree, (node) => {
    if (node.type === "heading" && from === "section") section = `${node.id}-`;
    const title = node.type === "tab" && node.children[0];
    if (title) node.id ??= take(section + anchors.slugOf(wordsOf(title).trim()));
  });
}
