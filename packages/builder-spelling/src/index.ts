import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import { directives, roles } from "./markup.js";
import { type SpellingOptions, spellingOptions } from "./options.js";

export { type SpellingOptions, spellingOptions };

/** The `spelling` builder, and the markup that accepts words. */
export function spelling(given: SpellingOptions = {}): Plugin {
  const options = checkOptions("spelling", spellingOptions, given);
  return definePlugin({
    name: "spelling",
    options,
    directives,
    roles,
    builders: { spelling: async () => (await import("./builder.js")).createBuilder(options) },
  });
}
