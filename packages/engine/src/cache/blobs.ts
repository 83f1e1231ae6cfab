import { closeSync, mkdirSync, openSync, readSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CacheDamage, writing } from "../faults.js";
import { uniqueName } from "../files/atomic.js";
import { hashOf } from "../files/hash.js";

/** Where a large value lies in the cache. */
export type BlobReference = [pack: string, offset: number, length: number, hash: string];

export const PACK_SUFFIX = ".pack";

/**
 * Doctrees and other large values, kept out of memory. Each thread appends to a pack file of its own, so
 * nothing is ever overwritten, and every read is checked against its hash.
 */
export class Blobs {
  readonly #folder: string;
  readonly #descriptors = new Map<string, number>();
  readonly #pack = uniqueName() + PACK_SUFFIX;
  readonly #unwritten: Buffer[] = [];
  #size = 0;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Other threads can read it only after `flush`. */
  put(content: string | Buffer): BlobReference {
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    const reference: BlobReference = [this.#pack, this.#size, bytes.length, hashOf(bytes)];
    this.#size += bytes.length;
    this.#unwritten.push(bytes);
    return reference;
  }

  flush(): void {
    if (this.#unwritten.length === 0) return;
    writing("the cache", () => {
      if (!this.#descriptors.has(this.#pack)) mkdirSync(this.#folder, { recursive: true });
      writeFileSync(this.#open(this.#pack, "a+"), Buffer.concat(this.#unwritten.splice(0)));
    });
  }

  get([pack, offset, length, hash]: BlobReference): Buffer {
    if (pack === this.#pack) this.flush();
    const bytes = Buffer.allocUnsafe(length);
    try {
      readSync(this.#open(pack, "r"), bytes, 0, length, offset);
    } catch {
      throw new CacheDamage(`${pack} cannot be read`);
    }
    if (hashOf(bytes) !== hash) throw new CacheDamage(`${pack} has changed`);
    return bytes;
  }

  getJson<Value>(reference: BlobReference): Value {
    return JSON.parse(this.get(reference).toString());
  }

  close(): void {
    for (const descriptor of this.#descriptors.values()) closeSync(descriptor);
    this.#descriptors.clear();
  }

  #open(pack: string, flags: string): number {
    const descriptor = this.#descriptors.get(pack) ?? openSync(join(this.#folder, pack), flags);
    this.#descriptors.set(pack, descriptor);
    return descriptor;
  }
}
