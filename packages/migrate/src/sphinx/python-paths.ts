import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { isFolder } from "../source-files.js";
import type { Settings } from "./settings.js";

/** What a project's root holds besides its library. */
const TOOLING = /^(setup|conf|conftest|noxfile|tasks|tests?|docs?)(\.py)?$/;

function holdsModules(folder: string, depth = 0): boolean {
  if (!isFolder(folder)) return false;
  const names = readdirSync(folder).filter((name) => /^\w+(\.pyi?)?$/.test(name) && !TOOLING.test(name));
  // A namespace package has modules only further down.
  return names.some(
    (name) => name.includes(".") || (depth < 2 && holdsModules(join(folder, name), depth + 1)),
  );
}

/**
 * The folders that `conf.py` adds to `sys.path`, and then those of the project's layout, since Sphinx finds an
 * installed package too. Nothing, if the layout says it all.
 */
export function pythonPaths(settings: Settings, ...more: string[]): string[] | undefined {
  const { project } = settings;
  const added = [...more, ...settings.strings("sys.path")]
    .map((folder) => resolve(project.folder, folder))
    .filter((folder) => holdsModules(folder));
  if (added.every((folder) => project.likelyFolders.includes(folder))) return undefined;
  const folders = new Set([...added, ...project.likelyFolders.filter((folder) => holdsModules(folder))]);
  return [...folders].map((folder) => project.fromSource(folder));
}
