import { existsSync, lstatSync, type Stats, unwatchFile, watchFile } from "node:fs";
import { basename, join, sep } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { type FSWatcher, watch } from "chokidar";
import type { Target } from "../options.js";

const UNWATCHED = new Set([".git", "node_modules", "_build"]);

/** Milliseconds between looks at a file that is in no watched folder. */
const POLL = 100;

export interface Followed {
  files: readonly string[];
  folders: readonly string[];
  /** Symbolic links. No folder's watcher tells when what they lead to comes back. */
  links: readonly string[];
}

function isFolder(path: string): boolean {
  try {
    return lstatSync(path).isDirectory();
  } catch {
    return false;
  }
}

/**
 * Tells of paths at or under which something may have changed. Folders are watched. Files elsewhere are polled,
 * which goes on working when the folders above them are deleted, replaced or yet to be made.
 */
export class FileEvents {
  readonly #target: Target;
  readonly #onPath: (path: string) => void;
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #polled = new Map<string, () => void>();
  /** Watched folders in which a folder has been made. */
  readonly #doubtful = new Set<string>();

  constructor(target: Target, onPath: (path: string) => void) {
    this.#target = target;
    this.#onPath = onPath;
  }

  /** Follows these and the source folder from now on, and no others. Returns those that it did not follow before. */
  async follow({ files, folders, links }: Followed): Promise<string[]> {
    const { source } = this.#target;
    const isApart = (path: string): boolean =>
      !path.startsWith(source + sep) || this.#isIgnored(source, path);
    const roots = new Set([source, ...folders.filter(isApart)]);
    const polled = new Set([...roots, ...files.filter(isApart), ...links]);

    for (const [path, listener] of this.#polled)
      if (!polled.has(path) && this.#polled.delete(path)) unwatchFile(path, listener);
    for (const [root, watcher] of this.#watchers) {
      // chokidar goes on watching a folder that was deleted, if another took its name before it looked.
      const isSpent = this.#doubtful.delete(root) || !roots.has(root) || !existsSync(root);
      if (isSpent && this.#watchers.delete(root)) await watcher.close();
    }
    const newRoots = [...roots].filter((root) => !this.#watchers.has(root) && existsSync(root));
    const newFiles = [...polled].filter((path) => !this.#polled.has(path));
    for (const path of newFiles) this.#poll(path);
    // Polling compares with a first look, which it takes in the background.
    await Promise.all([...newRoots.map((root) => this.#open(root)), newFiles.length > 0 && pause(POLL / 4)]);
    return [...newRoots, ...newFiles.filter((path) => !roots.has(path))];
  }

  async close(): Promise<void> {
    for (const [path, listener] of this.#polled) unwatchFile(path, listener);
    await Promise.all([...this.#watchers.values()].map((watcher) => watcher.close()));
  }

  #isIgnored(root: string, path: string): boolean {
    const { output, cache } = this.#target;
    if ([output, cache].some((own) => path === own || path.startsWith(own + sep))) return true;
    return path
      .slice(root.length)
      .split(sep)
      .some((name) => UNWATCHED.has(name));
  }

  #poll(path: string): void {
    const listener = (now?: Stats, before?: Stats): void => {
      // A watched folder tells of its own changes, unless it has been replaced.
      if (this.#watchers.has(path) && now?.ino === before?.ino) return;
      if (this.#watchers.has(path)) this.#doubtful.add(path);
      else if (now?.ino !== before?.ino && now?.isDirectory()) this.#doubtful.add(this.#target.source);
      this.#onPath(path);
    };
    this.#polled.set(path, listener);
    watchFile(path, { interval: POLL }, listener);
  }

  #open(root: string): Promise<void> {
    const ignored = (path: string): boolean => this.#isIgnored(root, path);
    const watcher = watch(root, {
      ignored,
      ignoreInitial: true,
      ignorePermissionErrors: true,
      atomic: false,
    });
    this.#watchers.set(root, watcher);
    watcher.on("all", (_, path) => this.#onPath(path));
    // chokidar drops a change that comes within 50 ms of the last. The system's own events drop none.
    watcher.on("raw", (event, name, details) => {
      const { watchedPath } = details as { watchedPath?: string };
      if (!watchedPath) return;
      const paths = [join(watchedPath, name ?? ""), ...(basename(watchedPath) === name ? [watchedPath] : [])];
      for (const path of paths.filter((candidate) => !ignored(candidate))) {
        if (event === "rename" && isFolder(path)) this.#doubtful.add(root);
        this.#onPath(path);
      }
    });
    watcher.on("error", (error) => process.emitWarning(`Some changes in ${root} may be missed: ${error}`));
    return new Promise((resolve) => watcher.once("ready", resolve));
  }
}
