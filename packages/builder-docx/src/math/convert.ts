import type { NodeOf } from "@shedu/doctree";
import { type Macros, typeset } from "@shedu/tex";
import { parseFragment } from "parse5";
import { childrenOf, type MathElement } from "./mathml.js";
import { tag, upright } from "./omml.js";
import { sequence } from "./sequence.js";

type Converted = { omml: string } | { problem: string };

/** KaTeX wraps a formula in `span`, `math` and `semantics`, and follows it with its source. */
function formulaIn(parent: Pick<MathElement, "childNodes">): MathElement[] {
  const [first] = childrenOf(parent);
  if (!first) return [];
  return first.tagName === "semantics" ? childrenOf(first).slice(0, -1) : formulaIn(first);
}

/** Converts the formulas of one page. */
export async function toOmml(
  formulas: ReadonlyArray<NodeOf<"math" | "inlineMath">>,
  macros: Macros,
): Promise<Converted[]> {
  const sources = formulas.map(({ type, value }) => ({ source: value, display: type === "math" }));
  return (await typeset(sources, { macros, output: "mathml" })).map(({ html, problem = "" }, index) => {
    const formula = formulas[index];
    if (html === undefined) return { problem };
    try {
      const content = sequence(formulaIn(parseFragment(html)));
      if (formula?.type !== "math") return { omml: tag("oMath", content) };
      const number = formula.number ? upright(`\u2003\u2003(${formula.number})`) : "";
      return { omml: tag("oMathPara", tag("oMath", content + number)) };
    } catch (error) {
      if (error instanceof RangeError) return { problem: "it is nested too deeply" };
      throw error;
    }
  });
}
