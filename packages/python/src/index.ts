import type { ParsePython } from "./syntax/parser.js";

export * from "./syntax/nodes.js";
export { quoted } from "./syntax/strings.js";
export type { ParsePython };

/** Loads and starts the parser, which only a site with Python in it pays for. */
export const loadParser = async (): Promise<ParsePython> =>
  (await import("./syntax/parser.js")).startParser();

export { builtInModule } from "./library/built-in.js";
export {
  constructorOf,
  declarationOf,
  defaultOf,
  type Field,
  hasFields,
  isNamedTuple,
} from "./library/constructors.js";
export { exportsOf } from "./library/exports.js";
export { Finder } from "./library/finder.js";
export { Library } from "./library/library.js";
export { basesOf } from "./library/linearize.js";
export { printType, qualified } from "./library/print-type.js";
export { foreignClass, isEnumeration, isException, traitsOf } from "./library/traits.js";
export { contentOf, documentationOf, literalOf } from "./library/values.js";
export * from "./model/definitions.js";
export { moduleOf } from "./model/module.js";
export { showingDocstring } from "./project/docstrings.js";
export { installedPaths, interpreterOf } from "./project/installed.js";
export { likelyFolders, MANIFESTS } from "./project/layout.js";
export { likelyPaths, projectRoot, pythonSetup, urlOf } from "./project/site.js";
export { readVersion } from "./project/version.js";
export { printValue } from "./syntax/print.js";
