/**
 * @module
 * The nodes of a page, and how to make and walk them. Import it all from `shedu`.
 */
export type { Call } from "./calls.js";
export { type Blocks, type Inlines, n } from "./constructors.js";
export type {
  Admonition,
  Alignment,
  BaseNode,
  Block,
  BlockNodes,
  Caption,
  Collapse,
  Container,
  Deferred,
  DefinitionDescription,
  DefinitionList,
  DefinitionTerm,
  DirectiveCall,
  Download,
  Figure,
  Grid,
  GridCell,
  GridRow,
  Inline,
  InlineNodes,
  Json,
  Node,
  NodeOf,
  ObjectDescription,
  OptionText,
  Raw,
  RoleCall,
  Root,
  Rubric,
  Signature,
  Snippet,
  Span,
  Tab,
  Tabs,
  Target,
  Title,
  Xref,
} from "./nodes.js";
export { type Place, placeOf, positionAt } from "./place.js";
export { type StandardNode, standardTypes } from "./standard-types.js";
export { textOf, walk } from "./walk.js";
