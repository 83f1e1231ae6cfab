import { type Root, textOf, walk } from "@shedu/doctree";
import type { Page } from "@shedu/engine";

/** Lets `ref` name a section by its title. */
export function labelSections(
  tree: Root,
  page: Page,
  { prefix, depth = Infinity }: { prefix?: boolean; depth?: number },
): void {
  walk(tree, (node) => {
    const title = node.type === "heading" && node.depth <= depth && textOf(node).trim();
    if (node.type === "heading" && title) node.implicitLabel = prefix ? `${page.name}:${title}` : title;
    return node.type !== "paragraph";
  });
}
