import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";
import { MANIFEST } from "../write/manifest.js";
import { realPath } from "./boundary.js";
import { statOf } from "./fingerprints.js";
import { byCodePoint } from "./order.js";

export const NEVER_SOURCES = new Set([".git", "node_modules", "_build"]);

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

export interface ListOptions {
  /** Real paths of folders to stay out of. */
  avoid: readonly string[];
  /** Is given a path from `folder`. */
  skip?(path: string, name: string): boolean;
  /** Is told of each symbolic link, whether or not it leads anywhere. */
  onLink?(path: string): void;
}

/** The sorted paths of the files under a folder, less Shedu's own output. Links are followed, but not in circles. */
export function listFiles(folder: string, { avoid, skip, onLink }: ListOptions): string[] {
  const files: string[] = [];
  const visit = (real: string, prefix: string, ancestors: string[]): void => {
    if (ancestors.includes(real) || avoid.includes(real)) return;
    const entries = entriesOf(real);
    if (prefix && entries.some(({ name }) => name === MANIFEST)) return;
    for (const entry of entries) {
      const path = prefix + entry.name;
      if (NEVER_SOURCES.has(entry.name) || skip?.(path, entry.name)) continue;
      if (entry.isSymbolicLink()) onLink?.(path);
      const kind = entry.isSymbolicLink() ? statOf(join(real, entry.name)) : entry;
      if (kind?.isFile()) files.push(path);
      else if (kind?.isDirectory()) visit(realPath(join(real, entry.name)), `${path}/`, [...ancestors, real]);
    }
  };
  visit(realPath(folder), "", []);
  return files.sort(byCodePoint);
}
