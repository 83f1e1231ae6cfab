import { n } from "@shedu/doctree";
import { type Directive, directive, option, type Role, role } from "@shedu/engine";
import { sphinxId } from "../references/sphinx-id.js";

export const mathDirective: Directive = directive({
  description: "A displayed TeX formula. With a label it is numbered.",
  argument: option.string("The formula, if it is short."),
  options: {
    label: option.string("Its label, as `name` is."),
    nowrap: option.flag("Accepted for Sphinx's sake."),
  },
  body: "raw",
  read({ argument, options: { label }, body }, page) {
    const formulas = [argument ?? "", ...body.text.split(/\n\s*\n/)]
      .map((part) => part.trim())
      .filter(Boolean);
    if (formulas.length === 0) page.warn('"math" has no formula.', { rule: "missing-body" });
    const value =
      formulas.length > 1
        ? `\\begin{gathered}\n${formulas.map(aligned).join(" \\\\\n")}\n\\end{gathered}`
        : formulas.map(aligned).join("");
    const id = label && page.syntax === "rst" ? page.claimId(sphinxId(`equation-${label}`)) : undefined;
    return { ...n.math(value), ...(label && { labels: [label] }), ...(id && { id }) };
  },
});

/** As in Sphinx, `&` and `\\` work without an environment around them. */
function aligned(formula: string): string {
  const outside = formula.replace(/\\begin\{.*\\end\{[^}]*\}/s, "");
  return /(?<!\\)&|\\\\/.test(outside) ? `\\begin{aligned}\n${formula}\n\\end{aligned}` : formula;
}

export const mathRole: Role = role({
  description: "A TeX formula within a line.",
  read: ({ text }) => n.inlineMath(text),
});
