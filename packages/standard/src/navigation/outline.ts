import { type Inline, type Node, type Root, textOf } from "@shedu/doctree";
import { collection } from "@shedu/engine";
import { markupOf } from "../references/titles.js";

/** A section of a page, or an object that it describes. */
export interface Section {
  id: string;
  title: string;
  /** The title with its code, maths and emphasis, if it has any. */
  content?: Inline[];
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

const HOLDS_NO_ITEMS = new Set(["paragraph", "toctree", "signature", "definitionTerm", "title", "table"]);

/** Adds the objects and toctrees within a block to `items`. An object's members stand under it. */
function addItems(node: Node, items: OutlineItem[]): void {
  if (node.type === "toctree" && node.index !== undefined) items.push({ toctree: node.index });
  if (HOLDS_NO_ITEMS.has(node.type) || !("children" in node)) return;
  let inner = items;
  for (const child of node.children) {
    if (child.type === "signature" && child.id && child.name) {
      inner = [];
      items.push({ id: child.id, title: child.name, isObject: true, children: inner });
    } else addItems(child, inner);
  }
}

/** What a page's `tocdepth` leaves of its items for other pages to list. Its title is the first level. */
export function withinTocDepth(items: readonly OutlineItem[], tocDepth: unknown): readonly OutlineItem[] {
  const prune = (within: readonly OutlineItem[], levels: number): OutlineItem[] =>
    levels < 1
      ? []
      : within.map((item) => ("id" in item ? { ...item, children: prune(item.children, levels - 1) } : item));
  return typeof tocDepth === "number" && tocDepth > 0 ? prune(items, tocDepth - 1) : items;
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
      addItems(node, (open.at(-1) ?? outline).items);
    } else if (!(isTitle && node === first)) {
      while ((open.at(-1)?.depth ?? 0) >= node.depth) open.pop();
      const section: Section = {
        id: node.id ?? "",
        title: textOf(node),
        content: markupOf(node),
        number: node.number,
        children: [],
      };
      (open.at(-1) ?? outline).items.push(section);
      open.push({ depth: node.depth, items: section.children });
    }
  }
  return outline;
}
