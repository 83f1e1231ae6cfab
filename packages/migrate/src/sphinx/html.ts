import { existsSync } from "node:fs";
import { posix, resolve } from "node:path";
import { htmlOptions } from "@shedu/builder-html";
import * as v from "valibot";
import { Code } from "../plan.js";
import { thisYear } from "../python/formatting.js";
import { isList, isTable, isText, joined, nowOf, type Text, type Value } from "../python/values.js";
import { lastUpdatedOf, openGraphOf } from "./page-metadata.js";
import { macrosIn } from "./preamble.js";
import { plain, type Settings } from "./settings.js";
import type { Added } from "./setup.js";
import { themeOf } from "./theme.js";

const isAddress = (text: unknown): boolean => /^https?:\/\/[^\s/]/.test(String(text));

export function urlOf(settings: Settings): unknown {
  const url = settings.liveText("html_baseurl", "ogp_site_url");
  if (url === undefined || isAddress(nowOf(url))) return url;
  // Only the host of the documentation knows it.
  const variable = url instanceof Code ? /^process\.env\.\w+(?= \?\? "\/?"$)/.exec(url.text)?.[0] : undefined;
  if (variable) return new Code(`${variable} || undefined`);
  if (url !== "/") settings.note("html_baseurl", "html_baseurl, which is not a whole address");
  return undefined;
}

/** Sphinx looks for a theme's files in `_static`, which all the static folders are copied to. */
function staticFile(name: string, settings: Settings): string {
  const folders = settings.strings("html_static_path");
  const holder = folders.findLast((folder) => existsSync(resolve(settings.project.folder, folder, name)));
  return /^(https?:)?\/\//.test(name)
    ? name
    : settings.project.fromSource(posix.join(holder ?? folders[0] ?? "_static", name));
}

/** An entry may be a pair of a file and its attributes. */
function filesOf(name: string, settings: Settings): string[] {
  return settings.list(name).flatMap((entry) => {
    const [first, attributes] = isList(entry) ? entry : [entry];
    if (!isText(first)) return settings.note(name, `${name}: an entry names no file`);
    const file = String(nowOf(first));
    const kept = isTable(attributes)
      ? [...attributes.keys()].filter((key) => !/^(defer|async)$/.test(key))
      : [];
    if (kept.length === 0) return file;
    // Without `media` a style sheet for print would apply to screens.
    const isLeftOut = kept.includes("media");
    const loss = isLeftOut ? "is left out, as it needs" : "loses";
    settings.note(name, `${name}: "${file}" ${loss} its attributes (${kept.join(", ")})`, file);
    return isLeftOut ? [] : file;
  });
}

function footerOf(settings: Settings): Text | undefined {
  const name = settings.peek("copyright") === undefined ? "project_copyright" : "copyright";
  const lines = isList(settings.peek(name))
    ? settings.list(name).filter(isText)
    : [settings.liveText(name) ?? []].flat();
  // Some themes take HTML here, and Shedu's footer is text.
  const withoutTags = (line: string): string => {
    const text = line.replace(/<\/?(a|b|br|em|i|span|strong)(\s[^>]*|\/)?>/g, "");
    if (text !== line) settings.note(name, `${name}: its HTML tags`);
    return text;
  };
  const parts = lines.flatMap((line, index): Text[] => [
    index > 0 ? ". © " : "© ",
    ...(typeof line === "string"
      ? withoutTags(line)
          .split(/(%Y)/)
          .map((part) => (part === "%Y" ? thisYear() : part))
      : [line]),
  ]);
  return settings.off("html_show_copyright") === false || parts.length === 0 ? undefined : joined(parts);
}

function macrosOf(settings: Settings): object {
  const names = ["mathjax_config", "mathjax2_config", "mathjax3_config", "mathjax4_config"];
  const entriesOf = (value: Value): Array<[string, Value]> => (isTable(value) ? [...value] : []);
  const macros = names.flatMap((name) =>
    settings.table(name).flatMap(([section, keys]) => {
      if (section.toLowerCase() !== "tex") return settings.note(name, `${name}: "${section}"`, section);
      return entriesOf(keys).flatMap(([key, value]) => {
        if (key.toLowerCase() !== "macros") return settings.note(name, `${name}: "${key}"`, key);
        return entriesOf(value).flatMap(([macro, body]) =>
          v.is(htmlOptions, { macros: { [macro]: plain(body) } })
            ? [[macro, plain(body)]]
            : settings.note(name, `${name}: the macro "${macro}"`, macro),
        );
      });
    }),
  );
  const elements = settings.peek("latex_elements");
  const preambles = [isTable(elements) && elements.get("preamble"), settings.text("imgmath_latex_preamble")];
  const defined = preambles.map((preamble) => (typeof preamble === "string" ? macrosIn(preamble) : {}));
  return Object.assign({}, ...defined, Object.fromEntries(macros));
}

export function htmlOf(settings: Settings, added: Added): object {
  const { project } = settings;
  const inStatic = (name: string): string => staticFile(name, settings);
  const image = (name: string): string | undefined => {
    const path = settings.text(name);
    return path === undefined || isAddress(path) ? path : project.fromSource(path);
  };
  // Projects often name a folder that they never made.
  const copies = (name: string, to: string): Array<{ from: string; to: string }> =>
    settings
      .strings(name)
      .filter((path) => existsSync(resolve(project.folder, path)))
      .map((path) => ({ from: project.fromSource(path), to }));
  const copied = [...copies("html_static_path", "_static/"), ...copies("html_extra_path", ".")];
  const theme = themeOf(settings, inStatic);
  return {
    logo: image("html_logo") ?? theme.logo,
    favicon: image("html_favicon"),
    static: copied.length === 1 && copied[0]?.from === "_static" ? undefined : copied,
    styles: [...filesOf("html_css_files", settings), ...added.styles].map(inStatic),
    scripts: [...filesOf("html_js_files", settings), ...added.scripts].map(inStatic),
    editUrl: theme.editUrl,
    links: theme.links,
    footer: footerOf(settings),
    macros: macrosOf(settings),
    openGraph: openGraphOf(settings, inStatic),
    lastUpdated: lastUpdatedOf(settings),
    cname: (settings.has(/\.githubpages$/) && isText(settings.peek("html_baseurl"))) || undefined,
  };
}
