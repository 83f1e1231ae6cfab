// Where libraries are. pnpm lays them out for work on Shedu, and npm does so for an install from Git.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

interface Manifest {
  name: string;
  license: string;
  exports?: object;
  dependencies?: Record<string, string>;
}

export const manifestOf = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** The folder of the library that code in `from` gets by a name. */
export function findLibrary(name: string, from = "."): string {
  const folder = resolve(from);
  const candidate = join(folder, "node_modules", name);
  if (existsSync(candidate)) return realpathSync(candidate);
  if (dirname(folder) === folder) throw new Error(`${name} is not installed`);
  return findLibrary(name, dirname(folder));
}

/** The folder of the library that a file belongs to, if any. What a library vendors, with no manifest, is its own. */
export const libraryOf = (path: string): string | undefined =>
  Array.from(path.matchAll(/node_modules\/(@[^/]+\/)?[^/]+/g), (match) =>
    path.slice(0, match.index + match[0].length),
  ).findLast((folder) => existsSync(join(folder, "package.json")));
