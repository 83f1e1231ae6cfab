import { join } from "node:path";
import { isTable, listIn, textIn } from "../data.js";
import type { DataSettings } from "../data-settings.js";
import { repositoryLink, socialLinks } from "../header-links.js";
import { isFile, readConfig } from "../source-files.js";
import { plainText } from "../wording.js";

function editUrlOf(settings: DataSettings, repository: string | undefined): string | undefined {
  const isGiven = settings.peek("edit_uri") !== undefined;
  const typed = settings.text("edit_uri_template")?.replace("{path}", "{file}") ?? settings.text("edit_uri");
  const isKnownHost = /\/\/(github|gitlab)\.com\//.test(repository ?? "");
  const path = typed ?? (isKnownHost && !isGiven ? "edit/master/docs/" : undefined);
  const base = repository?.replace(/\/?$/, "/");
  return path && URL.canParse(path, base)
    ? new URL(path, base).href.replace("%7Bfile%7D", "{file}")
    : undefined;
}

/** Maths and diagrams are drawn at build time. */
const NEEDLESS = /mathjax|katex|polyfill|mermaid/i;

function assetsOf(settings: DataSettings, key: string): string[] {
  return listIn(settings.take(key))
    .flatMap((entry) => textIn(isTable(entry) ? entry.path : entry) ?? [])
    .filter((path) => !NEEDLESS.test(path));
}

/** Material's own script has variables that a project's may rest on. */
function scriptsOf(settings: DataSettings, source: string): string[] {
  return assetsOf(settings, "extra_javascript").flatMap((path) => {
    const file = join(source, path);
    const variable = isFile(file) && /\b(document|keyboard|location|viewport)\$/.exec(readConfig(file))?.[0];
    return variable ? settings.note("extra_javascript", `${path}, which needs Material's ${variable}`) : path;
  });
}

export function htmlOf(settings: DataSettings, source: string): object {
  const repository = settings.text("repo_url");
  const copyright = settings.text("copyright");
  const has = (plugin: string): true | undefined =>
    settings.keys("plugins").some((name) => name.startsWith(plugin)) || undefined;
  const own = repositoryLink(repository);
  const social = socialLinks(settings.take("extra.social"), ({ name }) => textIn(name)).filter(
    ({ url }) => !repository?.startsWith(url),
  );
  const theme = settings.text("theme.name");
  if (theme)
    settings.note("theme.name", `the theme ${theme}, with its colors and features: Shedu has its own`);
  if (settings.peek("theme.custom_dir")) settings.note("theme.custom_dir", "the theme's own templates");
  settings.accept("repo_name", "theme.palette", "theme.icon", "theme.font");
  return {
    logo: settings.text("theme.logo"),
    favicon: settings.text("theme.favicon"),
    links: [...own, ...social],
    editUrl: editUrlOf(settings, repository),
    footer: copyright && plainText(copyright),
    styles: assetsOf(settings, "extra_css"),
    scripts: scriptsOf(settings, source),
    tabs: settings.strings("theme.features").includes("navigation.tabs") || undefined,
    versions: settings.text("extra.version.provider") === "mike" || undefined,
    lastUpdated: has("git-revision-date"),
    llms: has("llmstxt"),
    openGraph: settings.peek("site_url") ? has("social") : undefined,
  };
}
