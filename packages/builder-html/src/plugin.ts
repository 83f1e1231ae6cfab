import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import { missingReference, staticFiles } from "@shedu/standard";
import { collectDay, lastUpdatedHooks } from "./last-updated/days.js";
import { type HtmlOptions, htmlOptions } from "./options.js";
import { movedAnchors, redirectPlan } from "./redirects/plan.js";
import { collectFormerAddresses, configuredRedirects } from "./redirects/sources.js";
import { linkToSearch } from "./search/search-page.js";
import { staticSourceOf } from "./site/static-paths.js";
import { siteOptions } from "./site-options.js";
import { translations } from "./translations.js";

/** The `html` builder, with its theme and search, and `dirhtml` and `singlehtml`. */
export function html(given: HtmlOptions = {}, redirects: Readonly<Record<string, string>> = {}): Plugin {
  const options = checkOptions("html", htmlOptions, given);
  return definePlugin({
    name: "html",
    options,
    translations,
    ...(options.lastUpdated && lastUpdatedHooks),
    queries: [movedAnchors, redirectPlan],
    async collect(tree, page) {
      collectFormerAddresses(tree, page);
      if (options.lastUpdated) await collectDay(tree, page);
    },
    hooks: [
      siteOptions(options),
      configuredRedirects(redirects),
      missingReference(linkToSearch),
      staticFiles(staticSourceOf),
    ],
    builders: {
      html: async () => (await import("./builder.js")).builder,
      // The host gives it the setting `addresses: "folder"`.
      dirhtml: async () => (await import("./builder.js")).builder,
      singlehtml: async () => (await import("./single/builder.js")).builder,
    },
  });
}
