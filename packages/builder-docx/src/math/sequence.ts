import { attribute, childrenOf, type MathElement, operatorOf } from "@shedu/tex";
import { convertElement } from "./elements.js";
import { argument, properties, tag } from "./omml.js";

const LARGE_OPERATOR = /^[∏-∑∫-∳⋀-⋃⨀-⨆]$/;
/** What ends the operand of a sum or integral, outside brackets. */
const LOOSER_OPERATOR = /^[+−±∓=≠<>≤≥≈≡∼≃≅∝→⇒⇔⟹⟺∈⊂⊆,;.]$/;

/** For each kind of element that can hold a large operator, which children are its lower and upper limits. */
const LIMITS: ReadonlyMap<string, [lower?: number, upper?: number]> = new Map([
  ["msub", [1]],
  ["munder", [1]],
  ["msup", [undefined, 1]],
  ["mover", [undefined, 1]],
  ["msubsup", [1, 2]],
  ["munderover", [1, 2]],
]);

function largeOperatorOf(element: MathElement): string | undefined {
  const sign = operatorOf(LIMITS.has(element.tagName) ? childrenOf(element)[0] : element);
  return sign && LARGE_OPERATOR.test(sign) ? sign : undefined;
}

/** MathML does not say how far an operand reaches, and Word must be told. */
function operandLength(following: readonly MathElement[]): number {
  let depth = 0;
  const end = following.findIndex((element, index) => {
    const sign = operatorOf(element) ?? "";
    if (/^[([{⟨]$/.test(sign)) depth++;
    if (/^[)\]}⟩]$/.test(sign)) depth--;
    return depth < 0 || (depth === 0 && index > 0 && LOOSER_OPERATOR.test(sign));
  });
  return end < 0 ? following.length : end;
}

function largeOperator(sign: string, element: MathElement, operand: readonly MathElement[]): string {
  const children = childrenOf(element);
  const [lower, upper] = [0, 1].map((side) =>
    sequence(children.filter((_, index) => index === LIMITS.get(element.tagName)?.[side])),
  );
  const look = properties({
    chr: sign,
    limLoc: /under|over/.test(element.tagName) ? "undOvr" : "subSup",
    subHide: !lower && "1",
    supHide: !upper && "1",
  });
  return tag(
    "nary",
    tag("naryPr", look) +
      tag("sub", lower ?? "") +
      tag("sup", upper ?? "") +
      argument("e", sequence(operand)),
  );
}

const isFence = (element: MathElement | undefined): boolean => attribute(element, "fence") === "true";

/** The bars that KaTeX writes are the relations, which do not stretch. */
const fenceOf = (element: MathElement | undefined): string =>
  (operatorOf(element) ?? "").replace("∣", "|").replace("∥", "‖");

/** What `\left` and `\right` enclose. Either may be missing. */
function fenced(elements: readonly MathElement[]): string {
  const open = isFence(elements[0]) ? elements[0] : undefined;
  const close = elements.length > 1 && isFence(elements.at(-1)) ? elements.at(-1) : undefined;
  const look = properties({ begChr: fenceOf(open), endChr: fenceOf(close) });
  return tag(
    "d",
    tag("dPr", look) +
      argument("e", unfenced(elements.filter((element) => element !== open && element !== close))),
  );
}

function unfenced(elements: readonly MathElement[]): string {
  let omml = "";
  let next = 0;
  for (const [index, element] of elements.entries()) {
    if (index < next) continue;
    const sign = largeOperatorOf(element);
    next = index + 1 + (sign ? operandLength(elements.slice(index + 1)) : 0);
    const isAtEdge = omml === "" || next === elements.length || operatorOf(elements[next]) === "=";
    omml += sign
      ? largeOperator(sign, element, elements.slice(index + 1, next))
      : convertElement(element, isAtEdge);
  }
  return omml;
}

/** Converts MathML elements that stand side by side. */
export function sequence(elements: readonly MathElement[]): string {
  const lines: MathElement[][] = [[]];
  for (const element of elements) {
    if (attribute(element, "linebreak") === "newline") lines.push([]);
    else lines.at(-1)?.push(element);
  }
  if (lines.length > 1) return tag("eqArr", lines.map((line) => argument("e", sequence(line))).join(""));
  return isFence(elements[0]) || isFence(elements.at(-1)) ? fenced(elements) : unfenced(elements);
}
