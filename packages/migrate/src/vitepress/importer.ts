import { existsSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { renamesOf, withoutSuffix } from "../addresses.js";
import { textIn } from "../data.js";
import { Modules, SCRIPT_SUFFIXES } from "../javascript/modules.js";
import { pagesIn, pluginsFor } from "../javascript/pages.js";
import { reportOf, settingsOf } from "../javascript/settings.js";
import type { Importer } from "../plan.js";
import { isFile } from "../source-files.js";
import { pruned } from "../write-config.js";
import { localeOf, translationOf } from "./locales.js";
import { faviconOf } from "./theme.js";

const rootOf = (file: string): string => file.replace(/[/\\]\.vitepress[/\\].*/, "");

/** `rewrites`, whose patterns have parameters: `:name` for one step of a path, and `:name*` for any number. */
function rewritten(file: string, rewrites: Array<[string, unknown]>): string {
  for (const [from, to] of rewrites) {
    const pattern = from.replace(/:(\w+)(\*|\+|\(\.\*\))?|[^\w/]/g, (sign, name, isMany) =>
      name ? `(?<${name}>${isMany ? ".+" : "[^/]+"})` : `\\${sign}`,
    );
    const found = new RegExp(`^${pattern}$`).exec(file);
    if (found && typeof to === "string")
      return to.replace(/:(\w+)(?:\*|\+|\(\.\*\))?/g, (_, name) => found.groups?.[name] ?? "");
  }
  return file;
}

export const vitepress: Importer = {
  files: ["config", "config/index"].flatMap((stem) =>
    SCRIPT_SUFFIXES.map((suffix) => `.vitepress/${stem}${suffix}`),
  ),
  recognises: () => true,
  pagesOf: (file) => resolve(rootOf(file), settingsOf(file, new Modules(rootOf(file))).text("srcDir") ?? "."),
  async plan(request) {
    const { file, source } = request;
    const modules = new Modules(rootOf(file));
    const settings = settingsOf(file, modules);
    const exists = (path: string): boolean => existsSync(join(source, path));
    const folders = settings.keys("locales").filter((key) => key !== "root" && exists(key));
    for (const key of settings.keys("locales").filter((key) => key !== "root" && !exists(key)))
      settings.note(`locales.${key}`, `the language ${key}, whose pages are not here`);

    const rewrites = Object.entries(settings.table("rewrites"));
    const original = rewrites.flatMap(([from, to]) =>
      folders.length > 0 && to === from.replace(/^[\w-]+\//, "") ? posix.dirname(from) : [],
    )[0];
    const all = pagesIn(source).filter(({ file }) => !file.startsWith("public/"));
    const pages = all
      .filter(({ file }) => !folders.some((folder) => file.startsWith(`${folder}/`)))
      .map(({ file }) => ({
        file: original ? file.replace(`${original}/`, "") : file,
        name: withoutSuffix(rewritten(file, rewrites)),
      }));
    const site = { source, settings, modules, all, names: new Set(pages.map(({ name }) => name)) };
    const root = localeOf("root", site);
    const { tag, label, title, nav, html } = root;
    const others = folders.map((folder) => localeOf(folder, site));

    const dynamic = all.filter(({ file }) => /\[.+\]/.test(file)).map(({ file }) => file);
    for (const page of dynamic) settings.note("srcDir", `the pages that a script makes from ${page}`);
    if (
      isFile(join(rootOf(file), ".vitepress/theme/index.ts")) ||
      isFile(join(rootOf(file), ".vitepress/theme/index.js"))
    )
      settings.note("themeConfig", "the site's own theme, in .vitepress/theme");
    settings.accept(
      ...(settings.peek("locales.root.lang") ? ["lang"] : []),
      "srcDir",
      "outDir",
      "cacheDir",
      "base",
      "metaChunk",
      "appearance",
      "markdown.theme",
      "markdown.languages",
    );
    const config = {
      title: title ?? settings.text("title"),
      url: textIn(settings.take("sitemap.hostname")),
      language: tag === "en" ? undefined : tag,
      addresses: settings.flag("cleanUrls") ? "bare" : undefined,
      exclude: [
        ...settings.strings("srcExclude"),
        ...dynamic.map((page) => page.replace(/[[\]]/g, "\\$&")),
        ...(exists("public") ? ["public"] : []),
      ],
      renames: renamesOf(pages),
      nav,
      languages:
        folders.length > 0
          ? [pruned({ tag, label, folder: original }), ...others.map((locale) => translationOf(locale, root))]
          : undefined,
      markdown: {
        dialect: "vitepress",
        vitepress: {
          math: settings.take("markdown.math") ? true : undefined,
          lineNumbers: settings.flag("markdown.lineNumbers"),
        },
      },
      html: {
        ...html,
        favicon: faviconOf(settings, exists),
        lastUpdated: settings.flag("lastUpdated") || html.lastUpdated,
        static: exists("public") ? [{ from: "public", to: "." }] : undefined,
      },
    };
    const notes = [...settings.leftOver(), ...[root, ...others].flatMap(({ notes }) => notes)];
    return { config, plugins: pluginsFor(all), ...reportOf(notes, modules, request) };
  },
};
