export { type Converted, converting } from "./plugin.js";
