import { posix } from "node:path";
import { type Directive, definePlugin, directive, InputError, type Plugin } from "@shedu/engine";
import type { Guest } from "./guest.js";

const needsSite = (name: string): string =>
  `"${name}" needs a whole site, and shedu/remark sees one file at a time.`;

/** These can do nothing without other pages, or an output folder. They stay as typed. */
const OF_A_SITE = /^(?:toctree|(?:std:)?(?:doc|download))$/;

function refusing<Spec>(name: string, spec: Spec): Spec {
  const read = (): never => {
    throw new InputError(needsSite(name), { rule: "needs-site", severity: "warning" });
  };
  return OF_A_SITE.test(name) ? { ...spec, read } : spec;
}

/** A directive that waits for the facts of all pages gets only this one's. */
function warning(name: string, { resolve, ...spec }: Directive): Directive {
  if (!resolve) return spec;
  return {
    ...spec,
    resolve(input, site) {
      site.warn(`${needsSite(name)} It shows only what this file has.`, { rule: "needs-site" });
      return resolve(input, site);
    },
  };
}

/** Without what works on a whole site, and without the checks of links, images and footnotes, which are the host's. */
function forOnePage({ generate, check, writeSite, builders, ...plugin }: Plugin): Plugin {
  const { link, image, footnoteReference, ...nodes } = plugin.nodes ?? {};
  const directives = Object.entries(plugin.directives ?? {}).map(([name, spec]) => [
    name,
    "aliasOf" in spec ? spec : refusing(name, warning(name, spec)),
  ]);
  const roles = Object.entries(plugin.roles ?? {}).map(([name, spec]) => [name, refusing(name, spec)]);
  return { ...plugin, nodes, directives: Object.fromEntries(directives), roles: Object.fromEntries(roles) };
}

/**
 * Turns a site's plugins into those that read the guest's tree as their only page, and hand it back resolved. The
 * page is done anew each time, since the host's code is not watched. What directives have cached is still used.
 */
export function forOneFile(plugins: readonly Plugin[], guest: Guest): Plugin[] {
  const name = posix.basename(guest.file, posix.extname(guest.file));
  const folder = guest.file.startsWith("../") ? "." : posix.dirname(guest.file);
  return [
    definePlugin({
      name: "remark-input",
      async read(tree, page) {
        page.alwaysRerun();
        tree.children = await page.call("remark-input", { body: async () => guest.doctree(page) });
      },
      directives: { "remark-input": directive({ body: "markup", read: ({ body }) => body }) },
    }),
    ...plugins.map(forOnePage),
    definePlugin({
      name: "remark",
      generate(site) {
        site.alwaysRerun();
        return [{ name: posix.join(folder, name), children: [] }];
      },
      builders: {
        remark: {
          format: "html",
          handles: (type) => guest.hasType(type),
          writePage(tree, output) {
            output.alwaysRerun();
            guest.restore(tree);
          },
        },
      },
    }),
  ];
}
