import type { Inline, Node, NodeOf, StandardNode } from "@shedu/doctree";

type StandardType = StandardNode["type"];

const INLINE_TYPES = [
  "break",
  "delete",
  "download",
  "emphasis",
  "footnoteReference",
  "image",
  "inlineCode",
  "inlineMath",
  "link",
  "raw",
  "span",
  "strong",
  "target",
  "text",
  "xref",
] as const satisfies StandardType[];

type InlineType = (typeof INLINE_TYPES)[number];
type BlockType = Exclude<StandardType, InlineType> | "raw" | "target";

const INLINE: ReadonlySet<string> = new Set(INLINE_TYPES);

export const isInline = (node: Node): node is Inline => INLINE.has(node.type);

export type Handler<Type extends StandardType, State, Result> = (node: NodeOf<Type>, state: State) => Result;

/** The two tables together hold every standard type, so a new type fails to compile until it is handled. */
export type InlineHandlers<State, Result> = { [Type in InlineType]: Handler<Type, State, Result> };
export type BlockHandlers<State, Result> = { [Type in BlockType]: Handler<Type, State, Result> };

/** Calls the handler of a node's type. */
export function handle<State, Result>(
  handlers: InlineHandlers<State, Result> | BlockHandlers<State, Result>,
  node: Node,
  state: State,
): Result {
  // Each handler is looked up by the type of the node that it is then given.
  const handler = (handlers as Partial<Record<string, (node: Node, state: State) => Result>>)[node.type];
  if (!handler) throw new TypeError(`no handler for nodes of type "${node.type}"`);
  return handler(node, state);
}
