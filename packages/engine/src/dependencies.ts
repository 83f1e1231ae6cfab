import { sep } from "node:path";
import type { Summary } from "./cache/summary.js";
import { contains } from "./files/boundary.js";
import { statOf } from "./files/fingerprints.js";
import { listPageFiles } from "./phases/init.js";
import { looksLikePage } from "./phases/unread-pages.js";
import { type Input, inputKey, parseInputKey } from "./steps/inputs.js";
import type { World } from "./steps/world.js";
import { lstatOf } from "./write/remove-files.js";

/** The files that a finished build rests on, for a watcher. Paths are absolute. */
export class Dependencies {
  /** Files that were read or looked for, whether or not they exist. */
  readonly files: string[] = [];
  /** Folders that were listed. */
  readonly folders: string[] = [];
  /** Symbolic links among the sources. */
  readonly links: string[];
  readonly #world: World;
  readonly #ambient: Input[];
  readonly #hashes: Map<string, string>;
  readonly #pageFiles: Set<string>;

  constructor(world: World, { sources, inputs, ambient, pageFiles, links }: Summary) {
    this.links = links.map((link) => world.files.absolute(link));
    this.#ambient = ambient;
    this.#world = world;
    this.#hashes = new Map(inputs);
    this.#pageFiles = new Set(pageFiles);
    for (const [path, , hash] of sources) this.#hashes.set(inputKey("file", path), hash);
    for (const [key] of [...this.#hashes, ...ambient]) {
      const [kind, path, aspect] = parseInputKey(key);
      if (kind === "list" || aspect === "walk") this.folders.push(world.files.absolute(path));
      else if (kind === "file" || kind === "exists" || kind === "probe")
        this.files.push(world.files.absolute(path));
    }
  }

  /** Whether something that the site's own code read has changed. That code may have kept the old value. */
  isAmbientStale(): boolean {
    return this.#ambient.some(([key, hash]) => this.#world.hash(key) !== hash);
  }

  /** Whether what is now at or under these paths differs from what the build saw. A file saved as it was does not. */
  haveChanged(paths: readonly string[]): boolean {
    const { project, registry, files } = this.#world;
    const isTouched = (file: string): boolean =>
      paths.some((path) => file === path || file.startsWith(path + sep));
    const keys = [
      ...this.files
        .filter(isTouched)
        .flatMap((file) => [inputKey("file", files.pathOf(file)), inputKey("exists", files.pathOf(file))]),
      ...this.folders
        .filter((folder) => isTouched(folder) || paths.some((path) => contains(folder, path)))
        .map((folder) => inputKey("list", files.pathOf(folder))),
    ];
    if (keys.some((key) => this.#hashes.has(key) && this.#hashes.get(key) !== this.#world.hash(key)))
      return true;
    if (paths.some((path) => this.links.includes(path) !== (lstatOf(path)?.isSymbolicLink() ?? false)))
      return true;
    const isNew = (file: string): boolean => !this.#pageFiles.has(file);
    const mayAddPages = (path: string): boolean =>
      registry.syntaxOf(path) || looksLikePage(path)
        ? isNew(files.pathOf(path))
        : statOf(path)?.isDirectory() === true;
    return paths.some(mayAddPages) && listPageFiles(project, registry).pageFiles.some(isNew);
  }
}
