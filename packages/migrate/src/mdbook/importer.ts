import { existsSync } from "node:fs";
import { dirname, join, posix, resolve } from "node:path";
import { parse, TomlError } from "smol-toml";
import { isWebAddress, readmeRedirects } from "../addresses.js";
import { limitSize } from "../data.js";
import { DataSettings } from "../data-settings.js";
import { repositoryLink } from "../header-links.js";
import { pagesOf } from "../nav.js";
import type { Importer, Note } from "../plan.js";
import { filesUnder, isMarkdown, pathFrom, readConfig, summarize } from "../source-files.js";
import { readSummary } from "./summary.js";

/** Preprocessors whose work the dialect does, or a plugin. */
const KNOWN_PREPROCESSORS = ["links", "index", "katex", "mermaid", "alerts"];

function settingsOf(file: string): DataSettings {
  const text = readConfig(file);
  try {
    return new DataSettings(file, text, parse(text, { maxDepth: 100 }));
  } catch (error) {
    throw error instanceof TomlError ? new Error(`${file}:${error.line}: ${error.message}`) : error;
  }
}

const pagesFolder = (file: string, settings: DataSettings): string =>
  resolve(dirname(file), settings.text("book.src") ?? "src");

/** A redirect leads from a path in the site to a URL from there. */
function redirectsOf(settings: DataSettings): Array<[string, string]> {
  return settings.texts("output.html.redirect").map(([typed, to]) => {
    const from = posix.join(".", typed);
    if (isWebAddress(to)) return [from, to];
    return [
      from,
      posix.join(to.startsWith("/") ? "." : posix.dirname(from), to).replace(/\.html(?=#|$)/, ""),
    ];
  });
}

function htmlOf(settings: DataSettings, file: string, source: string): object {
  const fromBook = (path: string): string => pathFrom(source, resolve(dirname(file), path));
  const theme = settings.text("output.html.theme") ?? "theme";
  const editUrl = settings.text("output.html.edit-url-template");
  return {
    favicon: ["svg", "png"]
      .map((suffix) => fromBook(`${theme}/favicon.${suffix}`))
      .find((path) => existsSync(join(source, path))),
    links: repositoryLink(settings.text("output.html.git-repository-url")),
    editUrl: editUrl?.replace("{path}", posix.join(pathFrom(dirname(file), source), "{file}")),
    styles: settings.strings("output.html.additional-css").map(fromBook),
    scripts: settings.strings("output.html.additional-js").map(fromBook),
    search: settings.flag("output.html.search.enable") === false ? false : undefined,
  };
}

function markdownOf(settings: DataSettings): object {
  const isSmart = settings.flag("output.html.smart-punctuation") ?? settings.flag("output.html.curly-quotes");
  const hasMathJax = settings.flag("output.html.mathjax-support") || undefined;
  const mdbook = {
    hideLines: settings.table("output.html.code.hidelines"),
    math: settings.peek("preprocessor.katex") ? "dollars" : hasMathJax,
    smartPunctuation: isSmart === false ? false : undefined,
  };
  return { dialect: "mdbook", mdbook };
}

function listOtherTools(settings: DataSettings): void {
  settings.dismiss("book.authors", "book.multilingual", "build", "rust", "output.html.hash-files");
  for (const name of settings.keys("preprocessor")) {
    if (KNOWN_PREPROCESSORS.includes(name)) settings.accept(`preprocessor.${name}`);
    else settings.note(`preprocessor.${name}`, `the preprocessor ${name}, which Shedu does not run`);
  }
  settings.accept("preprocessor");
}

export const mdbook: Importer = {
  files: ["book.toml"],
  recognises: () => true,
  pagesOf: (file) => pagesFolder(file, settingsOf(file)),
  async plan({ file, source }) {
    const settings = settingsOf(file);
    const summary = join(pagesFolder(file, settings), "SUMMARY.md");
    const strays: Note[] = [];
    const nav = readSummary(readConfig(summary), (line) =>
      strays.push({ file: summary, line, text: "this line is neither a chapter nor the title of a part" }),
    );
    limitSize(nav, summary);
    const chapters = pagesOf(nav);
    const listed = new Set([...chapters, "404.md"]);
    const files = filesUnder(source);
    const home = chapters.find((page) => /^(index|readme)\.md$/i.test(page)) ?? chapters[0];
    const config = {
      title: settings.text("book.title"),
      language: settings.text("book.language"),
      root: home?.replace(/\.md$/, ""),
      exclude: files.filter((page) => isMarkdown(page) && !listed.has(page)),
      nav,
      redirects: new Map([...readmeRedirects(chapters), ...redirectsOf(settings)]),
      markdown: markdownOf(settings),
      html: { ...htmlOf(settings, file, source), static: summarize(files, (path) => !isMarkdown(path)) },
    };
    const plugins = { ...(settings.peek("preprocessor.mermaid") !== undefined && { mermaid: {} }) };
    listOtherTools(settings);
    return { config, plugins, leftOver: [...settings.leftOver(), ...strays] };
  },
};
