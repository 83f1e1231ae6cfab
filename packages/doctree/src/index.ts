/**
 * @module
 * The nodes of a page, and how to make and walk them. Import it all from `shedu`.
 */
export type { Call } from "./calls.js";
export { type Blocks, type Inlines, n } from "./constructors.js";
export type {
  Alignment,
  BaseNode,
  Block,
  BlockNodes,
  Inline,
  InlineNodes,
  Json,
  Node,
  NodeOf,
  OptionText,
  Root,
  Snippet,
} from "./nodes.js";
export { type Place, placeOf, positionAt } from "./place.js";
export { type StandardNode, standardTypes } from "./standard-types.js";
export { textOf, walk } from "./walk.js";
