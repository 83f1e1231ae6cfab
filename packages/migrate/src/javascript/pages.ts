import { join } from "node:path";
import { type Table, tableIn } from "../data.js";
import { filesUnder, readConfig } from "../source-files.js";
import { readYaml } from "../yaml.js";

/** A page's file, from the source folder, with its front matter. */
export interface PageFile {
  file: string;
  frontMatter: Table;
  hasDiagrams: boolean;
}

function pageAt(file: string, source: string): PageFile {
  try {
    const text = readConfig(join(source, file));
    const yaml = /^---[ \t]*\n([\s\S]*?)\n---/.exec(text)?.[1] ?? "";
    return { file, frontMatter: tableIn(readYaml(yaml, file)), hasDiagrams: /^```mermaid\b/m.test(text) };
  } catch {
    // The build reports a page that cannot be read.
    return { file, frontMatter: {}, hasDiagrams: false };
  }
}

export const pagesIn = (source: string): PageFile[] =>
  filesUnder(source).flatMap((file) => (/\.mdx?$/.test(file) ? pageAt(file, source) : []));

/** The plugins that some pages need. */
export const pluginsFor = (pages: readonly PageFile[]): Record<string, object> =>
  pages.some(({ hasDiagrams }) => hasDiagrams) ? { mermaid: {} } : {};
