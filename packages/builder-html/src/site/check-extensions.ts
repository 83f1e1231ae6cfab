import { type Context, checkOptions, InputError } from "@shedu/engine";
import * as v from "valibot";
import { extendHtml } from "../extension.js";
import { htmlOptions } from "../options.js";

const NOT_A_PATH = /^(?![\w@./-]+\.(?:css|m?js)$)/;

const sources = v.optional(
  v.array(
    v.union(
      [
        v.pipe(
          v.string(),
          v.regex(NOT_A_PATH, "a string is the text itself: name a file with new URL(path, import.meta.url)"),
        ),
        v.instance(URL),
      ],
      "expected text or a URL",
    ),
    "expected a list",
  ),
);
const callable = v.optional(v.function("expected a function"));

const extension = v.strictObject({
  styles: sources,
  scripts: sources,
  nodes: v.optional(v.record(v.string(), callable)),
  layout: htmlOptions.entries.layout,
  page: callable,
});

/** A plugin need not be type-checked, and a mistyped key would do nothing. */
export function checkExtensions(context: Context): void {
  for (const { plugin, value } of context.connected(extendHtml)) {
    try {
      checkOptions(`Plugin "${plugin}", in extendHtml`, extension, value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.warn(error.message, { rule: "bad-extension" });
    }
  }
}
