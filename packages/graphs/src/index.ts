/**
 * @module
 * Draws DOT as SVG, for `shedu/graphviz` and for the diagrams of API pages.
 */
import { extendHtml } from "@shedu/builder-html";
import styles from "../assets/graphviz.css?bundle";

export { LONGEST_TIMEOUT } from "@shedu/examples";
export { gdotDirective, graphDirective } from "./directives.js";
export { DEFAULTS, LAYOUTS, type Layout } from "./options.js";

/** For the `hooks` of a plugin that draws graphs. */
export const graphStyles: ReturnType<typeof extendHtml> = extendHtml({ styles: [styles] });
