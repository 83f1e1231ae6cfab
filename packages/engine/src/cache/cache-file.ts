import { readFileSync, rmSync } from "node:fs";
import { writing } from "../faults.js";
import { writeAtomically } from "../files/atomic.js";
import { signatureOf, statOf } from "../files/fingerprints.js";
import { hashOf } from "../files/hash.js";

/** Raise it when the shape of anything in the cache changes. */
const FORMAT = "shedu-cache-5";

/** A checksummed file of JSON. It stays in memory between builds, until another process replaces it. */
export class CacheFile<Contents> {
  readonly #path: string;
  #contents: Contents | undefined;
  /** That of the file when it was last read or written here. */
  #signature: string | undefined;
  #isUnsaved = false;

  constructor(path: string) {
    this.#path = path;
  }

  /** Nothing, if the file is missing, damaged or of another format. */
  load(): Contents | undefined {
    const signature = this.#currentSignature();
    if (signature !== this.#signature) {
      this.#contents = signature === undefined ? undefined : this.#read();
      this.#signature = signature;
      this.#isUnsaved = false;
    }
    return this.#contents;
  }

  /** Keeps new contents in memory, until `save`. */
  put(contents: Contents): void {
    this.#contents = contents;
    this.#signature = this.#currentSignature();
    this.#isUnsaved = true;
  }

  /** If another process has replaced the file meanwhile, its work stands. */
  save(): void {
    if (!this.#isUnsaved || this.#signature !== this.#currentSignature()) return;
    const body = Buffer.from(JSON.stringify(this.#contents));
    writing("the cache", () =>
      writeAtomically(this.#path, Buffer.concat([Buffer.from(`${FORMAT} ${hashOf(body)}\n`), body])),
    );
    this.#signature = this.#currentSignature();
    this.#isUnsaved = false;
  }

  delete(): void {
    rmSync(this.#path, { force: true });
    this.#contents = undefined;
    this.#isUnsaved = false;
  }

  #currentSignature(): string | undefined {
    const stats = statOf(this.#path);
    return stats && signatureOf(stats);
  }

  #read(): Contents | undefined {
    try {
      const bytes = readFileSync(this.#path);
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
