import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writing } from "../faults.js";
import { uniqueName } from "../files/atomic.js";
import { type Fingerprint, Fingerprints } from "../files/fingerprints.js";
import { hashOf } from "../files/hash.js";

export const STAGING_PREFIX = ".shedu-staging-";

/**
 * Where steps put their files. They move into the output folder only when the whole build is done, so an
 * interrupted build leaves no file half written and none that the manifest does not list.
 */
export class Staging {
  readonly folder: string;
  /** Of the files in the output folder. */
  readonly fingerprints: Fingerprints;
  /** Where each file was staged, by `stagingKey`. */
  readonly staged = new Map<string, string>();
  /** Threads that make files in one folder wait for each other. */
  readonly #own: string;
  #count = 0;

  constructor(output: string, buildId: string, known?: readonly Fingerprint[]) {
    this.folder = join(output, STAGING_PREFIX + buildId);
    this.#own = join(this.folder, uniqueName());
    this.fingerprints = new Fingerprints(output, known);
  }

  isInPlace(path: string, hash: string): boolean {
    return this.fingerprints.hash(path) === hash;
  }

  /** Returns the content's hash. */
  stage(path: string, content: string | Uint8Array): string {
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    const hash = hashOf(bytes);
    const key = stagingKey(path, hash);
    if (this.staged.has(key)) return hash;
    writing(`the output file ${path}`, () => {
      if (this.#count === 0) mkdirSync(this.#own, { recursive: true });
      const file = join(this.#own, String(this.#count++));
      writeFileSync(file, bytes);
      this.staged.set(key, file);
    });
    return hash;
  }
}

export const stagingKey = (path: string, hash: string): string => `${hash} ${path}`;
