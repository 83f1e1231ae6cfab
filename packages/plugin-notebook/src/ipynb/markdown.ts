import { type Block, n, type Snippet, textOf } from "@shedu/doctree";
import type { Parsing } from "@shedu/engine";

/** Code, which is passed over, or a formula that Jupyter sets although it has no dollars. */
const BARE_FORMULA = /^(```+|~~~+).*?^\1|\$\$.*?\$\$|\$[^$\n]+\$|^(\\begin\{([a-z]+\*?)\}.*?\\end\{\3\})/gms;

/** Jupyter keeps a title's capitals in its anchor. Links of both kinds are to work. */
function withAnchor(block: Block): Block[] {
  const id = block.type === "heading" ? textOf(block).trim().replace(/\s/g, "-") : "";
  return /[^\p{Ll}\d_-]/u.test(id)
    ? [block].toSpliced(block.type === "heading" && block.depth === 1 ? 1 : 0, 0, n.target({ id }))
    : [block];
}

export async function markdownOf({ text, place }: Snippet, context: Parsing): Promise<Block[]> {
  const withDollars = text.replace(BARE_FORMULA, (whole, _, formula) => (formula ? `$$${formula}$$` : whole));
  return (await context.parse({ text: withDollars, place }, { syntax: "markdown" })).flatMap(withAnchor);
}
