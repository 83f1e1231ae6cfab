import { type Root, textOf } from "@shedu/doctree";
import { collection } from "@shedu/engine";

export interface Section {
  id: string;
  title: string;
  children: OutlineItem[];
}

/** A section, or the place of the page's nth toctree among the sections. */
export type OutlineItem = Section | { toctree: number };

/** What stands under a page's title. Headings inside other blocks start no section. */
export interface Outline {
  /** The id of the heading that is the page's title. */
  titleId?: string;
  items: OutlineItem[];
}

export const outlines = collection<Outline>("shedu/outlines");

/** `toctreesIn` gives the indexes of the toctrees within a block. */
export function outlineOf(tree: Root, toctreesIn: (block: Root["children"][number]) => number[]): Outline {
  const headings = tree.children.filter((node) => node.type === "heading");
  const [first] = headings;
  const isTitle =
    first && (first.depth === 1 || headings.every((other) => other === first || other.depth > first.depth));
  const outline: Outline = { titleId: isTitle ? first.id : undefined, items: [] };
  const open: Array<{ depth: number; items: OutlineItem[] }> = [];
  for (const node of tree.children) {
    if (node.type !== "heading") {
      (open.at(-1) ?? outline).items.push(...toctreesIn(node).map((toctree) => ({ toctree })));
    } else if (!(isTitle && node === first)) {
      while ((open.at(-1)?.depth ?? 0) >= node.depth) open.pop();
      const section: Section = { id: node.id ?? "", title: textOf(node), children: [] };
      (open.at(-1) ?? outline).items.push(section);
      open.push({ depth: node.depth, items: section.children });
    }
  }
  return outline;
}
