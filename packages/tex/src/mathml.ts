import type { DefaultTreeAdapterTypes } from "parse5";
import type { Formula, Macros } from "./formula.js";

export type MathElement = DefaultTreeAdapterTypes.Element;

/** These take their children by position. */
const POSITIONAL = /^m(frac|root|sub|sup|subsup|under|over|underover)$/;
const FUNCTION_APPLICATION = "\u2061";

/** KaTeX follows a name such as `\min` with an invisible sign, even where that makes one child too many. */
export function childrenOf(parent: Pick<MathElement, "childNodes"> & { tagName?: string }): MathElement[] {
  const children = parent.childNodes.filter((child) => "tagName" in child);
  return POSITIONAL.test(parent.tagName ?? "")
    ? children.filter((child) => textIn(child) !== FUNCTION_APPLICATION)
    : children;
}

export const attribute = (element: MathElement | undefined, name: string): string | undefined =>
  element?.attrs.find((candidate) => candidate.name === name)?.value;

export const textIn = (element: MathElement | undefined): string =>
  (element?.childNodes ?? [])
    .map((child) => ("tagName" in child ? textIn(child) : "value" in child ? child.value : ""))
    .join("");

/** The sign that an element is, if it is one operator. */
export const operatorOf = (element: MathElement | undefined): string | undefined =>
  element?.tagName === "mo" && childrenOf(element).length === 0 ? textIn(element) : undefined;

/** KaTeX wraps a formula in `span`, `math` and `semantics`, and follows it with its source. */
function formulaIn(parent: Pick<MathElement, "childNodes">): MathElement[] {
  const [first] = childrenOf(parent);
  if (!first) return [];
  return first.tagName === "semantics" ? childrenOf(first).slice(0, -1) : formulaIn(first);
}

/** Sets the formulas of one page as MathML, and has `convert` say each in another notation. */
export async function convertFormulas<Converted>(
  formulas: readonly Formula[],
  macros: Macros,
  convert: (elements: MathElement[], index: number) => Converted,
): Promise<Array<{ converted: Converted } | { problem: string }>> {
  const [{ parseFragment }, { typesetAll }] = await Promise.all([import("parse5"), import("./typeset.js")]);
  return typesetAll(formulas, { macros, output: "mathml" }).map(({ html, problem = "" }, index) => {
    try {
      return html === undefined ? { problem } : { converted: convert(formulaIn(parseFragment(html)), index) };
    } catch (error) {
      if (error instanceof RangeError) return { problem: "it is nested too deeply" };
      throw error;
    }
  });
}
