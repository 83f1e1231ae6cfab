import type { Node, NodeOf, StandardNode } from "@shedu/doctree";
import type { Output } from "@shedu/engine";
import type { Element, ElementContent, Properties } from "hast";
import type { Links } from "../links.js";
import type { Extra } from "../site/extras.js";

/** Where some content is going. */
export interface Destination {
  readonly output: Output;
  /** The page that the content belongs to. */
  readonly page: string;
  readonly links: Links;
  /** Whether the theme's style sheets will apply, which in a feed they will not. */
  readonly themed: boolean;
}

/** What the handlers of one tree share. */
export interface State extends Destination {
  /** Handlers are synchronous, so these elements are filled once the whole tree is known. */
  readonly codeBlocks: Array<{ node: NodeOf<"code">; element: Element }>;
  readonly formulas: Array<{ node: NodeOf<"math" | "inlineMath">; element: Element }>;
  readonly footnotes: NodeOf<"footnoteDefinition">[];
  readonly extras: Set<Extra>;
  /** For each stand-in, the function that makes the HTML of a plugin's node. */
  readonly postponed: Map<Element, () => Promise<ElementContent[]>>;
  inlines(nodes: readonly Node[]): ElementContent[];
  /** Puts each on a line of its own. */
  blocks(nodes: readonly Node[]): ElementContent[];
}

/** Turns a node into hast. An element that it returns alone is given the node's id and classes. */
export type Handler<Type extends StandardNode["type"]> = (
  node: NodeOf<Type>,
  state: State,
) => ElementContent | ElementContent[];

export const element = (
  tagName: string,
  properties: Properties = {},
  children: ElementContent[] = [],
): Element => ({ type: "element", tagName, properties, children });

export const text = (value: string): ElementContent => ({ type: "text", value });

/** A paragraph that nothing refers to, and so needs no element where the text is tight. */
export const isBareParagraph = (node: Node | undefined): node is NodeOf<"paragraph"> =>
  node?.type === "paragraph" && node.id === undefined && !node.classes?.length;

/** The content of a cell or definition: one paragraph is written as bare text. */
export function tightly(nodes: readonly Node[], state: State): ElementContent[] {
  const [first] = nodes;
  return nodes.length === 1 && isBareParagraph(first) ? state.inlines(first.children) : state.blocks(nodes);
}
