import { existsSync } from "node:fs";
import { dirname, join, posix, resolve } from "node:path";
import { slug } from "github-slugger";
import { renamesOf, withoutSuffix } from "../addresses.js";
import { isTable, listIn, type Table, tableIn, textIn } from "../data.js";
import type { DataSettings } from "../data-settings.js";
import { socialLinks } from "../header-links.js";
import { Modules, SCRIPT_SUFFIXES } from "../javascript/modules.js";
import { type PageFile, pagesIn, pluginsFor } from "../javascript/pages.js";
import { reportOf, settingsOf, takeWhole } from "../javascript/settings.js";
import type { Importer } from "../plan.js";
import { pathFrom } from "../source-files.js";
import { pruned } from "../write-config.js";
import { entriesOf } from "./sidebar.js";

const AT = "integrations.starlight";
const STAND_INS = { "@astrojs/starlight": { default: (options: unknown) => ({ starlight: options }) } };

/** Astro's integrations are a list, of which only Starlight has a name. */
function arrange(config: Table): Table {
  const list = listIn(config.integrations).filter(Boolean);
  const own = list.find((entry) => isTable(entry) && entry.starlight);
  return {
    ...config,
    integrations: { ...tableIn(own), ...(list.some((entry) => entry !== own) && { others: true }) },
  };
}

function open(file: string): { modules: Modules; settings: DataSettings; code: string } {
  const modules = new Modules(dirname(file), STAND_INS);
  const settings = settingsOf(file, modules, arrange);
  return { modules, settings, code: resolve(dirname(file), settings.text("srcDir") ?? "src") };
}

const nameOf = ({ file, frontMatter }: PageFile): string =>
  textIn(frontMatter.slug)?.replace(/^\/|\/$/g, "") ||
  withoutSuffix(file)
    .split("/")
    .map((step) => slug(step))
    .join("/");

function redirectsOf(settings: DataSettings, base: string): Map<string, string> {
  const name = (path: string): string => path.replace(base, "/").replace(/^\/|\/(?=#|$)/g, "") || "index";
  const pairs = Object.entries(settings.table("redirects")).flatMap(
    ([from, value]): Array<[string, string]> => {
      const to = textIn(tableIn(value).destination ?? value);
      if (!to || from.includes("[")) return settings.note("redirects", `the redirect from ${from}`);
      return [[name(from), /^https?:/.test(to) ? to : name(to)]];
    },
  );
  return new Map(pairs);
}

function htmlOf(settings: DataSettings, project: string, source: string): object {
  const local = (path: string | undefined): string | undefined =>
    path && existsSync(join(project, path)) ? pathFrom(source, join(project, path)) : undefined;
  const [only, light, dark] = ["src", "light", "dark"].map((key) =>
    local(settings.text(`${AT}.logo.${key}`)),
  );
  const folder = settings.text("publicDir") ?? "public";
  const social = takeWhole(settings, `${AT}.social`);
  const edit = settings.text(`${AT}.editLink.baseUrl`);
  return {
    logo: only ?? { light, dark },
    favicon: local(posix.join(folder, settings.text(`${AT}.favicon`) ?? "favicon.svg")),
    links: socialLinks(
      isTable(social) ? Object.entries(social).map(([icon, href]) => ({ icon, href })) : social,
    ),
    editUrl: edit && edit.replace(/\/?$/, "/") + pathFrom(project, source),
    lastUpdated: settings.flag(`${AT}.lastUpdated`),
    static: local(folder) && [{ from: local(folder), to: "." }],
  };
}

export const starlight: Importer = {
  files: SCRIPT_SUFFIXES.map((suffix) => `astro.config${suffix}`),
  isNameShared: true,
  recognises: (text) => text.includes("@astrojs/starlight"),
  pagesOf: (file) => join(open(file).code, "content/docs"),
  async plan(request) {
    const { file, source } = request;
    const { modules, settings, code } = open(file);
    const locales = Object.entries(settings.table(`${AT}.locales`)).map(([folder, value]) => {
      const { lang, label } = tableIn(value);
      return { tag: textIn(lang) ?? folder, label: textIn(label), folder };
    });
    const first = settings.text(`${AT}.defaultLocale`) ?? "root";
    const original = locales.find(({ folder }) => folder === first);
    if (original && first !== "root")
      settings.note(
        `${AT}.defaultLocale`,
        `the folder ${first} in addresses: the original stands at the root`,
      );
    const all = pagesIn(source).filter(({ file }) => !/(^|\/)_/.test(file));
    const pages = all.flatMap((page) => {
      const folder = locales.find(({ folder }) => page.file.startsWith(`${folder}/`))?.folder;
      if (folder && folder !== first) return [];
      const plain = (path: string): string => (folder ? path.replace(`${folder}/`, "") : path);
      return { file: plain(page.file), name: plain(nameOf(page)) };
    });
    const sidebar = takeWhole(settings, `${AT}.sidebar`);
    const titles = settings.take(`${AT}.title`);
    const names = new Set(pages.map(({ name }) => name));
    const nav = entriesOf(sidebar, original?.tag, names);
    const translations = locales
      .filter((locale) => locale !== original)
      .map(({ tag, label, folder }) => {
        const own = entriesOf(sidebar, tag, names);
        const isTranslated = JSON.stringify(own) !== JSON.stringify(nav);
        if (tag !== folder)
          settings.note(`${AT}.locales.${folder}`, `the folder ${folder} in addresses: it becomes ${tag}`);
        return pruned({
          tag,
          label,
          folder: folder === tag ? undefined : folder,
          title: textIn(tableIn(titles)[tag]),
          nav: isTranslated ? own : undefined,
        });
      });
    const base = posix.join("/", settings.text("base") ?? "", "/");
    const site = settings.text("site");
    const top = pathFrom(source, code);
    if (settings.peek("integrations.others"))
      settings.note("integrations.others", "Astro's other integrations");
    settings.accept("trailingSlash", "outDir", `${AT}.logo.alt`);
    const config = {
      title: textIn(tableIn(titles)[original?.tag ?? "en"] ?? titles),
      url: site && URL.canParse(site) ? new URL(base, site).href : undefined,
      language: original?.tag === "en" ? undefined : original?.tag,
      addresses: settings.text("build.format") === "file" ? undefined : "folder",
      exclude: ["**/_*"],
      renames: renamesOf(pages),
      nav,
      languages:
        original && translations.length > 0
          ? [pruned({ ...original, folder: first === "root" ? undefined : first }), ...translations]
          : undefined,
      redirects: redirectsOf(settings, base),
      markdown: {
        dialect: "mdx",
        mdx: {
          flavor: "starlight",
          base: base === "/" ? undefined : base,
          aliases: { "~/": top, "@/": top, "/src/": top },
          math: modules.imports("remark-math") || undefined,
        },
      },
      html: htmlOf(settings, dirname(file), source),
    };
    return { config, plugins: pluginsFor(all), ...reportOf(settings.leftOver(), modules, request) };
  },
};
