import { type Node, type Place, placeOf, type Root, walk } from "@shedu/doctree";
import { type Collection, collection, type Page } from "@shedu/engine";
import { isSession } from "./flags.js";
import type { Settings } from "./options.js";

/** What Python is told of a block. */
export type Test = {
  kind: "doctest" | "testcode" | "testoutput" | "testsetup" | "testcleanup";
  code: string;
  /** `*` stands for all of the page's. */
  groups: string[];
  /** Each starts with `+` or `-`. */
  flags?: string[];
  skipif?: string;
  pyversion?: string;
};

export interface TestBlock {
  test: Test;
  /** Where its first line of code is. */
  place?: Place;
}

declare module "unist" {
  interface Node {
    /** The test that a directive has left here, until the page is read. */
    testBlock?: TestBlock;
  }
}

export const testBlocks: Collection<TestBlock> = collection("doctest/blocks");

function sessionOf(node: Node, { blocks, fences }: Settings): TestBlock | undefined {
  if (node.type !== "code" || !node.session) return undefined;
  const isFenced = node.session === "fenced";
  delete node.session;
  if (!blocks || (isFenced && !(fences && isSession(node)))) return undefined;
  const place = placeOf(node);
  return {
    test: { kind: "doctest", code: node.value, groups: [blocks] },
    place: place && { ...place, line: place.line + Number(isFenced) },
  };
}

/** A hidden test has held its place in the page with a target, which is of no use unless it was labelled. */
const isPlaceholder = (node: Node): boolean =>
  node.type === "target" && node.testBlock !== undefined && node.id === undefined && !node.labels;

/** Turns the page's tests into facts, in the order in which they stand. */
export function collectTests(tree: Root, page: Page, settings: Settings): void {
  const holders: Node[] = [];
  const parents: Array<{ children: Node[] }> = [];
  walk(tree, (node) => {
    const block = node.testBlock ?? sessionOf(node, settings);
    if (block) page.collect(testBlocks, block);
    if (node.testBlock) holders.push(node);
    if (node.type === "paragraph") return false;
    if ("children" in node && node.children.some(isPlaceholder)) parents.push(node);
    return true;
  });
  for (const parent of parents) parent.children = parent.children.filter((child) => !isPlaceholder(child));
  for (const node of holders) delete node.testBlock;
}
