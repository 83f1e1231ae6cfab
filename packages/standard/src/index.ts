/**
 * @module
 * What the standard markup knows of a site: its navigation, targets and references. Import it all from `shedu`.
 */
import "./nodes.js";

export { naturalOrder } from "./navigation/natural-order.js";
export { type OutlineItem, outlineOf } from "./navigation/outline.js";
export { type PageNavigation, pageNavigation } from "./navigation/page-navigation.js";
export { type NavigationItem, readingOrder } from "./navigation/site-tree.js";
export { standard } from "./plugin.js";
export { type InventoryEntry, inventory } from "./references/inventory.js";
export { type ObjectKindOptions, objectKind } from "./references/object-kind.js";
export { type MissingReference, missingReference } from "./references/resolve-reference.js";
