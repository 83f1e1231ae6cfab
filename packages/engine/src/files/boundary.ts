import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";

export function contains(folder: string, path: string): boolean {
  const inside = relative(folder, path);
  return inside !== ".." && !inside.startsWith(`..${sep}`) && !isAbsolute(inside);
}

/** A path with its links followed, as far as it exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

/** The folder that pages may not read beyond: the repository, or else the outermost package, or else the parent. */
export function boundaryOf(source: string): string {
  const ancestors = [source];
  for (let folder = source; dirname(folder) !== folder; folder = dirname(folder))
    ancestors.push(dirname(folder));
  const parent = dirname(source);
  return (
    ancestors.find((folder) => existsSync(join(folder, ".git"))) ??
    ancestors.findLast((folder) => existsSync(join(folder, "package.json"))) ??
    (dirname(parent) === parent ? source : parent)
  );
}
