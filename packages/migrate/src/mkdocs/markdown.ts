import { resolve } from "node:path";
import { MKDOCS_EXTENSIONS } from "@shedu/reader-markdown";
import { isTable } from "../data.js";
import type { DataSettings } from "../data-settings.js";
import { NONE } from "../plan.js";
import { pathFrom } from "../source-files.js";

/** The dialect reads these whether they are listed or not. */
const ALWAYS_READ = [
  ...["abbr", "admonition", "alerts", "betterem", "caption", "codehilite", "definition", "details"],
  ...["extra", "fenced_code", "footnotes", "gfm_admonition", "highlight", "html", "magiclink", "md_in_html"],
  ...["mdx_gh_links", "mdx_truly_sane_lists", "meta", "mkautodoc", "sane_lists", "saneheaders", "snippets"],
  ...["superfences", "tab", "tabbed", "tables", "tasklist", "toc"],
];

const AT = "markdown_extensions";

function anchorsOf(settings: DataSettings): object {
  const slugify = settings.take(`${AT}.toc.slugify`);
  const name = String(isTable(slugify) ? slugify.python : (slugify ?? ""));
  const isLower =
    name.endsWith(".uslugify") || /lower|fold/.test(String(settings.peek(`${AT}.toc.slugify.kwds.case`)));
  const style = name.startsWith("pymdownx.") ? (isLower ? "lower" : "cased") : undefined;
  const isUnicode = name.endsWith(".slugify_unicode");
  if (name && !style && !isUnicode) settings.note(`${AT}.toc.slugify`, `${name}, so anchors may differ`);
  return { separator: settings.text(`${AT}.toc.separator`), style: isUnicode ? "unicode" : style };
}

function tabAnchorsOf(settings: DataSettings): string | undefined {
  if (!settings.peek(`${AT}.tabbed.slugify`)) return undefined;
  return settings.peek(`${AT}.tabbed.combine_header_slug`) ? "section" : "title";
}

function snippetsOf(settings: DataSettings, project: string, source: string): object {
  const bases = settings.strings(`${AT}.snippets.base_path`);
  const fromSource = (base: string): string =>
    pathFrom(source, resolve(project, base.replace("$config_dir", ".").replace("$docs_dir", source)));
  return {
    folders: (bases.length > 0 ? bases : ["."]).map(fromSource),
    append: settings.strings(`${AT}.snippets.auto_append`),
    dedent: settings.flag(`${AT}.snippets.dedent_subsections`),
  };
}

function repositoryOf(settings: DataSettings): string | undefined {
  const name = settings.peek(`${AT}.magiclink.repo_url_shorthand`) ? "magiclink" : "mdx_gh_links";
  const [user, repository, provider] = ["user", "repo", "provider"].map((key) =>
    settings.text(`${AT}.${name}.${key}`),
  );
  return (
    user && repository && `https://${provider === "gitlab" ? provider : "github"}.com/${user}/${repository}`
  );
}

/** `project` is the folder of MkDocs's config. */
export function markdownOf(settings: DataSettings, project: string, source: string): object {
  const listed = settings.keys(AT);
  const hasReferences = settings
    .keys("plugins")
    .some((name) => name === "autorefs" || name === "mkdocstrings");
  const implied = [
    ...(listed.includes("extra") ? ["attr_list", "def_list"] : []),
    ...(listed.includes("definition") ? ["def_list"] : []),
    ...(hasReferences ? ["autorefs"] : []),
  ];
  const extensions = MKDOCS_EXTENSIONS.filter((name) => listed.includes(name) || implied.includes(name));
  for (const name of listed)
    if (![...ALWAYS_READ, ...extensions].includes(name))
      settings.note(`${AT}.${name}`, `the extension ${name}, whose markup is shown as it was typed`);
  settings.accept(AT);
  const mkdocs = {
    extensions: extensions.length > 0 ? extensions : NONE,
    snippets: listed.includes("snippets") ? snippetsOf(settings, project, source) : undefined,
    anchors: anchorsOf(settings),
    repository: repositoryOf(settings),
    tabAnchors: tabAnchorsOf(settings),
    linkTabs: settings.strings("theme.features").includes("content.tabs.link") || undefined,
  };
  return { dialect: "mkdocs", mkdocs };
}

export const hasDiagrams = (settings: DataSettings): boolean =>
  JSON.stringify(settings.peek(`${AT}.superfences.custom_fences`) ?? "").includes("mermaid") ||
  settings.keys("plugins").includes("mermaid2");
