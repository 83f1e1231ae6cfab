import { extendHtml } from "@shedu/builder-html";
import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import { graphDirective, graphStyles } from "@shedu/graphs";
import styles from "../assets/apidoc.css?bundle";
import { directives } from "./directives.js";
import { type ApidocOptions, schema } from "./options.js";
import { moduleList, sheetDirective } from "./page-bodies.js";
import { apiPages } from "./pages.js";
import { apiRole } from "./render/references.js";
import { Store } from "./store.js";

export type { ApidocOptions };

/** API pages from TypeScript source. It needs the package `typedoc`. */
export function apidoc(given: ApidocOptions): Plugin {
  const options = checkOptions("apidoc()", schema, given);
  const store = new Store(options);
  return definePlugin({
    name: "apidoc",
    options,
    directives: {
      "apidoc-graph": graphDirective(),
      "apidoc-modules": moduleList(store),
      "apidoc-page": sheetDirective(store, options),
      ...directives(store, options),
    },
    roles: { api: apiRole(store) },
    hooks: [graphStyles, extendHtml({ styles: [styles] })],
    start: (build) => store.refresh(build),
    generate: (site) => (options.pages === undefined ? [] : apiPages(options.pages, store, site)),
    check: (site) => store.check(site),
  });
}
