import { contains } from "./files/boundary.js";
import { listPageFiles } from "./phases/init.js";
import { type Input, parseInputKey } from "./steps/inputs.js";
import type { StepRecord } from "./steps/step.js";
import type { World } from "./steps/world.js";

/** The files that a finished build rests on, for a watcher. Paths are absolute. */
export class Dependencies {
  /** By path from the source folder. */
  readonly #files = new Map<string, Input[]>();
  readonly #listings = new Map<string, Input>();
  readonly #world: World;
  readonly #pageFiles: Set<string>;

  constructor(world: World, records: Iterable<StepRecord>, pageFiles: readonly string[]) {
    this.#world = world;
    this.#pageFiles = new Set(pageFiles);
    for (const { inputs } of records) {
      for (const input of inputs) {
        if (!/^(file|exists|list):/.test(input[0])) continue;
        const [kind, path] = parseInputKey(input[0]);
        const known = this.#files.get(path) ?? [];
        if (kind === "list") this.#listings.set(world.files.absolute(path), input);
        else if (!known.some(([key, hash]) => key === input[0] && hash === input[1]))
          this.#files.set(path, [...known, input]);
      }
    }
  }

  /** Files that were read or looked for, whether or not they exist. */
  get files(): string[] {
    return [...this.#files.keys()].map((path) => this.#world.files.absolute(path));
  }

  /** Folders that were listed. */
  get folders(): string[] {
    return [...this.#listings.keys()];
  }

  /** Whether what is now at these paths differs from what the build saw. A file saved as it was does not. */
  haveChanged(paths: Iterable<string>): boolean {
    const { project, registry, files } = this.#world;
    const inputs = new Set<Input>();
    let mayAddPages = false;
    for (const absolute of paths) {
      const path = files.pathOf(absolute);
      for (const input of this.#files.get(path) ?? []) inputs.add(input);
      for (const [folder, input] of this.#listings) if (contains(folder, absolute)) inputs.add(input);
      mayAddPages ||= !this.#pageFiles.has(path) && registry.syntaxOf(path) !== undefined;
    }
    if ([...inputs].some(([key, hash]) => this.#world.hash(key) !== hash)) return true;
    return mayAddPages && listPageFiles(project, registry).some((file) => !this.#pageFiles.has(file));
  }
}
