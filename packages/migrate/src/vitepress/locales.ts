import { join, posix } from "node:path";
import { isWebAddress, withoutSuffix } from "../addresses.js";
import type { DataSettings } from "../data-settings.js";
import { type Modules, SCRIPT_SUFFIXES } from "../javascript/modules.js";
import type { PageFile } from "../javascript/pages.js";
import { settingsOf } from "../javascript/settings.js";
import type { NavEntry } from "../nav.js";
import type { Note } from "../plan.js";
import { isFile } from "../source-files.js";
import { pruned } from "../write-config.js";
import type { PageAt } from "./nav.js";
import { themeOf } from "./theme.js";

interface Site {
  source: string;
  settings: DataSettings;
  modules: Modules;
  all: PageFile[];
  /** The names of the original's pages. */
  names: ReadonlySet<string>;
}

interface Locale {
  folder: string;
  tag: string;
  label?: string;
  title?: string;
  nav: NavEntry[];
  html: Record<string, unknown>;
  /** What was left over in the config that stands in its folder. */
  notes: Note[];
}

const finder =
  (names: ReadonlySet<string>, folder: string): PageAt =>
  (address) => {
    const path = posix
      .join("/", address)
      .replace(`/${folder}/`, "/")
      .replace(/^\/|\.(md|html)$/g, "");
    return isWebAddress(address)
      ? undefined
      : [path, posix.join(path, "index")].find((name) => names.has(name));
  };

/** What the config says of one language, and what a `config.ts` in its folder adds. */
export function localeOf(key: string, { source, settings, modules, all, names }: Site): Locale {
  const folder = key === "root" ? "." : key;
  const at = `locales.${key}`;
  const beside = SCRIPT_SUFFIXES.map((suffix) => join(source, folder, `config${suffix}`))
    .filter(isFile)
    .map((file) => settingsOf(file, modules));
  const translated = key === "root" ? [] : all.map(({ file }) => withoutSuffix(posix.relative(folder, file)));
  const theme = themeOf(
    [
      ...beside.map((own): [DataSettings, string] => [own, "themeConfig"]),
      [settings, `${at}.themeConfig`],
      [settings, "themeConfig"],
    ],
    finder(new Set([...names, ...translated]), folder),
  );
  settings.accept(`${at}.dir`, `${at}.link`);
  const lang = settings.text(`${at}.lang`) ?? settings.text("lang") ?? "en";
  return {
    folder,
    // The tag is the folder in addresses too.
    tag: /^[a-z]{2,3}(-|$)/i.test(key) ? key : lang,
    label: settings.text(`${at}.label`),
    title: settings.text(`${at}.title`),
    ...theme,
    notes: beside.flatMap((own) => own.leftOver()),
  };
}

/** An entry of `languages`, which says only what differs from the original. */
export function translationOf({ tag, label, folder, title, nav, html }: Locale, original: Locale): unknown {
  const own = Object.entries(html).filter(
    ([key, value]) => JSON.stringify(value) !== JSON.stringify(original.html[key]),
  );
  return pruned({
    tag,
    label,
    folder: folder === tag ? undefined : folder,
    title,
    nav,
    html: Object.fromEntries(own),
  });
}
