// What a host of Shedu's other than the command needs, to make a project of a config.
export { checkConfig } from "./config/evaluate.js";
export { configSchema } from "./config/schema.js";
export { targetOf } from "./options.js";
export { keyedProject } from "./project.js";
