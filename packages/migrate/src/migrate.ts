import { autodocOptions } from "./autodoc.js";
import { mystSetting } from "./myst-settings.js";
import type { Literal } from "./python-settings.js";
import { NONE, Settings } from "./settings.js";

/** Extensions whose work Shedu does without a plugin. */
const BUILT_IN =
  /^(sphinx\.ext\.(doctest|githubpages|imgmath|mathjax)|myst_parser|sphinx_copybutton|sphinx_tabs\.tabs|sphinxcontrib\.(spelling|katex))$/;

/** The plugin that stands for an extension, by the end of its name. */
const PLUGINS: Array<[RegExp, string]> = [
  [
    /^sphinx\.ext\.(autodoc(\.typehints)?|autosummary|napoleon|viewcode|inheritance_diagram)$|^(numpydoc(\.numpydoc)?|sphinx_autodoc_typehints|sphinxcontrib\.napoleon)$/,
    "autodoc",
  ],
  [/\.todo$/, "todo"],
  [/\.intersphinx$/, "intersphinx"],
  [/\.extlinks$|epkg/, "epkg"],
  [/runpython(_extension)?$/, "runcode"],
  [/\.graphviz$|gdot/, "graphviz"],
  [/sqltable$/, "sqltable"],
  [/^ablog$|blog/, "blog"],
  [/blocdefs|blocref|exref|faqref|mathdef/, "blocks"],
];

/** Settings that have no bearing on what Shedu builds. */
const BESIDE_THE_POINT =
  /^(_|(latex|man|texinfo|epub|htmlhelp|applehelp|qthelp|gettext)_|(author|needs_sphinx|source_suffix|source_encoding|pygments_style)$)/;

export interface Migration {
  config: string;
  /** What was not carried over, each with its line. */
  leftOver: string[];
}

/** Sphinx before version 4 took a prefix where it now takes a template. */
function linkRoles(settings: Settings): object {
  const roles = settings.table("extlinks").flatMap(([name, value]) => {
    const [url, caption] = Array.isArray(value) ? value : [];
    if (typeof url !== "string" || !url.includes("%s"))
      return settings.note("extlinks", `extlinks: "${name}" has no URL with %s`);
    return [
      [
        name,
        {
          url,
          text: typeof caption === "string" ? (caption.includes("%s") ? caption : `${caption}%s`) : url,
        },
      ],
    ];
  });
  return Object.fromEntries(roles);
}

function namedLinks(settings: Settings): object {
  const isTemplate = (item: Literal): boolean =>
    Array.isArray(item) && typeof item[0] === "string" && typeof item[1] === "number";
  const links = settings.table("epkg_dictionary").flatMap(([name, value]): Array<[string, Literal]> => {
    if (typeof value === "string") return [[name, value]];
    const [base, ...rest] = Array.isArray(value) ? value : [];
    if (typeof base !== "string" || !rest.every(isTemplate))
      settings.note("epkg_dictionary", `epkg_dictionary: "${name}" uses a Python function`);
    return typeof base === "string" ? [[name, [base, ...rest.filter(isTemplate)]]] : [];
  });
  return Object.fromEntries(links);
}

function otherSites(settings: Settings): object {
  const sites = settings.table("intersphinx_mapping").map(([name, value]) => {
    // The old form has the URL as its key.
    const [url, inventories] = Array.isArray(value) ? value : [name, value];
    const inventory = [inventories].flat().find((one) => typeof one === "string");
    return [name, inventory ? { url, inventory } : url];
  });
  return Object.fromEntries(sites);
}

function connectionOf(settings: Settings): string | undefined {
  const connection = settings.text("sqltable_connection_string");
  if (!connection || !/\/\/[^/@]*:[^/@]*@/.test(connection)) return connection;
  settings.note(
    "sqltable_connection_string",
    "sqltable_connection_string: its password belongs in the environment",
  );
  return connection.replace(/(\/\/[^/@:]*):[^/@]*@/, "$1@");
}

function pluginsOf(settings: Settings): Map<string, object> {
  const options: Record<string, object> = {
    todo: { include: settings.flag("todo_include_todos"), warn: settings.flag("todo_emit_warnings") },
    epkg: { links: namedLinks(settings), roles: linkRoles(settings) },
    autodoc: autodocOptions(settings),
    intersphinx: { sites: otherSites(settings) },
    sqltable: { connection: connectionOf(settings) },
  };
  const named = settings.strings("extensions").flatMap((extension) => {
    const plugin = PLUGINS.find(([pattern]) => pattern.test(extension))?.[1];
    return (
      plugin ?? (BUILT_IN.test(extension) ? [] : settings.note("extensions", `the extension ${extension}`))
    );
  });
  const configured = Object.keys(options).filter((name) => pruned(options[name]) !== undefined);
  const names = [...new Set([...named, ...configured])].filter(
    (name) => name !== "intersphinx" || configured.includes(name),
  );
  return new Map(names.sort().map((name) => [name, options[name] ?? {}]));
}

