import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import { type HtmlOptions, htmlOptions } from "./options.js";
import { siteOptions } from "./site-options.js";
import { translations } from "./translations.js";

/** The `html` builder, with its theme and search, and `singlehtml`. */
export function html(given: HtmlOptions = {}): Plugin {
  const options = checkOptions("html", htmlOptions, given);
  return definePlugin({
    name: "html",
    options,
    translations,
    hooks: [siteOptions(options)],
    builders: {
      html: async () => (await import("./builder.js")).builder,
      singlehtml: async () => (await import("./single/builder.js")).builder,
    },
  });
}
