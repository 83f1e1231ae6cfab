export { mermaid } from "./plugin.js";
