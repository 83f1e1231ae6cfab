import { type HtmlOptions, htmlOptions } from "@shedu/builder-html";
import { type NavEntry, navOptions } from "@shedu/standard";
import * as v from "valibot";

/** An entry of the config's `languages`. */
export interface LanguageOptions {
  /** A BCP 47 tag, such as `fr` or `pt-BR`. */
  tag: string;
  /** Its name in the switcher. Defaults to what the language calls itself. */
  label?: string;
  /** The folder of the pages that are written in it. Defaults to its tag. */
  folder?: string;
  /** Takes the place of the site's. */
  title?: string;
  /** Takes the place of the site's. */
  nav?: NavEntry[];
  /** Adds to the site's. */
  phrases?: Record<string, string>;
  /** Each key takes the place of that in the site's. */
  html?: HtmlOptions;
}

const TAG = /^[a-z]{2,3}([-_][a-z\d]+)*$/i;

export const isLanguageTag = (text: string): boolean => TAG.test(text);

/** gettext writes `pt_BR`, and Read the Docs `pt-br`. */
export const standardTag = (tag: string): string =>
  tag.replaceAll("_", "-").replace(/(?<=-)[a-z]{2}$/, (region) => region.toUpperCase());

export const languageTag = v.pipe(v.string(), v.regex(TAG, "expected a language tag such as en or pt-BR"));

const detailed = v.strictObject(
  {
    tag: languageTag,
    label: v.optional(v.pipe(v.string(), v.nonEmpty("expected some text"))),
    folder: v.optional(
      v.pipe(
        v.string(),
        v.regex(/^\w[\w.-]*(\/\w[\w.-]*)*$/, "expected a folder such as fr or translations/fr"),
      ),
    ),
    title: v.optional(v.string()),
    nav: v.optional(navOptions),
    phrases: v.optional(v.record(v.string(), v.string())),
    html: v.optional(htmlOptions),
  },
  "expected a language tag, or an object with tag, label, folder, title, nav, phrases or html",
);

export const inDetail = (entry: string | LanguageOptions): LanguageOptions =>
  typeof entry === "string" ? { tag: entry } : entry;

export const languagesOptions = v.pipe(
  v.array(
    v.lazy((entry) => (typeof entry === "string" ? languageTag : detailed)),
    "expected a list",
  ),
  v.check(
    (entries) =>
      new Set(entries.map((entry) => standardTag(inDetail(entry).tag).toLowerCase())).size === entries.length,
    "a language is listed twice",
  ),
);
