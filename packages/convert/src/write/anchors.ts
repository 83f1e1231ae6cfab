// Each syntax makes anchors by its own rules. One that Markdown's would not make is written out.
import { type Block, type Inline, type Node, type NodeOf, textOf } from "@shedu/doctree";
import { slug } from "github-slugger";
import { directiveNode, type Options } from "./calls.js";
import { html } from "./state.js";

type Marked = Pick<Node, "id" | "labels" | "classes">;

/** docutils numbers what has no free name. The numbers shift with every edit, so nothing can rely on them. */
export const isNumbered = (id = ""): boolean => /^id\d+$/.test(id);

export const anchorOfLabel = (label: string | undefined): string | undefined => label?.replace(/\s+/g, "-");

const ownAnchor = ({ id, labels }: Marked): string | undefined =>
  id === anchorOfLabel(labels?.[0]) ? undefined : id;

/** The lines that give the next block some labels and an anchor. */
export function labelLines({ id, labels = [] }: Marked): Block[] {
  const [first, ...others] = labels;
  if (first === undefined && id === undefined) return [];
  return [
    directiveNode("label", { argument: first, options: { anchor: ownAnchor({ id, labels }) } }),
    ...others.map((argument) => directiveNode("label", { argument })),
  ];
}

/** The options of a `span` role. */
export const marksOf = (node: Marked): Options => ({
  name: node.labels?.[0],
  anchor: ownAnchor(node),
  class: node.classes?.join(" "),
});

const hasShortForm = (label: string): boolean => /^[^\s{}.#,;][^\s{},;]*(?<![.:!?])$/.test(label);

/** A heading, whose anchor is made from its label, or else from its text. */
export function headingOf(node: NodeOf<"heading">, content: Inline[]): Block[] {
  const { id, labels = [], classes = [], depth } = node;
  const label = labels.find((one) => !/["{}]/.test(one));
  const usual = anchorOfLabel(label) ?? slug(textOf(node).trim());
  const words = [
    ...(label ? [hasShortForm(label) ? `#${label}` : `name="${label}"`] : []),
    ...(id && id !== usual ? [`anchor=${id}`] : []),
    ...classes.map((name) => `.${name}`),
  ];
  return [
    ...labelLines({ labels: labels.filter((other) => other !== label) }),
    {
      type: "heading",
      depth,
      children: words.length > 0 ? [...content, html(` {${words.join(" ")}}`)] : content,
    },
  ];
}
