import type { Json } from "@shedu/doctree";
import { type Macros, typeset } from "@shedu/tex";
import { verbatim } from "../markup.js";
import { element, type Handler, type State, text } from "./state.js";

export const inlineMath: Handler<"inlineMath"> = (node, state) => {
  const formula = element("span", { className: ["math"] });
  state.formulas.push({ node, element: formula });
  return formula;
};

export const math: Handler<"math"> = (node, state) => {
  const formula = element("div", { className: ["math"] });
  state.formulas.push({ node, element: formula });
  const href = node.id && state.links.page(state.page, node.id);
  const number = node.number
    ? [element(href ? "a" : "span", { className: ["equation-number"], href }, [text(`(${node.number})`)])]
    : [];
  return element("div", { className: ["equation"] }, [formula, ...number]);
};

/** Sets the formulas of a tree. They are cached together, since a definition in one holds for those after it. */
export async function fillFormulas(state: State, macros: Macros): Promise<void> {
  const { output, formulas, themed } = state;
  if (formulas.length === 0) return;
  state.extras.add("math");
  const sources = formulas.map(({ node }) => ({ source: node.value, display: node.type === "math" }));
  // Without the theme there are no fonts to lay a formula out with, and the reader's own MathML does it.
  const results = await output.cache(["math", sources, macros as Json, themed], () =>
    typeset(sources, { macros, output: themed ? "htmlAndMathml" : "mathml" }),
  );
  for (const [index, { node, element: formula }] of formulas.entries()) {
    const result = results[index];
    if (result?.html !== undefined) {
      formula.children.push(verbatim(result.html));
    } else {
      output.warn(`This formula cannot be set: ${result?.problem}`, { rule: "bad-math", at: node });
      formula.children.push(element("code", { className: ["problem"] }, [text(node.value)]));
    }
  }
}
