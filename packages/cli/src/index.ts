/**
 * @module
 * All that a config, a plugin or a script needs to build a site.
 */

export {
  extendHtml,
  type Html,
  type HtmlExtension,
  type HtmlOptions,
  type HtmlPage,
  type LayoutPart,
  markup,
  type NodeRenderer,
  type NodeWriter,
  pageUrl,
  renderHtml,
} from "@shedu/builder-html";
export * from "@shedu/doctree";
export { type PythonScope, pythonScope } from "@shedu/domains";
export * from "@shedu/engine";
export type { Message } from "@shedu/engine/host";
export {
  alphabeticalOrder,
  type InventoryEntry,
  inventory,
  type MissingReference,
  missingReference,
  type NavEntry,
  type NavigationItem,
  naturalOrder,
  type ObjectKindOptions,
  type OutlineItem,
  objectKind,
  outlineOf,
  type PageNavigation,
  pageNavigation,
  readingOrder,
} from "@shedu/standard";
export type { LanguageOptions } from "./config/languages.js";
export { projectVersion } from "./config/project-version.js";
export { type Config, defineConfig } from "./config/schema.js";
export type { BuildOptions } from "./options.js";
export { type BuildResult, build } from "./session.js";
export { type Watcher, type WatchOptions, watch } from "./watch.js";
