/**
 * @module
 * What a plugin is made of: directives, roles, facts, hooks, readers and builders. Import it all from `shedu`.
 */
export { checkOptions } from "./api/check-options.js";
export type {
  BuilderInfo,
  Context,
  FileName,
  Output,
  Page,
  PageOutput,
  Report,
  Resolving,
  Site,
  SiteOutput,
} from "./api/contexts.js";
export { type Extractor, extractor } from "./api/extractor.js";
export {
  type Collection,
  collection,
  type Fact,
  type Facts,
  type PageInfo,
  type Query,
  query,
  type Settings,
} from "./api/facts.js";
export { type Connection, type Event, event, type Hook, hook } from "./api/hooks.js";
export { InputError } from "./api/input-error.js";
export { type Alias, alias, type Directive, directive, type Role, role } from "./api/markup.js";
export { type OptionType, option, type Schema } from "./api/option.js";
export {
  type Builder,
  type BuildInfo,
  defineBuilder,
  definePlugin,
  type GeneratedPage,
  type NodeHandlers,
  type Parsing,
  type Plugin,
  type Reader,
} from "./api/plugin.js";
export { didYouMean, nearestNames } from "./diagnostics/did-you-mean.js";
