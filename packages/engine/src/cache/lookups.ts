import type { Lookup } from "../facts/fact-base.js";
import { CacheFile } from "./cache-file.js";

/**
 * What earlier builds know of the answers to queries. Each lookup names its own inputs, so one that is old or missing
 * costs only time. An edit that changes no fact, as most do, need neither read the file nor write it.
 */
export class Lookups {
  readonly #file: CacheFile<{ key: string; entries: Array<[string, Lookup]> }>;
  readonly #key: string;
  #known = new Map<string, Lookup>();
  #isLoaded = false;
  #isUnsaved = false;

  /** `key` is the project's, since another config may answer the same query differently. */
  constructor(path: string, key: string) {
    this.#file = new CacheFile(path);
    this.#key = key;
  }

  /** Those in memory, and with `fromDisk` the others too. */
  recall(fromDisk: boolean): ReadonlyMap<string, Lookup> {
    if (fromDisk && !this.#isLoaded) {
      const stored = this.#file.load();
      if (stored?.key === this.#key) this.#known = new Map([...stored.entries, ...this.#known]);
      this.#isLoaded = true;
    }
    return this.#known;
  }

  /** Takes in lookups about the same facts as before. */
  add(lookups: ReadonlyMap<string, Lookup>): void {
    for (const [key, lookup] of lookups) this.#known.set(key, lookup);
  }

  /** Keeps these alone, in memory until `save`. */
  replace(lookups: Map<string, Lookup>): void {
    this.#known = lookups;
    this.#isLoaded = this.#isUnsaved = true;
  }

  save(): void {
    if (!this.#isUnsaved) return;
    this.#file.put({ key: this.#key, entries: [...this.#known] });
    this.#file.save();
    this.#isUnsaved = false;
  }
}
