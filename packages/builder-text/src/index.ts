import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import * as v from "valibot";

/** The schema of the config's `text` key. */
export const textOptions = v.strictObject({
  /** The column at which lines wrap. Defaults to 80. */
  width: v.optional(v.pipe(v.number(), v.integer(), v.minValue(20))),
});

/** The config's `text` key. */
export type TextOptions = v.InferInput<typeof textOptions>;

/** The `text` builder. */
export function text(given: TextOptions = {}): Plugin {
  const options = checkOptions("text", textOptions, given);
  return definePlugin({
    name: "text",
    options,
    builders: { text: async () => (await import("./builder.js")).createBuilder(options) },
  });
}
