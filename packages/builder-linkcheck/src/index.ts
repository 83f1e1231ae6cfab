import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import { type LinkcheckOptions, linkcheckOptions } from "./options.js";

export { type LinkcheckOptions, linkcheckOptions };

/** The `linkcheck` builder. */
export function linkcheck(given: LinkcheckOptions = {}): Plugin {
  const options = checkOptions("linkcheck", linkcheckOptions, given);
  return definePlugin({
    name: "linkcheck",
    options,
    builders: { linkcheck: async () => (await import("./builder.js")).createBuilder(options) },
  });
}
