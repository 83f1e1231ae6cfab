import { extendHtml } from "@shedu/builder-html";
import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import { graphviz } from "@shedu/plugin-graphviz";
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
  const graphs = graphviz();
  return definePlugin({
    name: "apidoc",
    options,
    directives: {
      "apidoc-graph": graphs.directives?.graphviz ?? {},
      "apidoc-modules": moduleList(store),
      "apidoc-page": sheetDirective(store, options),
      ...directives(store, options),
    },
    roles: { api: apiRole(store) },
    hooks: [...(graphs.hooks ?? []), extendHtml({ styles: [styles] })],
    start: (build) => store.refresh(build),
    generate: (site) => (options.pages === undefined ? [] : apiPages(options.pages, store, site)),
    check: (site) => store.check(site),
  });
}
