export { type GettextOptions, gettextOptions } from "./options.js";
export { type Language, languages } from "./plugin.js";
export { gettextBuilder, gettextTemplates } from "./templates/plugin.js";
