import { resolve } from "node:path";
import type { Summary } from "./cache/summary.js";
import { contains } from "./files/boundary.js";
import { listPageFiles } from "./phases/init.js";
import { inputKey, parseInputKey } from "./steps/inputs.js";
import type { World } from "./steps/world.js";

/** The files that a finished build rests on, for a watcher. Paths are absolute. */
export class Dependencies {
  /** Files that were read or looked for, whether or not they exist. */
  readonly files: string[] = [];
  /** Folders that were listed. */
  readonly folders: string[] = [];
  readonly #world: World;
  readonly #hashes: Map<string, string>;
  readonly #pageFiles: Set<string>;

  constructor(world: World, { inputs, pageFiles }: Summary) {
    this.#world = world;
    this.#hashes = new Map(inputs);
    this.#pageFiles = new Set(pageFiles);
    for (const [key] of inputs) {
      const [kind, path] = parseInputKey(key);
      if (kind === "file" || kind === "exists") this.files.push(resolve(world.project.source, path));
      else if (kind === "list") this.folders.push(resolve(world.project.source, path));
    }
  }

  /** Whether what is now at these paths differs from what the build saw. A file saved as it was does not. */
  haveChanged(absolutePaths: readonly string[]): boolean {
    const { project, registry, files } = this.#world;
    const paths = absolutePaths.map((path) => files.pathOf(path));
    const listed = this.folders.filter((folder) => absolutePaths.some((path) => contains(folder, path)));
    const keys = [
      ...paths.flatMap((path) => [inputKey("file", path), inputKey("exists", path)]),
      ...listed.map((folder) => inputKey("list", files.pathOf(folder))),
    ];
    if (keys.some((key) => this.#hashes.has(key) && this.#hashes.get(key) !== this.#world.hash(key)))
      return true;
    const isNew = (file: string): boolean => !this.#pageFiles.has(file);
    return (
      paths.some((path) => isNew(path) && registry.syntaxOf(path)) &&
      listPageFiles(project, registry).some(isNew)
    );
  }
}
