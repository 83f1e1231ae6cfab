import type { NodeOf } from "@shedu/doctree";
import type { MathElement } from "@shedu/tex";
import { tag, upright } from "./omml.js";
import { sequence } from "./sequence.js";

export function toOmml(elements: MathElement[], formula: NodeOf<"math" | "inlineMath">): string {
  const content = sequence(elements);
  if (formula.type !== "math") return tag("oMath", content);
  const number = formula.number ? upright(`\u2003\u2003(${formula.number})`) : "";
  return tag("oMathPara", tag("oMath", content + number));
}
