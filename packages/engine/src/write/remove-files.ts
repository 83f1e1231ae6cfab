import { lstatSync, readdirSync, rmdirSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { STAGING_PREFIX } from "./staging.js";

export function lstatOf(path: string): ReturnType<typeof lstatSync> {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The folders above a path, outermost first. */
export function foldersOf(path: string): string[] {
  const parent = posix.dirname(path);
  return parent === "." ? [] : [...foldersOf(parent), parent];
}

export function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It holds something else, or is gone.
  }
}

/** Deletes files from an output folder, and the folders that this empties. It follows no link. */
export function removeFiles(output: string, paths: Iterable<string>): string[] {
  const removed: string[] = [];
  for (const path of paths) {
    const folders = foldersOf(path).map((folder) => join(output, folder));
    if (!folders.every((folder) => lstatOf(folder)?.isDirectory())) continue;
    if (lstatOf(join(output, path))?.isFile()) {
      rmSync(join(output, path));
      removed.push(path);
    }
    for (const folder of folders.reverse()) removeIfEmpty(folder);
  }
  return removed;
}

/** Deletes what builds have staged, this one or one that was killed. The caller must hold the folder's lock. */
export function removeStaging(output: string): void {
  for (const name of lstatOf(output) ? readdirSync(output) : []) {
    if (name.startsWith(STAGING_PREFIX)) rmSync(join(output, name), { recursive: true, force: true });
  }
}
