import { extendHtml } from "@shedu/builder-html";
import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import { showingDocstring } from "@shedu/python";
import { including } from "@shedu/standard";
import { checkExtensions } from "./check.js";
import { resolveReference } from "./objects.js";
import { type SphinxExtensionOptions, schema } from "./options.js";
import { finishPage, preparePage, processDocstring, processInclude } from "./pages.js";
import { indexPages, linkAssets, writeAssets } from "./site.js";

export type { SphinxExtensionOptions };

/** Runs Sphinx extensions in the site's Python, and offers their directives and roles in every syntax. */
export function sphinx(given: SphinxExtensionOptions = {}): Plugin {
  const settings = checkOptions("sphinx()", schema, given);
  return definePlugin({
    name: "sphinx",
    options: settings,
    nodes: { extensionReference: { resolve: resolveReference } },
    hooks: [showingDocstring(processDocstring), including(processInclude), extendHtml({ page: linkAssets })],
    prepare: (text, page) => preparePage(settings, text, page),
    read: finishPage,
    generate: (site) => indexPages(settings, site),
    check: (site) => checkExtensions(settings, site),
    writeSite: (output) => writeAssets(settings, output),
  });
}
