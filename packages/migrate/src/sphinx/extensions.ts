import { isKnown, type Value } from "../python/values.js";
import { pruned } from "../write-config.js";
import { autodocOptions } from "./autodoc.js";
import { intersphinxOptions, issueOptions, linkRoles, namedLinks } from "./links.js";
import { citeOptions, notebookOptions } from "./notebooks.js";
import { plain, type Settings } from "./settings.js";

/** Extensions whose work Shedu does without a plugin. */
const BUILT_IN = [
  /^sphinx\.ext\.(autosectionlabel|doctest|githubpages|ifconfig|imgmath|mathjax)$/,
  /^(myst_parser|sphinx_copybutton|sphinx_design|sphinx_inline_tabs|sphinx_issues|sphinx_tabs\.tabs)$/,
  /^(sphinxcontrib\.(spelling|katex)|sphinx_sitemap|sphinx_toolbox\.collapse)$/,
  /^(sphinx_reredirects|sphinxext\.rediraffe|notfound\.extension)$/,
  /^(sphinxext\.opengraph|sphinx_last_updated_by_git)$/,
];

/** The plugin that stands for an extension, by the end of its name. */
const PLUGINS: ReadonlyArray<[RegExp, string]> = [
  [
    /^sphinx\.ext\.(autodoc(\.typehints)?|autosummary|napoleon|viewcode|linkcode|inheritance_diagram)$/,
    "autodoc",
  ],
  [/^(numpydoc(\.numpydoc)?|sphinx_autodoc_typehints|sphinxcontrib\.napoleon)$/, "autodoc"],
  [/^(nbsphinx|myst_nb|sphinx_gallery\.\w+|matplotlib\.sphinxext\.plot_directive)$/, "notebook"],
  [/^sphinxcontrib\.bibtex$/, "cite"],
  [/\.todo$/, "todo"],
  [/\.intersphinx$/, "intersphinx"],
  [/\.extlinks$|epkg/, "epkg"],
  [/\.programoutput$/, "programoutput"],
  [/runpython(_extension)?$/, "runcode"],
  [/\.graphviz$|gdot/, "graphviz"],
  [/^sphinxcontrib\.mermaid$/, "mermaid"],
  [/sqltable$/, "sqltable"],
  [/^ablog$|blog/, "blog"],
  [/blocdefs|blocref|exref|faqref|mathdef/, "blocks"],
];

function connectionOf(settings: Settings): string | undefined {
  const name = "sqltable_connection_string";
  const connection = settings.text(name);
  if (!connection || !/\/\/[^/@]*:[^/@]*@/.test(connection)) return connection;
  settings.note(name, `${name}: its password belongs in the environment`);
  return connection.replace(/(\/\/[^/@:]*):[^/@]*@/, "$1@");
}

const nativePlugin = (extension: string): string | undefined =>
  PLUGINS.find(([pattern]) => pattern.test(extension))?.[1];

const isNative = (extension: string): boolean =>
  nativePlugin(extension) !== undefined || BUILT_IN.some((pattern) => pattern.test(extension));

const isTheme = (extension: string, settings: Settings): boolean =>
  extension === settings.peek("html_theme") || /_theme$|^alabaster$/.test(extension);

/** Whether it is for `shedu/sphinx` to run. Those that come with Sphinx work on its output or its whole environment. */
export const isForeign = (extension: string, settings: Settings): boolean =>
  !isNative(extension) && !isTheme(extension, settings) && !extension.startsWith("sphinx.");

function pluginFor(extension: string, settings: Settings): string[] {
  if (isNative(extension) || isForeign(extension, settings)) return [nativePlugin(extension) ?? []].flat();
  const text = isTheme(extension, settings)
    ? `the theme ${extension}, with any markup that it adds`
    : `the extension ${extension}`;
  return settings.note("extensions", text, extension);
}

/** The plugins that the extensions call for, and those that have a setting. */
export function pluginsOf(settings: Settings): Record<string, object> {
  const named = settings.extensions.flatMap((extension) => pluginFor(extension, settings));
  const options: Record<string, object | undefined> = {
    todo: { include: settings.flag("todo_include_todos"), warn: settings.flag("todo_emit_warnings") },
    epkg: { links: namedLinks(settings), roles: linkRoles(settings) },
    autodoc: named.includes("autodoc") ? autodocOptions(settings) : undefined,
    notebook: named.includes("notebook") ? notebookOptions(settings) : undefined,
    cite: named.includes("cite") ? citeOptions(settings) : undefined,
    intersphinx: intersphinxOptions(settings),
    programoutput: { promptTemplate: settings.text("programoutput_prompt_template") },
    sqltable: { connection: connectionOf(settings) },
  };
  const configured = Object.keys(options).filter((name) => pruned(options[name]) !== undefined);
  const names = [
    ...named.filter((name) => name !== "intersphinx"),
    ...configured,
    ...(named.includes("notebook") ? ["runcode"] : []),
  ];
  return Object.fromEntries(names.map((name) => [name, options[name] ?? {}]));
}

/** What `ifconfig` can test: the versions, the project's name and its own settings. */
function valuesOf(settings: Settings, defaults: Record<string, Value | undefined>): object {
  const values = Object.entries({ project: undefined, ...defaults }).map(([name, fallback]) => {
    const given = settings.peek(name);
    if (given === undefined || !isKnown(given) || /^(version|release)$/.test(name)) return [name, fallback];
    settings.accept(name);
    return [name, given];
  });
  return Object.fromEntries(values);
}

/** The directives of sphinx-design that another may inherit from. */
const DESIGN =
  /^(article-info|button-(link|ref)|card(-carousel)?|div|dropdown|grid(-item(-card)?)?|tab-(item|set(-code)?))$/;

function customDirectivesOf(settings: Settings): object {
  const setting = "sd_custom_directives";
  const directives = settings.table(setting).flatMap(([name, value]) => {
    const { inherit, argument, options } = Object(plain(value));
    if (!DESIGN.test(inherit))
      return settings.note(
        setting,
        `${setting}: "${name}" inherits from no directive of sphinx-design`,
        name,
      );
    // A flag is given as `None` or as empty text.
    const presets = Object.entries(Object(options)).map(([key, given]) => [
      key,
      given === null || given === "" || given,
    ]);
    return [[name, { inherit, argument, options: Object.fromEntries(presets) }]];
  });
  return Object.fromEntries(directives);
}

/** The config's `sphinx` key. */
export function sphinxOf(settings: Settings, defaults: Record<string, Value | undefined>): object {
  const labelsOf = (): unknown =>
    pruned({
      prefix: settings.flag("autosectionlabel_prefix_document"),
      depth: settings.number("autosectionlabel_maxdepth"),
    }) ?? true;
  return {
    sectionLabels: settings.has(/\.autosectionlabel$/) ? labelsOf() : undefined,
    values: settings.has(/\.ifconfig$/) ? valuesOf(settings, defaults) : undefined,
    issues: issueOptions(settings),
    directives: customDirectivesOf(settings),
  };
}
