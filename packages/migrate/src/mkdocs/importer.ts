import { dirname, resolve } from "node:path";
import { isWebAddress, readmeRedirects } from "../addresses.js";
import { textIn } from "../data.js";
import type { DataSettings } from "../data-settings.js";
import type { Importer } from "../plan.js";
import { filesUnder, isMarkdown, matcherOf, pathFrom, summarize } from "../source-files.js";
import { htmlOf } from "./html.js";
import { markdownOf } from "./markdown.js";
import { navOf } from "./nav.js";
import { pluginsOf } from "./plugins.js";
import { settingsOf } from "./read-config.js";

const pagesFolder = (file: string, settings: DataSettings): string =>
  resolve(dirname(file), settings.text("docs_dir") ?? "docs");

/** MkDocs's patterns are those of `.gitignore`: one with no slash in it holds in every folder. */
function excludeOf(settings: DataSettings): string[] {
  return ["exclude_docs", "draft_docs"].flatMap((key) =>
    (settings.text(key) ?? "").split("\n").flatMap((line) => {
      const pattern = line.replace(/(^|\s)#.*/, "").trim();
      if (pattern.startsWith("!")) return settings.note(key, `${key}: the exception ${pattern}`);
      return pattern ? (/\/./.test(pattern) ? pattern : `**/${pattern}`).replace(/^\/|\/$/g, "") : [];
    }),
  );
}

const nameOf = (path: string): string => path.replace(/\.md(?=#|$)/, "");

function redirectsOf(settings: DataSettings): Array<[string, string]> {
  return settings
    .texts("plugins.redirects.redirect_maps")
    .map(([from, to]) => [nameOf(from), isWebAddress(to) ? to : nameOf(to)]);
}

export const mkdocs: Importer = {
  files: ["mkdocs.yml", "mkdocs.yaml"],
  recognises: () => true,
  pagesOf: (file) => pagesFolder(file, settingsOf(file)),
  async plan({ file, source }) {
    const settings = settingsOf(file);
    const project = dirname(file);
    const all = filesUnder(source);
    const templates = pathFrom(source, resolve(project, textIn(settings.peek("theme.custom_dir")) ?? ".."));
    const exclude = excludeOf(settings);
    const isLeftOut = matcherOf([...exclude, "templates", templates]);
    const pages = all.filter((path) => isMarkdown(path) && !isLeftOut(path));
    const hasIndexes =
      settings.strings("theme.features").includes("navigation.indexes") ||
      settings.keys("plugins").includes("section-index");
    settings.accept("docs_dir");
    settings.noteLines(/^[^#]*!ENV\b/, "an environment variable, whose default is taken");
    settings.dismiss("site_dir", "site_author", "dev_addr", "watch", "validation", "not_in_nav");
    if (settings.flag("strict")) settings.note("strict", "strict: build with -W");
    const config = {
      title: settings.text("site_name"),
      url: settings.text("site_url"),
      language: (settings.text("theme.language") ?? settings.text("theme.locale"))?.replace("_", "-"),
      addresses: settings.flag("use_directory_urls") === false ? undefined : "folder",
      root: pages.includes("index.md")
        ? undefined
        : pages.find((page) => /^readme\.md$/i.test(page))?.slice(0, -3),
      exclude: [...exclude, ...(all.some((path) => /^templates\/.*\.md$/.test(path)) ? ["templates"] : [])],
      nav: navOf(settings.take("nav") ?? settings.take("pages"), hasIndexes),
      redirects: new Map([...readmeRedirects(pages), ...redirectsOf(settings)]),
      numbering: settings.peek("markdown_extensions.caption") ? { captions: false } : undefined,
      markdown: markdownOf(settings, project, source),
      html: {
        ...htmlOf(settings, source),
        static: summarize(all, (path) => !isMarkdown(path) && !isLeftOut(path)),
      },
    };
    return { config, plugins: pluginsOf(settings, project, source), leftOver: settings.leftOver() };
  },
};
