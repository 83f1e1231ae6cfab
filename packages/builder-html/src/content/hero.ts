import type { Node, NodeOf } from "@shedu/doctree";

const isHero = (node: Node | undefined): node is NodeOf<"container"> =>
  node?.type === "container" && node.classes?.includes("sd-hero") === true;

/** A page's blocks, with the title that stands before a hero moved into its text. */
export function withTitledHero(blocks: readonly Node[]): readonly Node[] {
  const at = blocks.findIndex(isHero);
  const [title, hero] = [blocks[at - 1], blocks[at]];
  if (title?.type !== "heading" || !isHero(hero)) return blocks;
  const [text, ...rest] = hero.children;
  if (text?.type !== "container") return blocks;
  const children = [{ ...text, children: [title, ...text.children] }, ...rest];
  return blocks.toSpliced(at - 1, 2, { ...hero, children });
}
