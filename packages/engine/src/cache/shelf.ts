import { join } from "node:path";
import type { Lookup } from "../facts/fact-base.js";
import { CacheDamage, writing } from "../faults.js";
import type { Project } from "../project.js";
import type { StepRecord } from "../steps/step.js";
import { CacheFile } from "./cache-file.js";
import { compact, sweep } from "./compact.js";

/** The files of a shelf, besides its packs. */
export const SHELF_FILES = { index: "index", summary: "summary" };

/** What one part of a build leaves for the next. */
export interface ShelfContents {
  key: string;
  steps: Array<[name: string, record: StepRecord]>;
  lookups: Array<[key: string, lookup: Lookup]>;
}

/** Reading is shared by all builders, and each has a shelf of its own for resolving and writing. */
export function shelfFolders({ cache, builder }: Pick<Project, "cache" | "builder">): {
  read: string;
  write: string;
} {
  return { read: join(cache, "read"), write: join(cache, `write-${encodeURIComponent(builder)}`) };
}

/** A folder of the cache: an index of steps, and the packs that it refers to. */
export class Shelf extends CacheFile<ShelfContents> {
  readonly #folder: string;

  constructor(folder: string) {
    super(join(folder, SHELF_FILES.index));
    this.#folder = folder;
  }

  override save(): void {
    const live = this.unsaved?.steps.flatMap(([, { result, memos }]) =>
      [result, memos].filter((blob) => blob !== undefined),
    );
    if (!live) return;
    try {
      compact(this.#folder, live);
    } catch (error) {
      if (!(error instanceof CacheDamage)) throw error;
      this.delete();
      return;
    }
    super.save();
    writing("the cache", () => sweep(this.#folder, live));
  }
}
