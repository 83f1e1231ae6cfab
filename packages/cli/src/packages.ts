import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { boundaryOf, contains, probe } from "@shedu/engine/host";
import type { CompiledConfig } from "./config/compiled.js";

const LOCK_FILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock"];

/** The rule of the warning that a process runs a package which has since been replaced. */
export const OUTDATED = "outdated-package";

/** Node never unloads a module, so this lasts as long as the thread: each file's hash when it was first relied on. */
const asLoaded = new Map<string, string>();

/** The nearest lock file stands for the versions of all the packages that plugins and examples import. */
export function lockFiles(source: string): string[] {
  const boundary = boundaryOf(source);
  for (
    let folder = source;
    contains(boundary, folder) && dirname(folder) !== folder;
    folder = dirname(folder)
  ) {
    const locks = LOCK_FILES.map((name) => join(folder, name)).filter(existsSync);
    if (locks.length > 0) return locks;
  }
  return [];
}

export const hashPackages = (source: string): string =>
  lockFiles(source)
    .map((lock) => probe(lock, "read"))
    .join();

/** Whether packages that a config imports have changed since this thread loaded them. */
export function arePackagesOutdated({ inputs }: CompiledConfig, source: string): boolean {
  const installed = inputs.filter(([path]) => /(^|\/)node_modules\//.test(path));
  if (installed.length === 0) return false;
  const now = new Map([
    ...installed.map(([path, hash]) => [resolve(source, path), hash] as const),
    ...lockFiles(source).map((lock) => [lock, probe(lock, "read")] as const),
  ]);
  for (const [path, hash] of now) if (!asLoaded.has(path)) asLoaded.set(path, hash);
  return [...now].some(([path, hash]) => asLoaded.get(path) !== hash);
}
