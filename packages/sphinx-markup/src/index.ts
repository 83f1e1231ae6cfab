import { alias, definePlugin, type Plugin } from "@shedu/engine";
import { autodocDirectives, checkAutodoc } from "./autodoc.js";
import { applyHighlighting, codeDirectives } from "./code-directives.js";
import { layoutDirectives } from "./layout-directives.js";
import { textRoles } from "./text-roles.js";

/** The roles and directives that pages written for Sphinx and docutils expect. */
export const sphinxMarkup = (): Plugin =>
  definePlugin({
    name: "sphinx-markup",
    directives: {
      sourcecode: alias("code-block"),
      ...layoutDirectives,
      ...codeDirectives,
      ...autodocDirectives,
    },
    roles: textRoles,
    read: applyHighlighting,
    check: checkAutodoc,
  });
