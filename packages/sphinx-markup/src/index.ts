import { alias, definePlugin, type Plugin } from "@shedu/engine";
import { autodocDirectives, checkAutodoc } from "./autodoc.js";
import { applyHighlighting, codeDirectives } from "./code-directives.js";
import { hideDoctestFlags } from "./doctest-flags.js";
import { layoutDirectives } from "./layout-directives.js";
import { textRoles } from "./text-roles.js";

/** The roles and directives that pages written for Sphinx and docutils expect. */
export const sphinxMarkup = (): Plugin =>
  definePlugin({
    name: "sphinx-markup",
    directives: {
      sourcecode: alias("code-block"),
      "version-added": alias("versionadded"),
      "version-changed": alias("versionchanged"),
      "version-deprecated": alias("deprecated"),
      "version-removed": alias("versionremoved"),
      ...layoutDirectives,
      ...codeDirectives,
      ...autodocDirectives,
    },
    roles: textRoles,
    read(tree, page) {
      applyHighlighting(tree, page);
      hideDoctestFlags(tree);
    },
    check: checkAutodoc,
  });
