export { commentNodes, keepComments } from "./comments.js";
export { makeId } from "./docutils-id.js";
export { jsonEntries, lineOfJsonError } from "./json-places.js";
export { lineCounter } from "./lines.js";
export { optionNames } from "./option-names.js";
export { passages, type Translate, translatorOf, warnOfStrayMarkup } from "./passages.js";
export { hasPlainSigns, typeset } from "./typography.js";
