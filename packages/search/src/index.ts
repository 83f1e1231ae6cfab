/**
 * @module
 * Writes the search's index. `@shedu/search/reader` reads it in the browser.
 */
export type { Passage } from "./format.js";
export { sizeOf, writeIndex } from "./write-index.js";
export { type IndexedPage, indexPage, type SearchIndex, type SearchPage } from "./write-page.js";
