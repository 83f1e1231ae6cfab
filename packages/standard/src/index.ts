/**
 * @module
 * What the standard markup knows of a site: its navigation, targets and references.
 */
import "./nodes.js";

export { including } from "./blocks/include.js";
export { parseIndexLine } from "./general-index/entries.js";
export { alphabeticalOrder, naturalOrder } from "./navigation/natural-order.js";
export { firstPage } from "./navigation/nav-items.js";
export { type NavEntry, navOf, navOptions } from "./navigation/nav-options.js";
export { type OutlineItem, outlineOf, withinTocDepth } from "./navigation/outline.js";
export { type PageNavigation, pageNavigation, sidebarBranches } from "./navigation/page-navigation.js";
export { type NavigationItem, readingOrder } from "./navigation/site-tree.js";
export { listedPages, pageNamed } from "./navigation/toctree-entries.js";
export type { IndexEntry } from "./nodes.js";
export { type NumberingOptions, numberingOptions } from "./numbering/options.js";
export { phrasesByLanguage } from "./phrase-table.js";
export { standard } from "./plugin.js";
export { type InventoryEntry, inventory } from "./references/inventory.js";
export { staticFiles, staticSourceOf } from "./references/local-paths.js";
export { type ObjectKindOptions, objectKind } from "./references/object-kind.js";
export { type MissingReference, missingReference, resolveReference } from "./references/resolve-reference.js";
export { to, withStandardPrefix } from "./references/roles.js";
export { sphinxId } from "./references/sphinx-id.js";
export { anchorsOf, freeLabels, targetsEndingWith } from "./references/targets.js";
export { pageTitle } from "./references/titles.js";
export { addTitleHeading } from "./title-heading.js";
