import type { Fact } from "../api/facts.js";
import type { Blobs } from "../cache/blobs.js";
import { hashOf } from "../files/hash.js";
import { type FactEntry, freeze, type StoredEntries, signEntries } from "./stored-facts.js";

/** The facts of one collection. Each index over them is made when it is first needed. */
export class FactTable {
  /** By page, in order of name. */
  readonly stored = new Map<string, StoredEntries>();
  readonly #blobs: Blobs;
  readonly #entries = new Map<string, FactEntry[]>();
  #byKey: Map<string | null, Fact<unknown>[]> | undefined;
  #hash: string | undefined;

  constructor(blobs: Blobs) {
    this.#blobs = blobs;
  }

  get hash(): string {
    this.#hash ??= hashOf(
      `${[...this.stored.keys()].join("\n")}\n${Array.from(this.stored.values(), signEntries).join("\n")}`,
    );
    return this.#hash;
  }

  of(page: string): unknown[] {
    return this.#entriesOf(page).map(([, value]) => value);
  }

  all(pages: Iterable<string> = this.stored.keys()): Fact<unknown>[] {
    return [...pages].flatMap((page) => this.#entriesOf(page).map(([, value]) => ({ value, page })));
  }

  find(wanted: string): Fact<unknown>[] {
    if (!this.#byKey) {
      this.#byKey = new Map();
      for (const page of this.stored.keys()) {
        for (const [key, value] of this.#entriesOf(page)) {
          const facts = this.#byKey.get(key) ?? [];
          this.#byKey.set(key, facts);
          facts.push(Object.freeze({ value, page }));
        }
      }
    }
    return [...(this.#byKey.get(wanted) ?? [])];
  }

  #entriesOf(page: string): FactEntry[] {
    const known = this.#entries.get(page);
    const stored = this.stored.get(page);
    if (known || !stored) return known ?? [];
    const entries = freeze<FactEntry[]>(
      typeof stored === "string" ? JSON.parse(stored) : this.#blobs.getJson(stored),
    );
    this.#entries.set(page, entries);
    return entries;
  }
}
