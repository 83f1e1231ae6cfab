import { type Node, type NodeOf, type Root, walk } from "@shedu/doctree";
import type { PageOutput } from "@shedu/engine";
import { highlightedLines, type Line } from "@shedu/highlight";
import type { Macros } from "@shedu/tex";
import { simplify } from "@shedu/writing";
import { type Picture, pictureKey, readPicture } from "./pictures.js";

type Formula = NodeOf<"math" | "inlineMath">;

/** A page, with the costly part of its work done. */
export interface PreparedPage {
  tree: Root;
  pictures: Array<[key: string, picture: Picture]>;
  /** The OMML of each formula in document order, or `null` for one that could not be converted. */
  equations: Array<string | null>;
  /** The tokens of each code block in document order, or `null` for a plain one. */
  listings: Array<Line[] | null>;
}

export const isFormula = (node: Node): node is Formula => node.type === "math" || node.type === "inlineMath";

async function convert(
  formulas: Formula[],
  output: PageOutput,
  macros: Macros,
): Promise<Array<string | null>> {
  if (formulas.length === 0) return [];
  const { toOmml } = await import("./math/convert.js");
  return (await toOmml(formulas, macros)).map((result, index) => {
    if ("omml" in result) return result.omml;
    output.warn(`This formula cannot be set: ${result.problem}`, { rule: "bad-math", at: formulas[index] });
    return null;
  });
}

export async function preparePage(resolved: Root, output: PageOutput, macros: Macros): Promise<PreparedPage> {
  const tree = await simplify(resolved, output, output.pageName);
  const formulas: Formula[] = [];
  const blocks: NodeOf<"code">[] = [];
  const images = new Map<string, NodeOf<"image">>();
  walk(tree, (node) => {
    if (isFormula(node)) formulas.push(node);
    if (node.type === "code") blocks.push(node);
    if (node.type === "image") images.set(pictureKey(node), node);
  });
  const pictures: PreparedPage["pictures"] = [];
  for (const [key, image] of images) {
    const picture = await readPicture(image, output);
    if (picture) pictures.push([key, picture]);
  }
  const listings: PreparedPage["listings"] = [];
  for (const block of blocks) listings.push((await highlightedLines(block, (line) => line, output)) ?? null);
  return { tree, pictures, listings, equations: await convert(formulas, output, macros) };
}
