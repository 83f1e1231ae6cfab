import { n } from "@shedu/doctree";
import { checkOptions, definePlugin, type Plugin, role } from "@shedu/engine";
import * as v from "valibot";
import { entrySchema, type LinkEntry, linkOf } from "./entries.js";
import { type LinkRole, linkRole, linkRoleSchema, to } from "./link-role.js";

/** The options of `epkg()`. */
export interface EpkgOptions {
  /** What `:epkg[name]` and `:epkg[name:argument]` link to, by name. A name that starts with `*` is not shown. */
  links?: Record<string, LinkEntry>;
  /** Link roles of your own: `{ issue: { url: "https://example.org/issues/%s", text: "#%s", pattern: /\d+/ } }`. */
  roles?: Record<string, LinkRole>;
}

const schema = v.strictObject({
  links: v.optional(v.record(v.string(), entrySchema)),
  roles: v.optional(v.record(v.string(), linkRoleSchema)),
});

/** The `epkg` role for named links, and link roles of one line each. */
export function epkg(options: EpkgOptions = {}): Plugin {
  checkOptions("epkg()", schema, options);
  const links = new Map(Object.entries(options.links ?? {}));
  const named = role({
    description: "A link by its name in the config, with any arguments after colons.",
    markup: true,
    options: { to },
    read({ text, content, options: { to: target } }) {
      const [caption, url] = linkOf((target ?? text).trim().replace(/\s+/g, " "), links);
      return n.link({ url }, target === undefined ? caption : content);
    },
  });
  const custom = Object.entries(options.roles ?? {}).map(([name, spec]) => [name, linkRole(name, spec)]);
  return definePlugin({ name: "epkg", options, roles: { epkg: named, ...Object.fromEntries(custom) } });
}
