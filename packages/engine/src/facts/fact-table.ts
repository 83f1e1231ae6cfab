import type { Fact } from "../api/facts.js";
import { hashOf } from "../files/hash.js";
import { type FactEntry, freeze } from "./stored-facts.js";

/** The facts of one collection. Each index over them is made when it is first needed. */
export class FactTable {
  /** By page, in order of name. */
  readonly json = new Map<string, string>();
  readonly #entries = new Map<string, FactEntry[]>();
  #byKey: Map<string | null, Fact<unknown>[]> | undefined;
  #hash: string | undefined;

  get hash(): string {
    this.#hash ??= hashOf(`${[...this.json.keys()].join("\n")}\n${[...this.json.values()].join("\n")}`);
    return this.#hash;
  }

  of(page: string): unknown[] {
    return this.#entriesOf(page).map(([, value]) => value);
  }

  all(pages: Iterable<string> = this.json.keys()): Fact<unknown>[] {
    return [...pages].flatMap((page) => this.#entriesOf(page).map(([, value]) => ({ value, page })));
  }

  find(wanted: string): Fact<unknown>[] {
    if (!this.#byKey) {
      this.#byKey = new Map();
      for (const page of this.json.keys()) {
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
    const entries = this.#entries.get(page) ?? freeze<FactEntry[]>(JSON.parse(this.json.get(page) ?? "[]"));
    this.#entries.set(page, entries);
    return entries;
  }
}
