export { sqltable } from "./plugin.js";
export type { SqltableOptions } from "./settings.js";
