/**
 * @module
 * Runs an example and caches its result, for `shedu/runcode` and the plugins that show what a script prints.
 */
export type { Outcome } from "./chain.js";
export type { Display, Figure, Result } from "./example.js";
export { imageUrl } from "./image-url.js";
export { chooseLanguage, languageNamed } from "./languages.js";
export { exampleOptions, type Options, pythonOptions } from "./options.js";
export { pageExamples } from "./page-examples.js";
export { runExample, runSnippet, type SnippetOptions } from "./run-snippet.js";
export { checkSettings, LONGEST_TIMEOUT, type RuncodeOptions, settingsOf, siteSettings } from "./settings.js";
export { shellQuoted } from "./shell-quoted.js";
