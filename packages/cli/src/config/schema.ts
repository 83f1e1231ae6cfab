import { type DoctestOptions, doctestOptions } from "@shedu/builder-doctest";
import { type DocxOptions, docxOptions } from "@shedu/builder-docx";
import { type EpubOptions, epubOptions } from "@shedu/builder-epub";
import { type HtmlOptions, htmlOptions, redirectOptions } from "@shedu/builder-html";
import { type LinkcheckOptions, linkcheckOptions } from "@shedu/builder-linkcheck";
import { type ManOptions, manOptions } from "@shedu/builder-man";
import { type PdfOptions, pdfOptions } from "@shedu/builder-pdf";
import { type RstOptions, rstOptions } from "@shedu/builder-rst";
import { type SpellingOptions, spellingOptions } from "@shedu/builder-spelling";
import { type TextOptions, textOptions } from "@shedu/builder-text";
import type { PythonOptions } from "@shedu/domains";
import type { Plugin } from "@shedu/engine";
import { type GettextOptions, gettextOptions } from "@shedu/languages";
import { type MarkdownOptions, markdownOptions } from "@shedu/reader-markdown";
import { type RstReaderOptions, rstReaderOptions } from "@shedu/reader-rst";
import { type SphinxOptions, sphinxOptions } from "@shedu/sphinx-markup";
import { type NavEntry, type NumberingOptions, navOptions, numberingOptions } from "@shedu/standard";
import * as v from "valibot";
import { type LanguageOptions, languagesOptions, languageTag } from "./languages.js";

type PluginList = ReadonlyArray<Plugin | PluginList | false | undefined>;

/** What `shedu.config.ts` exports. Every key is optional. */
export interface Config {
  /** The site's name. */
  title?: string;
  /** Where the site is published. The sitemap and feeds need it. */
  url?: string;
  /** Whether the page `a/b` is published as `a/b.html`, which is the default, as `a/b/` or as `a/b`. */
  addresses?: "file" | "folder" | "bare";
  /** The site's navigation, in place of that from toctrees or folders. */
  nav?: NavEntry[];
  /** For each former page or address, where it is now: a page, with or without an anchor, or a URL. */
  redirects?: Record<string, string>;
  /** A BCP 47 tag, such as `fr` or `pt-BR`. Defaults to `en`. */
  language?: string;
  /** All the languages that the site is published in. The original is `language`, or else the first. */
  languages?: Array<string | LanguageOptions>;
  /** Where the catalogs of translations are, and how pages are grouped into them. */
  gettext?: GettextOptions;
  /** The name of the home page. Defaults to `index`. */
  root?: string;
  /** Globs, from the source folder, of files and folders that are not pages. */
  exclude?: string[];
  /** More suffixes of pages, each with the name of its reader: `{ ".txt": "rst" }`. */
  suffixes?: Record<string, string>;
  /** Tags that the `only` directive tests. */
  tags?: string[];
  /** Reports references to Python, JavaScript and C objects that nothing describes. */
  nitpicky?: boolean;
  /** Other names, and so other addresses, for some pages: `{ "01-intro": "start" }`. */
  renames?: Record<string, string>;
  /** Warnings not to give, by their rule: all of them, or those about some targets or in some files. */
  silence?: Record<string, boolean | Array<string | RegExp>>;
  /** Your own wording of interface phrases, by their English text. */
  phrases?: Record<string, string>;
  /** Folders outside the repository that pages may include files from. */
  allowedFolders?: string[];
  /** Lists are flattened and `false` is skipped, so a plugin can be conditional. */
  plugins?: PluginList;
  /** How Python objects are described. */
  python?: PythonOptions;
  /** How captions and equations are numbered. */
  numbering?: NumberingOptions;
  /** Settings of the markup that Sphinx's pages use. */
  sphinx?: SphinxOptions;
  /** The dialect, parser and remark plugins of Markdown pages. */
  markdown?: MarkdownOptions;
  /** How `-b doctest` runs examples. */
  doctest?: DoctestOptions;
  /** The Word document. */
  docx?: DocxOptions;
  /** The PDF book. */
  pdf?: PdfOptions;
  /** The EPUB book. */
  epub?: EpubOptions;
  /** Which pages become manual pages. */
  man?: ManOptions;
  /** The theme, and what is published with it. */
  html?: HtmlOptions;
  /** How `-b linkcheck` asks, and what it passes over. */
  linkcheck?: LinkcheckOptions;
  /** The dictionaries and word lists of `-b spelling`. */
  spelling?: SpellingOptions;
  /** How reStructuredText is read, and how `-b rst` writes it. */
  rst?: RstReaderOptions & RstOptions;
  /** The layout of `-b text`. */
  text?: TextOptions;
}

/** Declares a config, for the sake of its types. */
export function defineConfig(config: Config): Config {
  return config;
}

const strings = v.optional(v.array(v.string()));

export const configSchema = v.strictObject(
  {
    title: v.optional(v.string()),
    url: v.optional(
      v.pipe(
        v.string(),
        v.regex(/^https?:\/\/[^\s/?#]+[^\s?#]*$/, "expected an address such as https://example.org/docs/"),
      ),
    ),
    addresses: v.optional(v.picklist(["file", "folder", "bare"], 'expected "file", "folder" or "bare"')),
    nav: v.optional(navOptions),
    redirects: v.optional(redirectOptions),
    language: v.optional(languageTag),
    languages: v.optional(languagesOptions),
    gettext: v.optional(gettextOptions),
    root: v.optional(
      v.pipe(v.string(), v.regex(/^[^./\\][^\\]*$/, "expected the name of a page, such as index")),
    ),
    exclude: v.optional(v.array(v.pipe(v.string(), v.regex(/[^./]/, "expected a glob")))),
    suffixes: v.optional(
      v.record(v.pipe(v.string(), v.regex(/^\.[a-z\d_-]+$/, "expected a suffix such as .txt")), v.string()),
    ),
    tags: strings,
    silence: v.optional(
      v.record(
        v.string(),
        v.union(
          [v.boolean(), v.array(v.union([v.string(), v.instance(RegExp)]))],
          "expected true, or a list of names and patterns",
        ),
      ),
    ),
    nitpicky: v.optional(v.boolean()),
    renames: v.optional(
      v.record(
        v.string(),
        v.pipe(
          v.string(),
          v.regex(/^[^./\\][^/\\]*(\/[^./\\][^/\\]*)*$/, "expected a page's name, such as guide/start"),
        ),
      ),
    ),
    phrases: v.optional(v.record(v.string(), v.string())),
    allowedFolders: strings,
    plugins: v.optional(v.array(v.unknown())),
    markdown: v.optional(markdownOptions),
    python: v.optional(v.strictObject({ moduleNames: v.optional(v.boolean()) })),
    numbering: v.optional(numberingOptions),
    sphinx: v.optional(sphinxOptions),
    doctest: v.optional(doctestOptions),
    docx: v.optional(docxOptions),
    pdf: v.optional(pdfOptions),
    epub: v.optional(epubOptions),
    man: v.optional(manOptions),
    html: v.optional(htmlOptions),
    linkcheck: v.optional(linkcheckOptions),
    spelling: v.optional(spellingOptions),
    rst: v.optional(v.strictObject({ ...rstReaderOptions.entries, ...rstOptions.entries })),
    text: v.optional(textOptions),
  },
  "expected an object, as in: export default defineConfig({ … })",
);
