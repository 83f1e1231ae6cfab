// A project of each tool, with some words wherever its config takes text. Paths are from the folder of its pages.
const json = (data: unknown) => JSON.stringify(data, null, 1);

function toml(data: unknown): string {
  if (Array.isArray(data)) return `[${data.map(toml).join(", ")}]`;
  if (typeof data !== "object" || data === null) return json(data ?? 1);
  return `{ ${Object.entries(data)
    .map(([key, value]) => `${json(key)} = ${toml(value)}`)
    .join(", ")} }`;
}

const python = (data: unknown) =>
  json(data).replace(
    /"(?:\\.|[^"\\])*"|true|false|null/g,
    (word) => ({ true: "True", false: "False", null: "None" })[word] ?? word,
  );

const lines = (data: unknown, write: (value: unknown) => string) =>
  Object.entries(Object(data))
    .map(([key, value]) => `${key} = ${write(value)}\n`)
    .join("");

export interface Tool {
  file: string;
  settingsWith(words: string): object;
  write(settings: unknown): string;
  others?: Record<string, string>;
}

const link = "https://example.org/a";

export const TOOLS: Record<string, Tool> = {
  Sphinx: {
    file: "conf.py",
    settingsWith: (words) => ({
      project: words,
      copyright: words,
      extensions: [
        "sphinx.ext.autodoc",
        "sphinx.ext.extlinks",
        "sphinx.ext.intersphinx",
        "myst_parser",
        "nbsphinx",
        "sphinx_reredirects",
        "sphinxcontrib.bibtex",
      ],
      source_suffix: { ".rst": "restructuredtext" },
      exclude_patterns: ["a/**"],
      extlinks: { a: [`${link}/%s`, `${words} %s`] },
      intersphinx_mapping: { a: [link, null] },
      myst_substitutions: { [words]: words, true: true },
      myst_enable_extensions: ["deflist"],
      nbsphinx_prolog: words,
      nbsphinx_execute: "never",
      redirects: { old: "guide.html" },
      rst_epilog: `${words}\n${words}`,
      nitpick_ignore_regex: [["py:.*", "a.*"]],
      linkcheck_ignore: ["https://a/.*"],
      autodoc_default_options: { members: true },
      html_theme_options: { source_repository: link },
      html_css_files: ["a.css"],
      latex_documents: [["index", "a.tex", words, words, "manual"]],
      latex_elements: { preamble: "\\newcommand{\\a}{b}" },
      man_pages: [["index", "a", words, [words], 1]],
    }),
    write: (settings) =>
      `import os\n${lines(settings, python)}for a in ["b"]:\n    release = f"{a}" + os.getenv("A", "c")\n`,
    others: { "../pyproject.toml": '[project]\nname = "a"\nversion = "1.0"\n' },
  },
  MkDocs: {
    file: "../mkdocs.yml",
    settingsWith: (words) => ({
      site_name: words,
      site_url: link,
      repo_url: "https://github.com/a/b",
      edit_uri: "edit/main/",
      exclude_docs: "a\n/b/",
      theme: { name: "material", language: "fr", custom_dir: "a", features: ["navigation.indexes"] },
      nav: ["index.md", { [words]: ["guide.md", { a: link }] }],
      extra: { social: [{ name: words, link }] },
      extra_javascript: [{ path: "a.js" }],
      markdown_extensions: [{ toc: { separator: "_" } }, { "pymdownx.snippets": { base_path: ["."] } }],
      plugins: [
        { redirects: { redirect_maps: { "old.md": "guide.md" } } },
        {
          mkdocstrings: {
            handlers: {
              python: { paths: ["a"], import: [`${link}/objects.inv`], options: { filters: ["!^_"] } },
            },
          },
        },
      ],
    }),
    write: json,
  },
  mdBook: {
    file: "../book.toml",
    settingsWith: (words) => ({
      book: { title: words, src: "docs", language: "fr" },
      output: {
        html: {
          redirect: { "/old.html": "guide.html" },
          "additional-css": ["a.css"],
          code: { hidelines: { [words]: words } },
        },
      },
      preprocessor: { katex: {} },
    }),
    write: (settings) => lines(settings, toml),
    others: {
      "SUMMARY.md": "# Summary\n\n[Home](index.md)\n\n# Déjà\n\n- [*Café*](guide.md)\n  - [Draft]()\n",
    },
  },
  VitePress: {
    file: ".vitepress/config.ts",
    settingsWith: (words) => ({
      title: words,
      head: [["link", { rel: "icon", href: "/a.ico" }]],
      srcExclude: ["a"],
      rewrites: { "a/:page": ":page" },
      locales: { root: { label: words, lang: "en" }, fr: { label: words } },
      themeConfig: {
        logo: { light: "/a.svg", dark: "/b.svg" },
        nav: [
          { text: "A", link: "/guide" },
          { text: "B", items: [{ text: "C", link }] },
        ],
        sidebar: {
          "/": [{ text: "Café", base: "/", collapsed: true, items: [{ text: "D", link: "guide" }] }],
        },
        socialLinks: [{ icon: "github", ariaLabel: words, link }],
        editLink: { pattern: `${link}/:path` },
      },
    }),
    write: (settings) =>
      `import { defineConfig } from "vitepress";\nconst all = (): object => (${json(settings)});\nexport default defineConfig({ ...all() });\n`,
    others: { "fr/index.md": "# Déjà\n" },
  },
  Docusaurus: {
    file: "../docusaurus.config.js",
    settingsWith: (words) => ({
      title: words,
      url: "https://example.org",
      baseUrl: "/a/",
      staticDirectories: ["docs"],
      presets: [
        [
          "classic",
          { docs: { path: "docs", routeBasePath: "docs", include: ["**"], exclude: ["a"], editUrl: link } },
        ],
      ],
      plugins: [
        ["@docusaurus/plugin-client-redirects", { redirects: [{ from: "/docs/old", to: "/docs/guide" }] }],
      ],
      themeConfig: {
        navbar: {
          logo: { src: "a.svg" },
          items: [
            { label: words, href: link },
            { label: "A", docId: "guide" },
          ],
        },
      },
    }),
    write: (settings) => `module.exports = ${json(settings)};\n`,
    others: {
      "part/_category_.yml": "label: Déjà\nposition: 1\n",
      "part/a.md": "---\nid: café\n---\n```mermaid\n```\n",
    },
  },
  Starlight: {
    file: "../astro.config.mjs",
    settingsWith: (words) => ({
      site: link,
      base: "/a",
      redirects: { "/old": "/guide" },
      starlight: {
        title: words,
        locales: { root: { label: words, lang: "en" }, fr: { label: words } },
        social: [{ label: words, href: link }],
        sidebar: [
          {
            label: words,
            translations: { fr: words },
            items: ["guide", { label: "A", autogenerate: { directory: "a" } }],
          },
        ],
      },
    }),
    write(settings) {
      const { starlight, ...others } = Object(settings);
      return `import starlight from "@astrojs/starlight";\nexport default { ...${json(others)}, integrations: [starlight(${json(starlight)})] };\n`;
    },
    others: { "../src/content/docs/guide.md": "---\nslug: café\n---\n" },
  },
};

export const filesOf = ({ file, others }: Tool, config: string): Record<string, string> => ({
  "index.md": "# Home\n",
  "guide.md": "# Guide\n",
  ...others,
  [file]: config,
});
