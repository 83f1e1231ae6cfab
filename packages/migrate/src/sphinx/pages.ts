// Which files are pages.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { isList, isTable } from "../python/values.js";
import { filesUnder } from "../source-files.js";
import type { Settings } from "./settings.js";

const OWN_SUFFIXES = new Map([
  [".rst", "rst"],
  [".md", "markdown"],
  [".markdown", "markdown"],
]);

const READERS = new Map([
  ["restructuredtext", "rst"],
  ["markdown", "markdown"],
  ["myst", "markdown"],
  ["myst-nb", "markdown"],
]);

/** The suffixes of the files that Sphinx reads, each with the name of its parser. */
function parsersOf(settings: Settings): Map<string, string> {
  const given = settings.peek("source_suffix");
  const named = isTable(given)
    ? settings.table("source_suffix")
    : (isList(given) ? settings.strings("source_suffix") : [settings.text("source_suffix") ?? ".rst"]).map(
        (suffix) => [suffix, null] as const,
      );
  const parsers = named.map(([suffix, parser]): [string, string] => {
    const usual = OWN_SUFFIXES.get(suffix) === "markdown" ? "markdown" : "restructuredtext";
    return [suffix, typeof parser === "string" ? parser : usual];
  });
  const hasMarkdown = settings.has(/^(myst_(parser|nb)|recommonmark|m2r2?|sphinx_mdinclude)$/);
  return new Map([...(hasMarkdown ? [[".md", "markdown"] as const] : []), ...parsers]);
}

/** The name of the page that a file is, or was. */
export function pageNameOf(file: string, settings: Settings): string | undefined {
  const suffix = [...OWN_SUFFIXES.keys(), ...parsersOf(settings).keys()].find((one) => file.endsWith(one));
  return suffix && file.slice(0, -suffix.length);
}

export function suffixesOf(settings: Settings): object {
  const suffixes = [...parsersOf(settings)].flatMap(([suffix, parser]) => {
    const reader = READERS.get(parser);
    if (!reader || !/^\.\w+$/.test(suffix) || suffix === ".ipynb")
      return settings.note(
        "source_suffix",
        `source_suffix: files that end in "${suffix}" are not read`,
        suffix,
      );
    return OWN_SUFFIXES.get(suffix) === reader ? [] : [[suffix.toLowerCase(), reader]];
  });
  return Object.fromEntries(suffixes);
}

export function excludeOf(settings: Settings, source: string): string[] {
  // To Sphinx, `**` crosses folders wherever it stands.
  const patterns = settings
    .strings("exclude_patterns")
    .filter((pattern) => !/^(_build\/?|Thumbs\.db|\.DS_Store|[./]*)$/.test(pattern))
    .map((pattern) => pattern.replace(/(?<=^|\/)\*\*(?=[^/*])/g, "**/*"));
  for (const folder of settings.paths("templates_path")) {
    const templates = filesUnder(join(source, folder));
    if (templates.length > 0)
      settings.note("templates_path", `templates_path: Shedu's theme does not use ${templates.join(", ")}`);
  }
  const parsers = parsersOf(settings);
  const suffixes = [...OWN_SUFFIXES.keys(), ...parsers.keys()];
  const files = filesUnder(source).filter((file) => suffixes.some((suffix) => file.endsWith(suffix)));
  const assets = ["templates_path", "html_static_path", "html_extra_path"]
    .flatMap(settings.paths)
    .filter((path) => existsSync(join(source, path)) && !/^\.\.?(\/|$)/.test(path));
  const unread = [...OWN_SUFFIXES.keys()].filter(
    (suffix) => !parsers.has(suffix) && files.some((file) => file.endsWith(suffix)),
  );
  // With settings that could not be read, those files may be all the pages that there are.
  const hasOthers = files.some((file) => !unread.some((suffix) => file.endsWith(suffix)));
  return [
    ...new Set([...patterns, ...assets, ...(hasOthers ? unread : []).map((suffix) => `**/*${suffix}`)]),
  ];
}
