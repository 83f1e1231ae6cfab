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

/** Sets the formulas of a tree. They are cached together, since `\gdef` in one holds for those after it. */
export async function fillFormulas(state: State, macros: Record<string, string>): Promise<void> {
  const { output, formulas, themed } = state;
  if (formulas.length === 0) return;
  const sources = formulas.map(({ node }) => ({ source: node.value, display: node.type === "math" }));
  const results = await output.cache(["math", sources, macros, themed], async () =>
    (await import("./typeset.js")).typeset(sources, { macros, themed }),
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
