// The settings of nbsphinx, MyST-NB, sphinx-gallery, Matplotlib's plots and sphinxcontrib-bibtex.
import { Code } from "../plan.js";
import { isList, isText, nowOf, type Value } from "../python/values.js";
import { patternOf } from "./patterns.js";
import type { Settings } from "./settings.js";

const MODES = new Map(
  Object.entries({
    always: "always",
    force: "always",
    cache: "always",
    never: "never",
    off: "never",
  }),
);

/** The name of the notebook's file, and then calls that Python and JavaScript share, or nearly. */
const FILE =
  /^env\.doc2path\(env\.docname(?:, *base=(?:None|False))?\)(?:\|string)?((?:\.(?:replace|split)\((?:"[^"\\]*"|'[^'\\]*'|[, ])*\)|\[\d+\])*)$/;

/** A Jinja template as a function, if it uses nothing but the file's name. */
function templateOf(name: string, settings: Settings): Code | undefined {
  const parts = settings.text(name)?.split(/\{\{\s*(.*?)\s*\}\}/s);
  const written = parts?.map((part, index) => {
    if (index % 2 === 0) return part.includes("{%") ? undefined : JSON.stringify(part);
    const calls = FILE.exec(part)?.[1];
    return calls === undefined ? undefined : `file${calls.replaceAll(".replace(", ".replaceAll(")}`;
  });
  if (!written?.includes(undefined)) return written && new Code(`(file) => ${written.join(" + ")}`);
  settings.note(name, `${name}, which uses more of Jinja than the notebook's name`);
  return undefined;
}

function galleriesOf(settings: Settings): object[] {
  const name = "sphinx_gallery_conf";
  if (!settings.has(/^sphinx_gallery\./)) return [];
  const given = new Map(settings.table(name));
  const texts = (key: string, fallback: string): string[] => {
    const value: Value = given.get(key) ?? fallback;
    given.delete(key);
    return (isList(value) ? value : [value]).flatMap((one) => (isText(one) ? String(nowOf(one)) : []));
  };
  const pattern = (key: string, fallback: string): RegExp | undefined =>
    texts(key, fallback).flatMap((text) => patternOf(settings, name, text, { before: ".*" }))[0];
  const [sources, targets] = [texts("examples_dirs", "../examples"), texts("gallery_dirs", "auto_examples")];
  const [run, ignore] = [
    pattern("filename_pattern", "/plot"),
    given.has("ignore_pattern") ? pattern("ignore_pattern", "") : undefined,
  ];
  if (given.size > 0) settings.note(name, `${name}: ${[...given.keys()].join(", ")}`);
  const { project } = settings;
  return sources.map((from, index) => ({
    from: project.fromSource(from),
    to: targets[index] && project.fromSource(targets[index]),
    run,
    ignore,
  }));
}

export function notebookOptions(settings: Settings): object {
  const timeout = settings.number("nbsphinx_timeout") ?? settings.number("nb_execution_timeout") ?? 0;
  return {
    execute: MODES.get(
      settings.text("nbsphinx_execute", "nb_execution_mode", "jupyter_execute_notebooks") ?? "",
    ),
    timeout: timeout > 0 ? timeout : undefined,
    galleries: galleriesOf(settings),
    plotSource: settings.flag("plot_include_source"),
    prolog: templateOf("nbsphinx_prolog", settings),
    epilog: templateOf("nbsphinx_epilog", settings),
  };
}

export function citeOptions(settings: Settings): object {
  const style = settings.text("bibtex_default_style");
  const isKnown = /^(alpha|plain|unsrt|unsrtalpha)$/.test(style ?? "alpha");
  if (!isKnown)
    settings.note("bibtex_default_style", `bibtex_default_style: "${style}" is the project's own`);
  return {
    files: settings.paths("bibtex_bibfiles"),
    style:
      settings.text("bibtex_reference_style") === "author_year" ? "author-year" : isKnown ? style : undefined,
  };
}
