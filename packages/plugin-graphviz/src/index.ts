export { type GraphvizOptions, graphviz } from "./plugin.js";