/** Without what is undefined or empty. */
function pruned(value: unknown): unknown {
  if (Array.isArray(value)) return value.length > 0 || value === NONE ? value : undefined;
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value).flatMap(([key, item]) =>
    pruned(item) === undefined ? [] : [[key, pruned(item)]],
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function markdownOf(settings: Settings): object | undefined {
  if (!settings.strings("extensions").some((name) => /^myst_(parser|nb)$/.test(name))) return undefined;
  const myst: { substitutions?: object } = {};
  for (const [name, { value }] of settings.all) {
    const carried = value === undefined ? undefined : mystSetting(name, value);
    if (carried) settings.used.add(name);
    Object.assign(myst, carried);
  }
  // For `{sub-ref}` and `env.config`.
  const versions = { version: settings.text("version"), release: settings.text("release") };
  const smartQuotes = settings.all.get("smartquotes")?.value === false ? false : undefined;
  return {
    dialect: "myst",
    myst: { ...myst, substitutions: { ...versions, ...myst.substitutions }, smartQuotes },
  };
}

function keysOf(settings: Settings): object {
  const { text, strings } = settings;
  const staticFolders = strings("html_static_path");
  const inStatic = (name: string): string[] =>
    strings(name).map((file) => (/^https?:/.test(file) ? file : `${staticFolders[0] ?? "_static"}/${file}`));
  const copyright = text("copyright", "project_copyright");
  const versions = ["version", "release"].flatMap((name) =>
    text(name) ? `.. |${name}| replace:: ${text(name)}\n` : [],
  );
  return {
    title: text("project", "html_title"),
    url: text("html_baseurl"),
    language: text("language"),
    root: text("root_doc", "master_doc"),
    exclude: strings("exclude_patterns").filter(
      (pattern) => !/^(_build|Thumbs\.db|\.DS_Store)$/.test(pattern),
    ),
    nitpicky: settings.flag("nitpicky"),
    markdown: markdownOf(settings),
    python: { moduleNames: settings.off("add_module_names") },
    rst: {
      prolog: text("rst_prolog"),
      epilog: [text("rst_epilog")?.replace(/\n*$/, "\n\n") ?? "", ...versions].join("") || undefined,
      defaultRole: text("default_role"),
      highlightLanguage: text("highlight_language"),
      smartQuotes:
        settings.take((value) => typeof value === "boolean", "smartquotes") === false ? false : undefined,
    },
    html: {
      logo: text("html_logo"),
      favicon: text("html_favicon"),
      static: staticFolders
        .filter((folder) => folder !== "_static" || staticFolders.length > 1)
        .map((from) => ({ from, to: "_static" })),
      styles: inStatic("html_css_files"),
      scripts: inStatic("html_js_files"),
      footer: copyright && `© ${copyright}`,
    },
    spelling: {
      language: text("spelling_lang"),
      wordLists: text("spelling_word_list_filename")?.split(",") ?? strings("spelling_word_list_filename"),
    },
  };
}

const code = (value: unknown, indent: string): string =>
  (JSON.stringify(pruned(value), null, 2) ?? "")
    .replace(/^(\s*)"([a-z_]\w*)":/gim, "$1$2:")
    .replaceAll("\n", `\n${indent}`);

/** Makes a Shedu config from the text of a Sphinx `conf.py`, which is never run. */
export function migrate(source: string): Migration {
  const settings = new Settings(source);
  const keys = Object.entries(pruned(keysOf(settings)) ?? {}).map(
    ([key, value]) => `  ${key}: ${code(value, "  ")},\n`,
  );
  const plugins = [...pluginsOf(settings)];
  for (const [name, { value, changedAt }] of settings.all) {
    if (BESIDE_THE_POINT.test(name)) continue;
    if (value === undefined) settings.note(name, `${name}, whose value is computed`);
    else if (!settings.used.has(name)) settings.note(name, `${name}, which Shedu has no setting for`);
    else
      for (const line of changedAt) settings.notes.push([line, `a change to ${name} that depends on code`]);
  }
  const imports = [
    'import { defineConfig } from "shedu";',
    ...plugins.map(([name]) => `import { ${name} } from "shedu/${name}";`),
  ];
  const calls = plugins.map(([name, options]) => `    ${name}(${code(options, "    ")}),\n`);
  return {
    config: `${imports.join("\n")}\n\nexport default defineConfig({\n${keys.join("")}${calls.length > 0 ? `  plugins: [\n${calls.join("")}  ],\n` : ""}});\n`,
    leftOver: settings.notes
      .sort(([left], [right]) => left - right)
      .map(([line, note]) => `conf.py:${line}: ${note}`),
  };
}
