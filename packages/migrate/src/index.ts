export { type Found, findProject } from "./importers.js";
export type { Note, Plan } from "./plan.js";
export { writeConfig } from "./write-config.js";
