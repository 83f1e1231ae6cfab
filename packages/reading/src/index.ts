export { makeId } from "./docutils-id.js";
export { optionNames } from "./option-names.js";
export { hasPlainSigns, typeset } from "./typography.js";
