import type { NodeOf } from "@shedu/doctree";
import katex from "katex";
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

/** Converts the formulas of one page in turn, since `\gdef` in one holds for those after it. */
export function createConverter(
  macros: Record<string, string>,
): (formula: NodeOf<"math" | "inlineMath">) => Converted {
  const defined = Object.fromEntries(
    Object.entries(macros).map(([name, value]) => [/^[a-z]{2,}$/i.test(name) ? `\\${name}` : name, value]),
  );
  return (formula) => {
    const displayMode = formula.type === "math";
    try {
      const mathml = katex.renderToString(formula.value, {
        displayMode,
        macros: defined,
        output: "mathml",
        strict: false,
      });
      const number = displayMode && formula.number ? upright(`\u2003\u2003(${formula.number})`) : "";
      const omml = tag("oMath", sequence(formulaIn(parseFragment(mathml))) + number);
      return { omml: displayMode ? tag("oMathPara", omml) : omml };
    } catch (error) {
      if (error instanceof katex.ParseError) return { problem: error.rawMessage };
      if (error instanceof RangeError) return { problem: "it is nested too deeply" };
      throw error;
    }
  };
}
