import { readdirSync, readFileSync } from "node:fs";
import { join, posix, relative, sep } from "node:path";

/** The text of a config, however it was saved. */
export const readConfig = (file: string): string =>
  readFileSync(file, "utf8")
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n");

/** An absolute path as a config names it. */
export const pathFrom = (source: string, path: string): string =>
  relative(source, path).replaceAll(sep, "/") || ".";

export const isMarkdown = (file: string): boolean => /\.(md|markdown)$/i.test(file);

/** The files under a folder, but for those that no build looks at. */
export function filesUnder(source: string, folder = ""): string[] {
  return readdirSync(join(source, folder), { withFileTypes: true })
    .filter(({ name }) => !/^(\.|node_modules$|_build$|__pycache__$)/.test(name))
    .flatMap((entry) => {
      const path = posix.join(folder, entry.name);
      return entry.isDirectory() ? filesUnder(source, path) : [path];
    })
    .sort();
}

/** Names the wanted ones of some files in few words: a folder stands for its files if all of them are wanted. */
export function summarize(files: readonly string[], isWanted: (file: string) => boolean): string[] {
  const stepsTo = (file: string): string[] =>
    file.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/"));
  const mixed = new Set(files.filter((file) => !isWanted(file)).flatMap(stepsTo));
  return [...new Set(files.flatMap((file) => stepsTo(file).find((path) => !mixed.has(path)) ?? []))];
}

/** Tools that make a `README.md` its folder's index have it at another address than Shedu has. */
export function readmeRedirects(pages: readonly string[]): Array<[from: string, to: string]> {
  return pages.flatMap((file): Array<[string, string]> => {
    const index = file.replace(/(?<=\/)readme(?=\.\w+$)/i, "index");
    return pages.includes(index) ? [] : [[index.replace(/\.\w+$/, ""), file.replace(/\.\w+$/, "")]];
  });
}

/** The header's link to a repository. */
export function repositoryLink(url: string | undefined): Array<{ title: string; url: string }> {
  const host = /\/\/(github|gitlab)\.com\//.exec(url ?? "")?.[1];
  const title = host === "github" ? "GitHub" : host ? "GitLab" : "Source";
  return url ? [{ title, url }] : [];
}
