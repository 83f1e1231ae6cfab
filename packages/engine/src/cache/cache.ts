import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Project } from "../project.js";
import { CacheFile } from "./cache-file.js";
import { SHELF_FILES, Shelf, shelfFolders } from "./shelf.js";
import type { Summary } from "./summary.js";

export const storageOf = ({ cache }: Pick<Project, "cache">): URL =>
  pathToFileURL(join(cache, "plugin-storage/"));

/** The parts of the cache that one builder's builds use. Each is right by itself, whatever happens to the others. */
export class Cache {
  readonly read: Shelf;
  readonly write: Shelf;
  readonly summary: CacheFile<Summary>;

  constructor(project: Project) {
    const folders = shelfFolders(project);
    this.read = new Shelf(folders.read, project.key);
    this.write = new Shelf(folders.write, project.key);
    this.summary = new CacheFile(join(folders.write, SHELF_FILES.summary));
  }

  save(): void {
    for (const part of [this.read, this.write, this.summary]) part.save();
  }
}
