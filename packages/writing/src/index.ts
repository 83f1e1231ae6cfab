export { dateOf, fileStem, outsideUrl, subtitleOf } from "./book/about.js";
export { type Chapter, chaptersOf } from "./book/chapters.js";
export { imageFacts } from "./book/images.js";
export { type Formula, type PreparedPage, preparePage } from "./book/prepare.js";
export { drawTable, type TableStyle } from "./draw-table.js";
export { copyDownload, copyImage, hashedName, imageBytes, isReadable, shortHash } from "./files.js";
export { asInlines, holdsInlines, isBlank, trimInlines } from "./flow.js";
export { type Cell, type Layout, layOutGrid } from "./grid.js";
export { type BlockHandlers, type Handler, handle, type InlineHandlers } from "./handlers.js";
export { isHead, numberedTitle, sectionLevels } from "./headings.js";
export { isRightToLeft, ownLanguage } from "./language.js";
export { hang, indent, stack, wrap } from "./lines.js";
export { type Destination, type Draft, draftPage, finishPages, type Render } from "./linked-pages.js";
export { counterOf } from "./list-counters.js";
export { pagesInOrder } from "./page-order.js";
export { payloadScript } from "./payload.js";
export { simplify } from "./simplify.js";
export { TableMemo } from "./table-memo.js";
export {
  decodeUrl,
  fragmentOf,
  isAbsoluteUrl,
  relativeUrl,
  runsCode,
  sourcePathOf,
  withSuffix,
} from "./urls.js";
export { joinWideLines } from "./wide-lines.js";
export { escapeXml, labelsOf, printable } from "./xml.js";
