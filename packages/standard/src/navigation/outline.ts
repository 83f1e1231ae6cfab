import { type Node, type Root, textOf } from "@shedu/doctree";
import { collection } from "@shedu/engine";

/** A section of a page, or an object that it describes. */
export interface Section {
  id: string;
  title: string;
  /** Set once resolved, under a numbered toctree. */
  number?: string;
  isObject?: boolean;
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

/** The objects and toctrees within a block. An object's members stand under it. */
function itemsIn(node: Node): OutlineItem[] {
  if (node.type === "toctree") return node.index === undefined ? [] : [{ toctree: node.index }];
  if (!("children" in node) || node.type === "paragraph" || node.type === "table") return [];
  const inner = node.children.flatMap(itemsIn);
  const objects = node.children.flatMap((child): Section[] =>
    child.type === "signature" && child.id && child.name
      ? [{ id: child.id, title: child.name, isObject: true, children: [] }]
      : [],
  );
  const last = objects.at(-1);
  if (last) last.children = inner;
  return last ? objects : inner;
}

/** The outline of a page whose headings have their ids. */
export function outlineOf(tree: Root): Outline {
  const headings = tree.children.filter((node) => node.type === "heading");
  const [first] = headings;
  const isTitle =
    first && (first.depth === 1 || headings.every((other) => other === first || other.depth > first.depth));
  const outline: Outline = { titleId: isTitle ? first.id : undefined, items: [] };
  const open: Array<{ depth: number; items: OutlineItem[] }> = [];
  for (const node of tree.children) {
    if (node.type !== "heading") {
      for (const item of itemsIn(node)) (open.at(-1) ?? outline).items.push(item);
    } else if (!(isTitle && node === first)) {
      while ((open.at(-1)?.depth ?? 0) >= node.depth) open.pop();
      const section: Section = { id: node.id ?? "", title: textOf(node), number: node.number, children: [] };
      (open.at(-1) ?? outline).items.push(section);
      open.push({ depth: node.depth, items: section.children });
    }
  }
  return outline;
}
