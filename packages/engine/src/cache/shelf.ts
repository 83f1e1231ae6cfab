import { join } from "node:path";
import { CacheDamage, writing } from "../faults.js";
import { uniqueName } from "../files/atomic.js";
import type { Project } from "../project.js";
import type { Input } from "../steps/inputs.js";
import type { StepRecord } from "../steps/step.js";
import { CacheFile } from "./cache-file.js";
import { compact, sweep } from "./compact.js";
import { Lookups } from "./lookups.js";

/** The files of a shelf, besides its packs. */
export const SHELF_FILES = { index: "index", changes: "changes", lookups: "lookups", summary: "summary" };

/** What one part of a build leaves for the next. */
export interface ShelfContents {
  key: string;
  /** The hash of all the facts, for each set of them that steps saw in turn. */
  facts: string[];
  /** What all the steps rest on, since the site's own code read it. */
  ambient: Input[];
  steps: Map<string, StepRecord>;
}

/** Entries to set or, with `null`, to delete. */
type Entries<Value> = Array<[string, Value | null]>;

/** The index holds all entries, and the file of changes those that differ from the index that has its `id`. */
interface Layer extends Omit<ShelfContents, "steps"> {
  id: string;
  steps: Entries<StepRecord>;
}

/** Reading is shared by all builders, and each has a shelf of its own for resolving and writing. */
export function shelfFolders({ cache, builder }: Pick<Project, "cache" | "builder">): {
  read: string;
  write: string;
} {
  return { read: join(cache, "read"), write: join(cache, `write-${encodeURIComponent(builder)}`) };
}

function merge<Value>(base: Entries<Value>, changes: Entries<Value> = []): Map<string, Value> {
  const merged = new Map(base);
  for (const [key, value] of changes) {
    if (value === null) merged.delete(key);
    else merged.set(key, value);
  }
  return merged as Map<string, Value>;
}

/** An entry that still holds is the very object that was loaded. */
function difference<Value>(base: Entries<Value>, now: Map<string, Value>): Entries<Value> {
  const changes = new Map<string, Value | null>(now);
  for (const [key, value] of base) {
    if (!now.has(key)) changes.set(key, null);
    else if (now.get(key) === value) changes.delete(key);
  }
  return [...changes];
}

/** A folder of the cache: the records of steps, and the packs that they refer to. A small edit writes little. */
export class Shelf {
  readonly lookups: Lookups;
  readonly #folder: string;
  readonly #index: CacheFile<Layer>;
  readonly #changes: CacheFile<Layer>;
  /** The contents, and the layers that were on disk when they were made. */
  #held: { contents?: ShelfContents; index?: Layer; changes?: Layer; isUnsaved?: boolean } = {};

  constructor(folder: string, key: string) {
    this.lookups = new Lookups(join(folder, SHELF_FILES.lookups), key);
    this.#folder = folder;
    this.#index = new CacheFile(join(folder, SHELF_FILES.index));
    this.#changes = new CacheFile(join(folder, SHELF_FILES.changes));
  }

  load(): ShelfContents | undefined {
    const [index, changes] = [this.#index.load(), this.#changes.load()];
    if (index === this.#held.index && changes === this.#held.changes) return this.#held.contents;
    const above = changes?.id === index?.id ? changes : undefined;
    const contents = index && {
      ...(above ?? index),
      steps: merge(index.steps, above?.steps),
    };
    this.#held = { contents, index, changes };
    return contents;
  }

  /** Keeps new contents in memory, until `save`. */
  put(contents: ShelfContents): void {
    this.#held = { ...this.#held, contents, isUnsaved: true };
  }

  /** If another process has written to the shelf meanwhile, its work stands. */
  save(): void {
    const contents = this.#held.isUnsaved && this.load();
    if (!contents || !this.#held.isUnsaved) return;
    this.lookups.save();
    const live = [...contents.steps.values()].flatMap(({ result, lookups, memos, facts = [] }) =>
      [result, lookups, memos, ...facts.map(([, entries]) => entries)].filter(
        (blob) => typeof blob === "object",
      ),
    );
    try {
      this.#write(contents, compact(this.#folder, live) ? undefined : this.#held.index);
      writing("the cache", () => sweep(this.#folder, live));
    } catch (error) {
      if (!(error instanceof CacheDamage)) throw error;
      this.#index.delete();
      this.#held = {};
    }
  }

  #write(contents: ShelfContents, base: Layer | undefined): void {
    const { steps, ...rest } = contents;
    const changes = base && { ...rest, id: base.id, steps: difference(base.steps, steps) };
    const isSmall = changes && changes.steps.length < steps.size / 8;
    const file = isSmall ? this.#changes : this.#index;
    file.put(isSmall ? changes : { ...rest, id: uniqueName(), steps: [...steps] });
    file.save();
    if (!isSmall) this.#changes.delete();
    this.#held = { contents, index: this.#index.load(), changes: this.#changes.load() };
  }
}
