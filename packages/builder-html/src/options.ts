import type { PluggableList } from "unified";
import * as v from "valibot";
import { type Layout, layoutParts } from "./extension.js";

const text = v.pipe(v.string(), v.nonEmpty("expected some text"));

const variables = v.optional(
  v.record(
    v.pipe(v.string(), v.regex(/^(--)?[\w-]+$/, "expected the name of a CSS variable, such as accent")),
    v.pipe(v.string(), v.regex(/^[^{};]+$/, "expected one CSS value, without braces or semicolons")),
  ),
);

const layoutPart = v.optional(
  v.custom<NonNullable<Layout["header"]>>((value) => typeof value === "function", "expected a function"),
);

/** The schema of the config's `html` key. Paths start at the source folder. */
export const htmlOptions = v.strictObject({
  /** An image for the header, or one for each colour scheme. */
  logo: v.optional(
    v.union([text, v.strictObject({ light: text, dark: text })], "expected a path, or { light, dark }"),
  ),
  favicon: v.optional(text),
  /** Files and folders to copy, to the same path or to `to`. Defaults to `_static`, if there is one. */
  static: v.optional(
    v.array(
      v.union([text, v.strictObject({ from: text, to: v.string() })], "expected a path, or { from, to }"),
    ),
  ),
  /** Values for the theme's CSS variables, in both colour schemes or in one. */
  variables: v.optional(v.strictObject({ shared: variables, light: variables, dark: variables })),
  /** Style sheets that every page loads after the theme's. */
  styles: v.optional(v.array(text)),
  /** Scripts that every page loads. One whose name ends in `.mjs` is a module. */
  scripts: v.optional(v.array(text)),
  /** Where a page is edited. The path of its file replaces `{file}`, or else is added at the end. */
  editUrl: v.optional(text),
  /** Links for the header, each to a `url` or to a `page` of the site. */
  links: v.optional(
    v.array(
      v.union(
        [v.strictObject({ title: text, url: text }), v.strictObject({ title: text, page: text })],
        "expected { title, url } or { title, page }",
      ),
    ),
  ),
  /** Makes the top entries of the navigation tabs in the header, each with its own sidebar. */
  tabs: v.optional(v.boolean()),
  /** Lets readers open any branch of the sidebar without leaving the page. A site with `nav` has it by default. */
  expandable: v.optional(v.boolean()),
  /** Adds a switcher for the versions that a `versions.json` lists, and a banner on old ones. */
  versions: v.optional(
    v.union(
      [
        v.boolean(),
        v.strictObject({
          /** Where the list is, from the site's root. Defaults to `../versions.json`. */
          url: v.optional(text),
          /** This site's version. Defaults to the one that its address belongs to. */
          current: v.optional(text),
        }),
      ],
      "expected true, or { url, current }",
    ),
  ),
  /** Plain text for the foot of every page. */
  footer: v.optional(v.string()),
  /** TeX macros for every page, as KaTeX or MathJax takes them: `{ "\\R": "\\mathbb{R}", bold: ["{\\bf #1}", 1] }`. */
  macros: v.optional(
    v.record(
      v.string(),
      v.union(
        [
          v.string(),
          v.strictTuple([v.string(), v.number()]),
          v.strictTuple([v.string(), v.number(), v.string()]),
        ],
        "expected TeX, or [TeX, number of arguments, default of the first]",
      ),
    ),
  ),
  /** They run on each page's content. */
  rehypePlugins: v.optional(v.custom<PluggableList>(Array.isArray, "expected a list of rehype plugins")),
  /** Replaces or wraps parts of the page. */
  layout: v.optional(v.strictObject(v.entriesFromList(layoutParts, layoutPart))),
  /** Writes the host of the site's `url` to a file called `CNAME`, from which GitHub Pages takes its domain. */
  cname: v.optional(v.boolean()),
  /** Tags for link previews. A page's front matter may name an `image` of its own. */
  openGraph: v.optional(
    v.union(
      [v.boolean(), v.strictObject({ image: v.optional(text), imageAlt: v.optional(text) })],
      "expected true, or { image, imageAlt }",
    ),
  ),
  /** Shows on each page the day of its last commit. */
  lastUpdated: v.optional(v.boolean()),
  /** Publishes `llms.txt`, `llms-full.txt` and each page's Markdown beside the HTML. */
  llms: v.optional(v.boolean()),
  /** `false` leaves out the search box and its index. */
  search: v.optional(v.boolean()),
});

/** The config's `html` key. */
export type HtmlOptions = v.InferInput<typeof htmlOptions>;
