import { existsSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { realPath } from "@shedu/engine/host";
import { type FSWatcher, watch } from "chokidar";
import type { Target } from "../options.js";

const UNWATCHED = new Set([".git", "node_modules", "_build"]);

/** The folder in which a change to a file will show, even if the file and its own folder are missing. */
const nearestFolder = (path: string): string =>
  existsSync(dirname(path)) ? dirname(path) : nearestFolder(dirname(path));

/** Tells of paths that may have changed: all of the source folder, and the files and folders that it is told of. */
export class FileEvents {
  readonly #target: Target;
  readonly #onPath: (path: string) => void;
  /** By what they watch. */
  readonly #watchers = new Map<string, FSWatcher>();

  constructor(target: Target, onPath: (path: string) => void) {
    this.#target = target;
    this.#onPath = onPath;
  }

  /** Watches these from now on, and no others. Returns the paths that were not watched before. */
  async follow(files: string[], folders: string[]): Promise<string[]> {
    const { source } = this.#target;
    const isCovered = (path: string): boolean =>
      path.startsWith(source + sep) && !this.#isIgnored(source, path);
    const wanted = new Map<string, { folder: string; deep: boolean; paths: string[] }>();
    const want = (folder: string, deep: boolean, path: string): void => {
      const key = `${deep}:${folder}`;
      wanted.set(key, { folder, deep, paths: [...(wanted.get(key)?.paths ?? []), path] });
    };
    want(nearestFolder(join(source, "file")), existsSync(source), source);
    for (const path of [...files, ...folders].filter((path) => !isCovered(path))) {
      if (folders.includes(path) && existsSync(path)) want(path, true, path);
      else for (const spelling of new Set([path, realPath(path)])) want(nearestFolder(spelling), false, path);
    }

    for (const [key, watcher] of this.#watchers)
      if (!wanted.has(key) && this.#watchers.delete(key)) await watcher.close();
    const added = [...wanted].filter(([key]) => !this.#watchers.has(key));
    await Promise.all(added.map(([key, { folder, deep }]) => this.#open(key, folder, deep)));
    return added.flatMap(([, { paths }]) => paths);
  }

  async close(): Promise<void> {
    await Promise.all([...this.#watchers.values()].map((watcher) => watcher.close()));
    this.#watchers.clear();
  }

  #isIgnored(root: string, path: string): boolean {
    const { output, cache } = this.#target;
    if (path.startsWith(output + sep) || path.startsWith(cache + sep) || path === output || path === cache)
      return true;
    return path
      .slice(root.length)
      .split(sep)
      .some((name) => UNWATCHED.has(name));
  }

  #open(key: string, folder: string, deep: boolean): Promise<void> {
    const ignored = (path: string): boolean => this.#isIgnored(folder, path);
    const watcher = watch(folder, {
      ignored,
      ignoreInitial: true,
      ignorePermissionErrors: true,
      atomic: false,
      ...(!deep && { depth: 0 }),
    });
    this.#watchers.set(key, watcher);
    watcher.on("all", (_, path) => this.#onPath(path));
    // chokidar drops a change that comes within 50 ms of the last. The system's own events drop none.
    watcher.on("raw", (_, name, details) => {
      const { watchedPath } = details as { watchedPath?: string };
      if (!watchedPath) return;
      const paths = [join(watchedPath, name ?? ""), ...(basename(watchedPath) === name ? [watchedPath] : [])];
      for (const path of paths) if (!ignored(path)) this.#onPath(path);
    });
    watcher.on("error", (error) => process.emitWarning(`Some changes in ${folder} may be missed: ${error}`));
    return new Promise((resolve) => watcher.once("ready", resolve));
  }
}
