import type { Collection, Fact, Facts, PageInfo, Query, Settings } from "../api/facts.js";
import type { Hook } from "../api/hooks.js";
import type { Owned } from "../registry.js";
import { inputKey } from "../steps/inputs.js";
import type { FactBase } from "./fact-base.js";
import { includedFiles, pageInfos } from "./stored-facts.js";

/**
 * The facts as one step or query sees them, with each look-up recorded. A step depends on exactly what it looked
 * up. A query depends on whole collections, which is cheaper to record, since its answer is compared anyway.
 */
export class FactsView implements Facts {
  readonly settings: Settings;
  readonly #base: FactBase;
  readonly #record: (key: string, hash: string) => void;
  readonly #grain: "fine" | "coarse";

  constructor(base: FactBase, record: (key: string, hash: string) => void, grain: "fine" | "coarse") {
    this.settings = base.settings;
    this.#base = base;
    this.#record = record;
    this.#grain = grain;
  }

  pages(): readonly PageInfo[] {
    this.#depend(inputKey("facts", pageInfos.name));
    return this.#base.tables.pages.list;
  }

  page(name: string): PageInfo | undefined {
    return this.of(pageInfos, name)[0];
  }

  /** The page that has this source file. */
  ownerOf(file: string): string | undefined {
    this.#depend(inputKey("owner", file));
    return this.#base.tables.pages.byFile.get(file);
  }

  isIncluded(file: string): boolean {
    return this.find(includedFiles, file).length > 0;
  }

  all<Value>({ name }: Collection<Value>): Fact<Value>[] {
    this.#depend(inputKey("facts", name));
    const table = this.#base.tables.get(name);
    const { readingOrder } = this.#base.registry;
    const order =
      readingOrder && table.stored.size > 1
        ? this.ask(readingOrder).filter((page) => table.stored.has(page))
        : [];
    return table.all(new Set([...order, ...table.stored.keys()])) as Fact<Value>[];
  }

  of<Value>({ name }: Collection<Value>, page: string): Value[] {
    this.#depend(this.#grain === "fine" ? inputKey("of", name, page) : inputKey("facts", name));
    return this.#base.tables.get(name).of(page) as Value[];
  }

  find<Value>({ name, key }: Collection<Value>, wanted: string): Fact<Value>[] {
    if (!key) throw new TypeError(`The collection "${name}" has no key to find facts by`);
    this.#depend(this.#grain === "fine" ? inputKey("find", name, wanted) : inputKey("facts", name));
    return this.#base.tables.get(name).find(wanted) as Fact<Value>[];
  }

  ask<Answer>(query: Query<Answer>, argument = ""): Answer {
    const name = this.#base.registry.queryNames.get(query);
    if (name === undefined) {
      const { value, inputs } = this.#base.answerUnlisted(query, argument);
      for (const input of inputs) this.#record(...input);
      return value;
    }
    const { value, input } = this.#base.answer(query, name, argument);
    this.#record(...input);
    return value;
  }

  /** Nothing is recorded, since the plugins are part of the cache's key. */
  connected<Value>({ id }: Hook<Value>): Owned<Value>[] {
    return [...(this.#base.registry.hooks.get(id) ?? [])] as Owned<Value>[];
  }

  #depend(key: string): void {
    this.#record(key, this.#base.hash(key) ?? "");
  }
}
