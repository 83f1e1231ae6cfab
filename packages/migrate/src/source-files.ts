import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, posix, relative, sep } from "node:path";
import { decode } from "@shedu/engine/host";
import picomatch from "picomatch";

export const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

const MOST_MEBIBYTES = 4;

/** The text of a config, however it was saved. */
export function readConfig(file: string): string {
  if (!isFile(file)) throw new Error(`There is no file ${file}.`);
  if (statSync(file).size > MOST_MEBIBYTES * 2 ** 20)
    throw new Error(`${file} is larger than ${MOST_MEBIBYTES} MiB.`);
  return decode(readFileSync(file)).text;
}

/** A folder, and then those above it as far as `boundary`. */
export const foldersUpTo = (boundary: string, folder: string): string[] =>
  folder === boundary || folder === dirname(folder)
    ? [folder]
    : [folder, ...foldersUpTo(boundary, dirname(folder))];

/** An absolute path as a config names it. */
export const pathFrom = (source: string, path: string): string =>
  relative(source, path).replaceAll(sep, "/") || ".";

export const isMarkdown = (file: string): boolean => /\.(md|markdown)$/i.test(file);

/** The files under a folder, but for those that no build looks at. */
export function filesUnder(source: string, folder = ""): string[] {
  if (!isFolder(join(source, folder))) return [];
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

/** Whether a file, or a folder that it is in, matches one of some patterns. */
export const matcherOf = (globs: readonly string[]): ((file: string) => boolean) =>
  picomatch(globs.filter(Boolean).flatMap((glob) => [glob, `${glob}/**`]));
