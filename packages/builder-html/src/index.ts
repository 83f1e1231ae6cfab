/**
 * @module
 * How plugins add to the HTML pages, and render HTML of their own. Import it all from `shedu`.
 */
export {
  extendHtml,
  type HtmlExtension,
  type HtmlPage,
  type LayoutPart,
  type NodeRenderer,
  type NodeWriter,
} from "./extension.js";
export { pageUrl } from "./links.js";
export { type Html, markup } from "./markup.js";
export { type HtmlOptions, htmlOptions } from "./options.js";
export { html } from "./plugin.js";
export { redirectOptions } from "./redirects/sources.js";
export { renderHtml } from "./render-html.js";
