import type { Root } from "@shedu/doctree";
import { type Alias, alias, definePlugin, type Plugin } from "@shedu/engine";
import { autodocDirectives, checkAutodoc } from "./autodoc.js";
import { joinBadges } from "./badges.js";
import { applyHighlighting, highlight } from "./highlight.js";
import { ifconfig } from "./ifconfig.js";
import { issueRoles } from "./issue-roles.js";
import { layoutDirectives } from "./layout-directives.js";
import type { SphinxOptions } from "./options.js";
import { labelSections } from "./section-labels.js";
import { textRoles } from "./text-roles.js";

export { type SphinxOptions, sphinxOptions } from "./options.js";

/** sphinx-design's setting for a page that draws a title of its own. */
function hideTitle({ frontMatter = {}, children }: Root): void {
  const heading = "sd_hide_title" in frontMatter && children.find(({ type }) => type === "heading");
  if (heading && frontMatter.sd_hide_title !== false)
    heading.classes = [...(heading.classes ?? []), "sd-hide-title"];
}

const presetDirectives = ({ directives = {} }: SphinxOptions): Record<string, Alias> =>
  Object.fromEntries(
    Object.entries(directives).map(([name, { inherit, ...presets }]) => [name, alias(inherit, presets)]),
  );

/** The roles and directives that pages written for Sphinx and docutils expect. */
export const sphinxMarkup = (options: SphinxOptions = {}): Plugin =>
  definePlugin({
    name: "sphinx-markup",
    options,
    directives: {
      sourcecode: alias("code-block"),
      "version-added": alias("versionadded"),
      "version-changed": alias("versionchanged"),
      "version-deprecated": alias("deprecated"),
      "version-removed": alias("versionremoved"),
      ifconfig: ifconfig(options.values),
      ...layoutDirectives,
      highlight,
      ...autodocDirectives,
      ...presetDirectives(options),
    },
    roles: { ...textRoles, ...(options.issues && issueRoles(options.issues)) },
    read(tree, page) {
      applyHighlighting(tree, page);
      hideTitle(tree);
      if (page.syntax === "rst") joinBadges(tree);
      const { sectionLabels } = options;
      if (sectionLabels) labelSections(tree, page, sectionLabels === true ? {} : sectionLabels);
    },
    check: checkAutodoc,
  });
