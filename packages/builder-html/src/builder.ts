import { defineBuilder } from "@shedu/engine";
import { customHandlers } from "./content/custom-nodes.js";
import { writePage } from "./write-page.js";
import { writeSite } from "./write-site.js";

export const builder = defineBuilder({
  format: "html",
  handles: (type, context) => customHandlers(context).has(type),
  writePage,
  writeSite,
});
