import { n } from "@shedu/doctree";
import { commentNodes } from "@shedu/reading";
import type { BlockRule } from "../../dialect.js";
import type { FindLabels } from "../common/maths.js";

const TARGET = /\((.+)\)=[ \t]*(?![^\n])/y;
const BLOCK_BREAK = /\+\+\+/y;
const SUBSTITUTION = /\{\{((?:(?!\}\}).)+)\}\}[ \t]*(?![^\n])/y;
const EQUATION_LABEL = /(?<=\$\$)[ \t]*\(([^()$\s][^()$]*)\)[ \t]*$/;

/** `(label)=` */
export const target: BlockRule = {
  starts: "(",
  open({ cursor }) {
    const label = cursor.match(TARGET)?.[1]?.trim();
    return label ? { read: () => [n.target({ labels: [label] })] } : undefined;
  },
};

/** `% comment` */
export const comment: BlockRule = {
  starts: "%",
  open: () => ({
    read: (lines, { source, context }) => commentNodes(source.join(lines).replace(/^\s*%/, ""), context),
  }),
};

/** `+++` parts the cells of a notebook, and shows as nothing. */
export const blockBreak: BlockRule = {
  starts: "+",
  open: ({ cursor }) => (cursor.match(BLOCK_BREAK) ? { read: () => [] } : undefined),
};

/** `{{ name }}` on a line of its own may stand for blocks. */
export const blockSubstitution: BlockRule = {
  starts: "{",
  open({ cursor, isInParagraph }) {
    const [source, expression] = cursor.match(SUBSTITUTION) ?? [];
    if (!source || !expression?.trim() || isInParagraph) return undefined;
    return { read: () => [{ ...n.directive("substitution", { argument: expression.trim() }), source }] };
  },
};

/** `$$ (label)` */
export const equationLabel: FindLabels = (line, source) => {
  const found = EQUATION_LABEL.exec(source.slice(line));
  if (!found?.[1]) return undefined;
  return { span: { start: line.start + found.index, end: line.end }, labels: { labels: [found[1].trim()] } };
};
