import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import { collectTests } from "./blocks.js";
import { directives } from "./directives.js";
import { hideDoctestFlags } from "./flags.js";
import { type DoctestOptions, doctestOptions } from "./options.js";

export { type DoctestOptions, doctestOptions };

/** The `doctest` builder, and the directives that hold its tests. */
export function doctest(given: DoctestOptions = {}): Plugin {
  const options = checkOptions("doctest", doctestOptions, given);
  return definePlugin({
    name: "doctest",
    options,
    directives,
    read(tree, page) {
      collectTests(tree, page, options);
      hideDoctestFlags(tree);
    },
    builders: { doctest: async () => (await import("./builder.js")).createBuilder(options) },
  });
}
