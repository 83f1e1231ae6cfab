import { type Block, type Node, n, type Root, walk } from "@shedu/doctree";
import { type Directive, directive, option, type Page, type Role, role } from "@shedu/engine";
import { isOnlyDefinitions } from "@shedu/tex";
import { sphinxId } from "../references/sphinx-id.js";

const DELIMITED = /(?<!\\)\\\[(.*?)(?<!\\)\\\]|\$\$(.*?)\$\$|\\\((.*?)\\\)|^\$([^$]*)\$$/gs;

export const mathDirective: Directive = directive({
  description: "A displayed TeX formula. With a label it is numbered.",
  argument: option.string("The formula, if it is short."),
  options: {
    label: option.string("Its label, as `name` is."),
    nowrap: option.flag("The body has its own delimiters or environments."),
    "no-wrap": option.flag("The same as `nowrap`."),
  },
  body: "raw",
  read({ argument = "", options, body }, page) {
    const { label } = options;
    const tex = `${argument}\n\n${body.text}`.trim();
    if (!tex) page.warn('"math" has no formula.', { rule: "missing-body" });
    const blocks = options.nowrap || options["no-wrap"] ? unwrapped(tex) : [n.math(wrapped(tex))];
    const first = blocks.find(({ type }) => type === "math");
    if (first && label) first.labels = [label];
    if (first && label && page.syntax === "rst") first.id = page.claimId(sphinxId(`equation-${label}`));
    return blocks;
  },
});

/** As in Sphinx, `&` and `\\` work without an environment around them. */
function aligned(formula: string): string {
  const outside = formula.replace(/\\begin\{.*\\end\{[^}]*\}/s, "");
  return /(?<!\\)&|\\\\/.test(outside) ? `\\begin{aligned}\n${formula}\n\\end{aligned}` : formula;
}

/** Each paragraph is a line. Definitions go before them, as within a line they would end with it. */
function wrapped(tex: string): string {
  const parts = tex.split(/\n\s*\n/).map((part) => part.trim());
  const lines = parts.filter((part) => !isOnlyDefinitions(part)).map(aligned);
  const shown = lines.length > 1 ? [`\\begin{gathered}\n${lines.join(" \\\\\n")}\n\\end{gathered}`] : lines;
  return [...parts.filter(isOnlyDefinitions), ...shown].join("\n");
}

/** What stands between the delimited formulas is more maths if it has a command, and otherwise prose. */
function unwrapped(tex: string): Block[] {
  const between = (text: string): Block[] =>
    text.trim() ? [text.includes("\\") || text === tex ? n.math(text.trim()) : n.paragraph(text.trim())] : [];
  const blocks: Block[] = [];
  let end = 0;
  for (const match of tex.matchAll(DELIMITED)) {
    blocks.push(...between(tex.slice(end, match.index)), n.math(match.slice(1).join("").trim()));
    end = match.index + match[0].length;
  }
  return [...blocks, ...between(tex.slice(end))];
}

/** Sphinx makes an equation's anchor by docutils' rule, which keeps fewer characters than its own. */
export function addEquationAnchors(tree: Root, page: Page): void {
  const anchored = (node: Node): Node[] => {
    const label = node.type === "math" ? node.labels?.[0] : undefined;
    const id = label && sphinxId(`equation-${label.toLowerCase().replace(/[_.]/g, "-")}`);
    if (!id || id === node.id) return [node];
    return [{ ...n.target({ id: page.claimId(id) }), position: node.position }, node];
  };
  walk(tree, (parent) => {
    if ("children" in parent && parent.children.some(({ type }) => type === "math"))
      Object.assign(parent, { children: parent.children.flatMap(anchored) });
    return parent.type !== "paragraph";
  });
}

export const mathRole: Role = role({
  description: "A TeX formula within a line.",
  read: ({ text }) => n.inlineMath(text),
});
