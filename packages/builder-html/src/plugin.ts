import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import { missingReference, staticFiles } from "@shedu/standard";
import { lastUpdatedHooks } from "./last-updated/days.js";
import { type HtmlOptions, htmlOptions } from "./options.js";
import { linkToSearch } from "./search/search-page.js";
import { staticSourceOf } from "./site/static-paths.js";
import { siteOptions } from "./site-options.js";
import { translations } from "./translations.js";

/** The `html` builder, with its theme and search, and `singlehtml`. */
export function html(given: HtmlOptions = {}): Plugin {
  const options = checkOptions("html", htmlOptions, given);
  return definePlugin({
    name: "html",
    options,
    translations,
    ...(options.lastUpdated && lastUpdatedHooks),
    hooks: [siteOptions(options), missingReference(linkToSearch), staticFiles(staticSourceOf)],
    builders: {
      html: async () => (await import("./builder.js")).builder,
      singlehtml: async () => (await import("./single/builder.js")).builder,
    },
  });
}
