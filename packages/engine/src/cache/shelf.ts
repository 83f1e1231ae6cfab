import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Lookup } from "../facts/fact-base.js";
import { CacheDamage, writing } from "../faults.js";
import { writeAtomically } from "../files/atomic.js";
import { type Fingerprint, signatureOf, statOf } from "../files/fingerprints.js";
import { hashOf } from "../files/hash.js";
import type { Project } from "../project.js";
import type { StepRecord } from "../steps/step.js";
import { compact, sweep } from "./compact.js";

/** Raise it when the shape of anything in the cache changes. */
const FORMAT = "shedu-cache-1";

/** What one part of a build leaves for the next. */
export interface ShelfContents {
  key: string;
  steps: Array<[name: string, record: StepRecord]>;
  lookups: Array<[key: string, lookup: Lookup]>;
  sources: Fingerprint[];
  outputs: Fingerprint[];
}

/** Reading is shared by all builders, and each has a shelf of its own for resolving and writing. */
export function shelfFolders({ cache, builder }: Pick<Project, "cache" | "builder">): {
  read: string;
  write: string;
} {
  return { read: join(cache, "read"), write: join(cache, `write-${encodeURIComponent(builder)}`) };
}

/** A folder of the cache: one checksummed index, and the packs that it refers to. */
export class Shelf {
  readonly #folder: string;
  readonly #index: string;
  #contents: ShelfContents | undefined;
  /** That of the index when it was last read or written here, to notice another process's build. */
  #signature: string | undefined;
  #unsaved = false;

  constructor(folder: string) {
    this.#folder = folder;
    this.#index = join(folder, "index");
  }

  /** Nothing, if the index is missing, damaged or of another format. */
  load(): ShelfContents | undefined {
    const signature = this.#currentSignature();
    if (signature !== this.#signature) {
      this.#contents = signature === undefined ? undefined : this.#read();
      this.#signature = signature;
      this.#unsaved = false;
    }
    return this.#contents;
  }

  /** Keeps new contents in memory, until `save`. */
  put(contents: ShelfContents): void {
    this.#contents = contents;
    this.#unsaved = true;
  }

  save(): void {
    const contents = this.load();
    if (!contents || !this.#unsaved) return;
    const live = contents.steps.flatMap(([, { result, memos }]) =>
      [result, memos].filter((blob) => blob !== undefined),
    );
    writing("the cache", () => {
      try {
        compact(this.#folder, live);
      } catch (error) {
        if (!(error instanceof CacheDamage)) throw error;
        this.#contents = undefined;
        return rmSync(this.#index, { force: true });
      }
      const body = JSON.stringify(contents);
      writeAtomically(this.#index, `${FORMAT} ${hashOf(body)}\n${body}`);
      this.#signature = this.#currentSignature();
      this.#unsaved = false;
      sweep(this.#folder, live);
    });
  }

  #currentSignature(): string | undefined {
    const stats = statOf(this.#index);
    return stats && signatureOf(stats);
  }

  #read(): ShelfContents | undefined {
    try {
      const bytes = readFileSync(this.#index);
      const lineEnd = bytes.indexOf("\n");
      const body = bytes.subarray(lineEnd + 1);
      return bytes.toString("utf8", 0, lineEnd) === `${FORMAT} ${hashOf(body)}`
        ? JSON.parse(body.toString())
        : undefined;
    } catch {
      return undefined;
    }
  }
}
