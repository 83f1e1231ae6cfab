import { checkOptions, definePlugin, type Plugin } from "@shedu/engine";
import { missingReference } from "@shedu/standard";
import * as v from "valibot";
import { refresh } from "./download.js";
import { externalRoles, resolveExternal } from "./external.js";
import { checkInventories, resolveElsewhere } from "./resolve.js";
import { isRemote, type OtherSite, withoutLogin } from "./sites.js";

/** The options of `intersphinx()`. */
export interface IntersphinxOptions {
  /** By name, each site's URL. Its `inventory` is a URL or a path from the source folder, if not `objects.inv` there. */
  sites: Record<string, string | { url: string; inventory?: string }>;
  /** How long a downloaded inventory is used before it is fetched again. Defaults to 5. */
  cacheDays?: number;
  /** Seconds for a download. Defaults to 15. */
  timeout?: number;
}

const schema = v.strictObject({
  sites: v.record(
    v.string(),
    v.union(
      [v.string(), v.strictObject({ url: v.string(), inventory: v.optional(v.string()) })],
      "expected a URL, or { url, inventory }",
    ),
  ),
  cacheDays: v.optional(v.pipe(v.number(), v.minValue(0)), 5),
  timeout: v.optional(v.pipe(v.number(), v.minValue(0.01)), 15),
});

/** Resolves references that this site cannot against the inventories of Sphinx and Shedu sites. */
export function intersphinx(options: IntersphinxOptions): Plugin {
  const { sites, ...fetching } = checkOptions("intersphinx()", schema, options);
  const others = Object.entries(sites).map(([name, site]): OtherSite => {
    const { url: typed, inventory } = typeof site === "string" ? { url: site, inventory: undefined } : site;
    const url = typed.replace(/\/?$/, "/");
    return { name, url: withoutLogin(url), inventory: inventory ?? `${url}objects.inv` };
  });
  return definePlugin({
    name: "intersphinx",
    options,
    roles: externalRoles(others),
    nodes: { externalReference: { resolve: (node, site) => resolveExternal(others, node, site) } },
    hooks: [missingReference((reference, site) => resolveElsewhere(others, reference, site))],
    async start({ storage }) {
      await Promise.all(others.filter(isRemote).map((other) => refresh(other, storage, fetching)));
    },
    check: (site) => checkInventories(others, site),
  });
}
