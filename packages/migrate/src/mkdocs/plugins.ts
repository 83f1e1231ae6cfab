import { resolve } from "node:path";
import { autodocOptionsOf } from "@shedu/reader-markdown";
import { isTable, listIn, textIn } from "../data.js";
import type { DataSettings } from "../data-settings.js";
import type { Plan } from "../plan.js";
import { pathFrom } from "../source-files.js";
import { hasDiagrams } from "./markdown.js";

const HANDLER = "plugins.mkdocstrings.handlers.python";

/** Shedu does their work in any case, or by a setting that is made for them. */
const COVERED = [
  ...[
    "autorefs",
    "git-revision-date",
    "git-revision-date-localized",
    "llmstxt",
    "mermaid2",
    "mike",
    "minify",
  ],
  ...["mkdocstrings", "offline", "redirects", "search", "section-index", "social"],
];

function autodocOf(settings: DataSettings, project: string, source: string): object {
  const options = settings.table(`${HANDLER}.options`);
  const report = (name: string): [] =>
    settings.note(`${HANDLER}.options.${name}`, `the option ${name} of mkdocstrings`);
  const own = autodocOptionsOf(options, report);
  const usual = { members: true, "special-members": true, "show-inheritance": true };
  return {
    paths: settings.strings(`${HANDLER}.paths`).map((path) => pathFrom(source, resolve(project, path))),
    defaults: { ...usual, ...own },
    classContent: "both",
    preserveDefaults: true,
    docstrings: { syntax: "markdown", checkParameters: false, attributesAsFields: true },
  };
}

function inventoriesOf(settings: DataSettings): Array<[name: string, site: unknown]> {
  const entries = ["import", "inventories"].flatMap((key) => listIn(settings.take(`${HANDLER}.${key}`)));
  return entries.flatMap((entry) => {
    const inventory = textIn(isTable(entry) ? entry.url : entry);
    if (!inventory || !URL.canParse(inventory)) return [];
    const url = isTable(entry) && textIn(entry.base_url);
    const home = inventory.replace(/objects\.inv$/, "");
    const name = home.replace(/^\w+:\/\/|\/$/g, "").replace(/\W+/g, "_");
    return [[name, url ? { url, inventory } : home]];
  });
}

export function pluginsOf(settings: DataSettings, project: string, source: string): Plan["plugins"] {
  const plugins: Plan["plugins"] = {};
  const listed = settings.keys("plugins");
  if (listed.includes("mkdocstrings")) plugins.autodoc = autodocOf(settings, project, source);
  else if (settings.peek("markdown_extensions.mkautodoc"))
    plugins.autodoc = { docstrings: { syntax: "markdown" } };
  const sites = inventoriesOf(settings);
  if (sites.length > 0) plugins.intersphinx = { sites: new Map(sites) };
  if (hasDiagrams(settings)) plugins.mermaid = {};

  for (const name of listed.filter((other) => !COVERED.includes(other)))
    settings.note(`plugins.${name}`, `the plugin ${name}, which Shedu does not run`);
  for (const name of settings.keys("plugins.mkdocstrings.handlers").filter((other) => other !== "python"))
    settings.note(`plugins.mkdocstrings.handlers.${name}`, `the handler ${name} of mkdocstrings`);
  if (settings.peek("hooks")) settings.note("hooks", "hooks, which Shedu does not run");
  settings.accept("plugins");
  return plugins;
}
