import { doctest } from "@shedu/builder-doctest";
import { doctree } from "@shedu/builder-doctree";
import { docx } from "@shedu/builder-docx";
import { epub } from "@shedu/builder-epub";
import { html } from "@shedu/builder-html";
import { linkcheck } from "@shedu/builder-linkcheck";
import { man } from "@shedu/builder-man";
import { markdownBuilder } from "@shedu/builder-markdown";
import { pdf } from "@shedu/builder-pdf";
import { rstBuilder, rstOptions } from "@shedu/builder-rst";
import { spelling } from "@shedu/builder-spelling";
import { text } from "@shedu/builder-text";
import { domains } from "@shedu/domains";
import type { Plugin } from "@shedu/engine";
import { gettextBuilder } from "@shedu/languages";
import { markdown } from "@shedu/reader-markdown";
import { rst, rstReaderOptions } from "@shedu/reader-rst";
import { sphinxMarkup } from "@shedu/sphinx-markup";
import { standard } from "@shedu/standard";
import type { Config } from "./config/schema.js";

/** The `rst` key holds the options of both the reader and the builder. */
const pick = (options: object = {}, keys: object): object =>
  Object.fromEntries(Object.entries(options).filter(([key]) => key in keys));

/** The plugins that every site has. Each loads its heavy parts only when they are used. */
export const preset = (config: Config): Plugin[] => [
  markdown(config.markdown),
  rst(pick(config.rst, rstReaderOptions.entries)),
  domains(config.python),
  standard(config.numbering, config.nav),
  sphinxMarkup(config.sphinx),
  doctest(config.doctest),
  html(config.html, config.redirects),
  markdownBuilder({ besideHtml: config.html?.llms }),
  rstBuilder(pick(config.rst, rstOptions.entries)),
  text(config.text),
  docx(config.docx, config.html?.macros),
  pdf(config.pdf, config.html?.macros),
  epub(config.epub, config.html?.macros),
  man(config.man),
  spelling(config.spelling),
  linkcheck(config.linkcheck),
  gettextBuilder(config.gettext),
  doctree(),
];

/** The directives and roles of the bundled plugins that a config must add, by plugin. */
const OPTIONAL_MARKUP: Record<string, string[]> = {
  apidoc: ["api"],
  autodoc: ["autoobject", "inheritance-diagram"],
  cmdref: ["cmdref", "cmdreflist"],
  blocks: ["blocref", "exref", "faqref", "mathdef"].flatMap((name) => [name, `${name}list`]),
  blog: ["blogpost", "postlist"],
  cite: ["bibliography", "cite", "cite-p", "cite-t", "footbibliography", "footcite"],
  epkg: ["epkg"],
  graphviz: ["graphviz", "gdot"],
  mermaid: ["mermaid"],
  notebook: ["code-cell", "nbgallery", "plot"],
  programoutput: ["program-output", "command-output"],
  runcode: ["runcode", "runpython"],
  sqltable: ["sqltable"],
  todo: ["todo", "todolist"],
};

/** What to tell an author who uses one of those without its plugin. */
export const hints: ReadonlyMap<string, string> = new Map(
  Object.entries(OPTIONAL_MARKUP).flatMap(([plugin, names]) =>
    names.map(
      (name) =>
        [
          name,
          `To enable it, import { ${plugin} } from "shedu/${plugin}" in shedu.config.ts, and add ${plugin}() to "plugins".`,
        ] as const,
    ),
  ),
);
