// Inline markup cannot nest in reStructuredText, so inline content is flattened to runs that each have one style.
import type { Node, NodeOf } from "@shedu/doctree";
import { handle, type InlineHandlers, shortHash } from "@shedu/writing";

/** Of nested styles the later wins: it is the one whose loss would change the meaning more. */
const STYLES = ["text", "abbreviation", "emphasis", "strong", "literal", "kbd", "del", "sub", "sup"] as const;

export type Style = (typeof STYLES)[number];
export type Link = NodeOf<"download" | "link" | "xref">;

export interface Run {
  kind: Style | "math" | "raw" | "break" | "footnote" | "image";
  /** An image's is the name of its substitution. */
  text: string;
  link?: Link;
  node?: Node;
}

interface Within {
  style: Style;
  link?: Link;
}

const SPAN_STYLES = {
  subscript: "sub",
  superscript: "sup",
  keyboard: "kbd",
  abbreviation: "abbreviation",
} as const;

/** Python ends a line at each of these controls, and docutils marks escapes with the first. */
export const oneLine = (text: string): string => text.replace(/[\p{Control} \u2028\u2029]+/gu, " ");

const stronger = (style: Style, within: Within): Style =>
  STYLES.indexOf(style) > STYLES.indexOf(within.style) ? style : within.style;

const flatten = (nodes: readonly Node[], within: Within): Run[] =>
  nodes.flatMap((node) => handle(handlers, node, within));

const styled =
  (style: Style) =>
  ({ children }: { children: Node[] }, within: Within): Run[] =>
    flatten(children, { ...within, style: stronger(style, within) });

const linked = (link: Link, within: Within): Run[] => flatten(link.children, { ...within, link });

const handlers: InlineHandlers<Within, Run[]> = {
  break: () => [{ kind: "break", text: " " }],
  delete: styled("del"),
  download: linked,
  emphasis: styled("emphasis"),
  footnoteReference: (node) => [{ kind: "footnote", text: node.marker ?? node.identifier, node }],
  image(node, { link }) {
    const key = JSON.stringify([node.file ?? node.url, node.alt, node.width, node.height]);
    return [{ kind: "image", text: `image-${shortHash(key)}`, link, node }];
  },
  inlineCode: ({ value }, within) => [{ kind: stronger("literal", within), text: value, link: within.link }],
  inlineMath: ({ value }, { link }) => [{ kind: "math", text: oneLine(value).trim(), link }],
  link: linked,
  raw: ({ value }) => [{ kind: "raw", text: value }],
  span: (node, within) => styled(node.kind ? SPAN_STYLES[node.kind] : "text")(node, within),
  strong: styled("strong"),
  target: () => [],
  text: ({ value }, { style, link }) => [{ kind: style, text: value, link }],
  xref: linked,
};

export const isStyled = (kind: Run["kind"]): kind is Style => STYLES.some((style) => style === kind);

export function runsOf(nodes: readonly Node[]): Run[] {
  const runs: Run[] = [];
  for (const run of flatten(nodes, { style: "text" })) {
    const last = runs.at(-1);
    if (isStyled(run.kind) && last?.kind === run.kind && last.link === run.link) last.text += run.text;
    else if (run.text) runs.push(run);
  }
  return runs.map((run) => (isStyled(run.kind) ? { ...run, text: oneLine(run.text) } : run));
}
