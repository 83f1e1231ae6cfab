import { type Node, type NodeOf, type Root, textOf, walk } from "@shedu/doctree";

type Heading = NodeOf<"heading">;

/** Makes a heading's level the number of sections around it, so that a page may start with `##`. */
export function settleDepths(tree: Root): void {
  const open: number[] = [];
  for (const node of tree.children) {
    if (node.type !== "heading") continue;
    while ((open.at(-1) ?? 0) >= node.depth) open.pop();
    node.depth = open.push(node.depth) as Heading["depth"];
  }
}

/** How a tool makes anchors. */
export interface Anchors {
  slugOf(title: string): string;
  /** What to try when that is empty or taken, with a count from 1. Defaults to `slug-1`. */
  numbered?(slug: string, count: number): string;
}

export function wordsOf(node: Node): string {
  if (node.type === "html" || node.type === "image") return "";
  return "children" in node ? node.children.map(wordsOf).join("") : textOf(node);
}

/** Makes the function that takes the first free anchor that a slug can be made into. */
export function anchorTaker(
  tree: Root,
  { numbered = (slug, count) => `${slug}-${count}` }: Anchors,
): (slug: string) => string {
  const taken = new Set<string>();
  walk(tree, ({ id }) => void (id !== undefined && taken.add(id)));
  const counts = new Map<string, number>();
  return (slug) => {
    let [id, count] = [slug, counts.get(slug) ?? 0];
    while (!id || taken.has(id)) id = numbered(slug, ++count);
    counts.set(slug, count);
    taken.add(id);
    return id;
  };
}

/** Gives another tool's anchors to the headings that have none, and returns all headings. */
export function anchorHeadings(tree: Root, anchors: Anchors): Heading[] {
  const take = anchorTaker(tree, anchors);
  const headings: Heading[] = [];
  walk(tree, (node) => void (node.type === "heading" && headings.push(node)));
  // A title that was not typed as a heading must not displace the anchor of one that was.
  const isMade = (heading: Heading): number => Number(heading.position === tree.position);
  for (const heading of headings.toSorted((left, right) => isMade(left) - isMade(right))) {
    if (heading.id !== undefined || heading.labels?.length) continue;
    heading.id = take(anchors.slugOf((heading.untranslated ?? wordsOf(heading)).trim()));
  }
  return headings;
}

/** In other tools `{#name}` is an anchor, which many pages may have. A label would have to be unique in the site. */
export function labelAsAnchor(node: Node): void {
  if (node.labels?.length) Object.assign(node, { id: node.labels.at(-1), labels: undefined });
}
