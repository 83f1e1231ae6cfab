// The redirects of sphinxext-rediraffe and sphinx-reredirects, as the config's `redirects`.

import { join, posix } from "node:path";
import { isWebAddress } from "../addresses.js";
import { nowOf } from "../python/values.js";
import { filesUnder } from "../source-files.js";
import { pageNameOf } from "./pages.js";
import type { Settings } from "./settings.js";

type Pair = [from: string, to: string];

const isOutside = (path: string): boolean => /^\.\.(\/|$)/.test(path);

function pairsOf(settings: Settings, name: string): Pair[] {
  return settings.table(name).flatMap(([from, value]): Pair[] => {
    const to = nowOf(value);
    return typeof to === "string" && to
      ? [[from, to]]
      : settings.note(name, `${name}: "${from}" has no target`, from);
  });
}

/** A line has two paths, which are quoted if they have spaces. */
function pairsInFile(settings: Settings, file: string): Pair[] {
  const text = settings.project.read(file);
  if (text === undefined)
    return settings.note("rediraffe_redirects", "rediraffe_redirects: its file cannot be read");
  return text.split("\n").flatMap((line, index): Pair[] => {
    if (/^\s*(#|$)/.test(line)) return [];
    const [from, to] = Array.from(line.matchAll(/(["'])(.+?)\1|\S+/g), (match) => match[2] ?? match[0]);
    if (from && to) return [[from, to]];
    settings.notes.push({ file, line: index + 1, text: `the redirect of "${from}", which has no target` });
    return [];
  });
}

/** Both ends are source files. */
function fromRediraffe(settings: Settings, source: string): Pair[] {
  const file = settings.text("rediraffe_redirects");
  const pairs = file ? pairsInFile(settings, join(source, file)) : pairsOf(settings, "rediraffe_redirects");
  const nameOf = (typed: string): string => {
    const path = posix.normalize(typed.replaceAll("\\", "/"));
    return pageNameOf(path, settings) ?? path;
  };
  return pairs.map(([from, to]) => [nameOf(from), nameOf(to)]);
}

/** A target is a URL from the former page, which stood a folder deeper if the site was built with `dirhtml`. */
function targetOf([from, to]: Pair, pages: ReadonlySet<string | undefined>): string {
  if (isWebAddress(to)) return to;
  const [, path = "", rest = ""] = /^([^?#]*)(.*)$/s.exec(to) ?? [];
  const folders = path.startsWith("/") ? ["."] : [posix.dirname(from), from];
  const paths = folders.map((folder) => posix.join(folder, path));
  const names = paths.flatMap((one) => [one.replace(/\.html$|\/$/, ""), posix.join(one, "index")]);
  return (names.find((name) => pages.has(name)) ?? paths.find((one) => !isOutside(one)) ?? paths[0]) + rest;
}

function fromReredirects(settings: Settings, source: string): Pair[] {
  const pages = new Set(filesUnder(source).map((file) => pageNameOf(file, settings)));
  return pairsOf(settings, "redirects").flatMap(([typed, url]): Pair[] => {
    const from = posix.join(".", typed).replace(/\/$/, "");
    const to = targetOf([from, url], pages);
    const skip = (cause: string): [] => settings.note("redirects", `redirects: "${typed}" ${cause}`, typed);
    if (/[*?[]/.test(from))
      return skip("is a pattern: delete the pages that it replaces, and list their names");
    return isOutside(to) ? skip("leads out of the site, and so needs a full URL") : [[from, to]];
  });
}

export function redirectsOf(settings: Settings, source: string): Map<string, string> {
  return new Map([
    ...(settings.has(/^sphinxext\.rediraffe$/) ? fromRediraffe(settings, source) : []),
    ...(settings.has(/^sphinx_reredirects$/) ? fromReredirects(settings, source) : []),
  ]);
}
