import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { type Context, InputError } from "@shedu/engine";
import { Dictionary } from "./dictionary.js";
import type { SpellingOptions } from "./options.js";

/** The `dictionary-*` packages have `index.dic` and `index.aff` beside their entry point. */
function ofPackage(name: string, from: string | URL): URL | undefined {
  try {
    return new URL("index.dic", pathToFileURL(createRequire(from).resolve(name)));
  } catch {
    return undefined;
  }
}

const ofPath = (path: string, context: Context): URL =>
  pathToFileURL(context.absolutePath(path.replace(/(\.dic|\.aff)?$/, ".dic")));

/** The `.dic` file for a language: the config's, or else an installed package's, or else the bundled English. */
function find(language: string, { dictionaries = {} }: SpellingOptions, context: Context): URL {
  const tag = (name: string): string => name.toLowerCase().replaceAll("_", "-");
  const tags = [...new Set([tag(language), tag(language).replace(/-.*/, "")])];
  const site = context.absolutePath("shedu.config.js");
  const given = new Map(Object.entries(dictionaries).map(([name, source]) => [tag(name), source]));
  const [source] = tags.flatMap((name) => given.get(name) ?? []);
  if (source !== undefined)
    return (/\.(dic|aff)$/.test(source) ? undefined : ofPackage(source, site)) ?? ofPath(source, context);

  // American spelling would not do for British pages.
  const isAmerican = tags[0] === "en" || tags[0] === "en-us";
  const names = tags.filter((name) => name !== "en").map((name) => `dictionary-${name}`);
  const [found] = isAmerican
    ? [ofPackage("dictionary-en", import.meta.url)]
    : names.flatMap((name) => ofPackage(name, site) ?? []);
  if (found) return found;
  const advice = `Install ${names.join(" or ")} from npm, or name one under "spelling.dictionaries" in the config.`;
  throw new InputError(`There is no dictionary for "${language}". ${advice}`, { rule: "missing-dictionary" });
}

function load(entries: URL, affixes: URL, context: Context): Promise<Dictionary> {
  const declared = /^\s*SET\s+(\S+)/m.exec(context.readText(affixes))?.[1] ?? "ISO8859-1";
  const encoding = declared.toLowerCase().replace("microsoft-", "");
  return Dictionary.of(context.readText(affixes, { encoding }), context.readText(entries, { encoding }));
}

export function dictionaryFor(
  language: string,
  options: SpellingOptions,
  context: Context,
): Promise<Dictionary> {
  const entries = find(language, options, context);
  const affixes = new URL(entries.href.replace(/dic$/, "aff"));
  return context.load([entries, affixes], () => load(entries, affixes, context));
}
