import { type Node, type NodeOf, type Root, walk } from "@shedu/doctree";
import type { PageOutput } from "@shedu/engine";
import { highlightedLines, type Line } from "@shedu/highlight";
import { convertFormulas, type Macros, type MathElement } from "@shedu/tex";
import { simplify } from "../simplify.js";

export type Formula = NodeOf<"math" | "inlineMath">;

/** A page of a book, with the costly part of its work done. */
export interface PreparedPage {
  tree: Root;
  /** Each formula in document order, in the book's notation, or `null` for one that could not be converted. */
  equations?: Array<string | null>;
  /** The tokens of each code block in document order, or `null` for a plain one. */
  listings?: Array<Line[] | null>;
}

export function formulasAndCode(tree: Root): { formulas: Formula[]; blocks: NodeOf<"code">[] } {
  const [formulas, blocks]: [Formula[], NodeOf<"code">[]] = [[], []];
  walk(tree, (node: Node) => {
    if (node.type === "math" || node.type === "inlineMath") formulas.push(node);
    if (node.type === "code") blocks.push(node);
  });
  return { formulas, blocks };
}

export async function preparePage(
  resolved: Root,
  output: PageOutput,
  maths: { macros: Macros; convert(elements: MathElement[], formula: Formula): string },
): Promise<PreparedPage> {
  const tree = await simplify(resolved, output, output.pageName);
  const { formulas, blocks } = formulasAndCode(tree);
  const listings: PreparedPage["listings"] = [];
  for (const block of blocks) listings.push((await highlightedLines(block, (line) => line, output)) ?? null);
  if (formulas.length === 0) return { tree, listings };

  const sources = formulas.map(({ type, value }) => ({ source: value, display: type === "math" }));
  const results = await convertFormulas(sources, maths.macros, (elements, index) =>
    maths.convert(elements, formulas[index] as Formula),
  );
  const equations = results.map((result, index) => {
    if ("converted" in result) return result.converted;
    output.warn(`This formula cannot be set: ${result.problem}`, { rule: "bad-math", at: formulas[index] });
    return null;
  });
  return { tree, listings, equations };
}
