import type { Element, Tree } from "../python/protocol.js";

export const textIn = (tree: Tree): string =>
  typeof tree === "string" ? tree : tree.children.map(textIn).join("");

export const tagged = ({ children }: Element, tag: string): Element[] =>
  children.filter((child): child is Element => typeof child !== "string" && child.tag === tag);

export const otherThan = ({ children }: Element, ...tags: string[]): Tree[] =>
  children.filter((child) => typeof child === "string" || !tags.includes(child.tag));

/** The children of the first child with a tag. */
export const within = (element: Element, tag: string): Tree[] => tagged(element, tag)[0]?.children ?? [];

export function textOf({ attributes }: Element, name: string): string | undefined {
  const value = attributes[name];
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

export function listOf<Item>({ attributes }: Element, name: string): Item[] {
  const value = attributes[name];
  return Array.isArray(value) ? value : [];
}

export function* elementsIn(trees: readonly Tree[]): Generator<Element> {
  for (const tree of trees) {
    if (typeof tree === "string") continue;
    yield tree;
    yield* elementsIn(tree.children);
  }
}

/** One handler for several tags. */
export const each = <Value>(tags: string, make: (tag: string) => Value): Record<string, Value> =>
  Object.fromEntries(tags.split(" ").map((tag) => [tag, make(tag)]));
