// How pages are read.
import { markdownOptions } from "@shedu/reader-markdown";
import * as v from "valibot";
import { Deferred, isKnown, isList, isTable, joined, nowOf, type Text } from "../python/values.js";
import { plain, type Settings } from "./settings.js";

export type Versions = Partial<Record<"version" | "release", Text>>;

/** Each is declared once in the config, if it takes code to work it out. */
export function versionsOf(settings: Settings): Versions {
  const versions = ["release", "version"].flatMap((name) => {
    const value = settings.liveText(name);
    if (!(value instanceof Deferred) || /^\w+$/.test(value.text)) return value ? [[name, value]] : [];
    return [[name, new Deferred(name, value.now, [...value.needs, `const ${name} = ${value.text};`])]];
  });
  return Object.fromEntries(versions);
}

export function rstOf(settings: Settings, versions: Versions): object {
  const [prolog, epilog] = [settings.liveText("rst_prolog"), settings.liveText("rst_epilog")];
  const own = `${nowOf(prolog ?? "")}${nowOf(epilog ?? "")}`;
  const substitutions = Object.entries(versions).flatMap(([name, value]) =>
    own.includes(`.. |${name}|`) ? [] : [`\n.. |${name}| replace:: `, value],
  );
  const language = settings.text("highlight_language");
  return {
    prolog,
    epilog:
      substitutions.length > 0 ? joined([...(epilog ? [epilog, "\n"] : []), ...substitutions, "\n"]) : epilog,
    defaultRole: settings.text("default_role"),
    highlightLanguage: language === "default" ? undefined : language,
    smartQuotes: settings.off("smartquotes"),
  };
}

/** A setting such as `myst_heading_anchors` keeps its name under `markdown.myst`, if Shedu has it and takes its value. */
function mystOf(settings: Settings): Record<string, unknown> {
  const myst: Record<string, unknown> = {};
  for (const [name, { value }] of settings.scope.variables) {
    if (!name.startsWith("myst_")) continue;
    const key = name.slice("myst_".length).replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
    const isValid = (one: unknown): boolean => v.is(markdownOptions, { myst: { [key]: one } });
    if (Array.isArray(value) && isValid([])) {
      myst[key] = settings.strings(name).filter((entry) => {
        if (!isValid([entry])) settings.note(name, `${name}: "${entry}" is not known to Shedu`, entry);
        return isValid([entry]);
      });
    } else if (isTable(value) && isValid(plain(new Map([...value].filter(([, item]) => isKnown(item)))))) {
      myst[key] = Object.fromEntries(settings.table(name));
    } else if (isKnown(value) && isValid(plain(value))) {
      myst[key] = value;
      settings.accept(name);
    }
  }
  return myst;
}

export function markdownOf(settings: Settings, versions: Versions): object | undefined {
  if (!settings.has(/^myst_(parser|nb)$/)) return undefined;
  const myst = mystOf(settings);
  // The versions are for `{sub-ref}` and `env.config`.
  const substitutions = { ...versions, ...Object(myst.substitutions) };
  return { dialect: "myst", myst: { ...myst, substitutions, smartQuotes: settings.off("smartquotes") } };
}

/** Sphinx numbers less than Shedu does, unless it is told to. Only MyST's `amsmath` numbers as LaTeX would. */
export function numberingOf(settings: Settings): object {
  const syntax = settings.peek("myst_enable_extensions");
  const isAsLatex = isList(syntax) && syntax.includes("amsmath");
  return {
    captions: settings.flag("numfig") ?? false,
    equations: settings.flag("math_number_all") ? "all" : isAsLatex ? undefined : "labelled",
  };
}

/** The phrase that starts a caption, by its key in `numfig_format`. */
const CAPTIONS = new Map(
  Object.entries({
    figure: "Figure %s",
    table: "Table %s",
    "code-block": "Listing %s",
    section: "Section %s",
  }),
);

export function phrasesOf(settings: Settings): object {
  const phrases = settings.table("numfig_format").flatMap(([kind, format]) => {
    const phrase = CAPTIONS.get(kind);
    if (!phrase || typeof format !== "string" || !/%s|\{number\}/.test(format) || format.includes("{name}"))
      return settings.note("numfig_format", `numfig_format: "${kind}"`, kind);
    // A caption gets its colon from Shedu.
    return [[phrase, format.replace("{number}", "%s").replace(/[\s:.]+$/, "")]];
  });
  return Object.fromEntries(phrases);
}
