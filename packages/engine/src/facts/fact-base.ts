import type { Query, Settings } from "../api/facts.js";
import { hashOf } from "../files/hash.js";
import type { Registry } from "../registry.js";
import { type Input, inputKey, parseInputKey } from "../steps/inputs.js";
import type { World } from "../steps/world.js";
import type { FactTables } from "./fact-tables.js";
import { FactsView } from "./facts-view.js";
import { freeze, signEntries } from "./stored-facts.js";

/** The hash of a query's answer, and the inputs from which it was computed. */
export type Lookup = [hash: string, inputs: Input[]];

/**
 * The answers to queries about the facts of a site. A query whose inputs are unchanged since
 * the last build is known to have the same answer without being run; one that is run and gives the same answer
 * stops the change from spreading.
 */
export class FactBase {
  readonly tables: FactTables;
  readonly settings: Settings;
  readonly registry: Registry;
  /** The lookups that are known to hold for these facts. */
  readonly lookups = new Map<string, Lookup>();
  readonly #previous: ((key: string) => Lookup | undefined) | undefined;
  readonly #hashes = new Map<string, string | undefined>();
  /** The hashes of the answers that are objects. */
  readonly #given = new WeakMap<object, string>();
  readonly #computing = new Set<string>();

  constructor(
    tables: FactTables,
    { registry, project }: World,
    previous?: (key: string) => Lookup | undefined,
  ) {
    this.tables = tables;
    this.settings = project.settings;
    this.registry = registry;
    this.#previous = previous;
  }

  answer<Answer>(query: Query<Answer>, argument: string): { value: Answer; input: Input } {
    const key = inputKey("query", query.name, argument);
    const known = this.lookups.get(key) ?? this.#carryOver(key);
    const kept = known && this.registry.answers.get(known);
    if (known && kept) return this.#give(kept.value as Answer, [key, known[0]]);

    if (this.#computing.has(key)) throw new Error(`The query "${query.name}" depends on itself`);
    this.#computing.add(key);
    try {
      const inputs = new Map<string, string>();
      const value = freeze(
        query.compute(new FactsView(this, (input, hash) => inputs.set(input, hash), "coarse"), argument),
      );
      const lookup = known ?? [this.#hashAnswer(value), [...inputs]];
      this.lookups.set(key, lookup);
      this.registry.answers.set(lookup, value);
      return this.#give(value, [key, lookup[0]]);
    } finally {
      this.#computing.delete(key);
    }
  }

  #give<Answer>(value: Answer, input: Input): { value: Answer; input: Input } {
    if (typeof value === "object" && value !== null) this.#given.set(value, input[1]);
    return { value, input };
  }

  /** An answer that holds a larger one, as each page's navigation holds a sidebar, need not go through it again. */
  #hashAnswer(value: unknown): string {
    if (value?.constructor !== Object) return hashOf(JSON.stringify(value) ?? "");
    const parts = Object.entries(value).map(([name, part]) => [name, this.#given.get(part) ?? [part]]);
    return hashOf(`object ${JSON.stringify(parts)}`);
  }

  /** The last build's lookup, if all that it was computed from is unchanged. */
  #carryOver(key: string): Lookup | undefined {
    const previous = this.#previous?.(key);
    if (!previous?.[1].every(([input, hash]) => this.hash(input) === hash)) return undefined;
    this.lookups.set(key, previous);
    return previous;
  }

  /** The hash that a look-up has now, or nothing if that cannot be known without running the step that made it. */
  hash(key: string): string | undefined {
    if (!this.#hashes.has(key)) this.#hashes.set(key, this.#compute(key));
    return this.#hashes.get(key);
  }

  #compute(key: string): string | undefined {
    const [kind, name, argument] = parseInputKey(key);
    if (kind === "facts") return this.tables.get(name).hash;
    if (kind === "of") return hashOf(signEntries(this.tables.get(name).stored.get(argument) ?? ""));
    if (kind === "find") return hashOf(JSON.stringify(this.tables.get(name).find(argument)));
    if (kind === "owner") return hashOf(this.tables.pages.byFile.get(name) ?? "");

    const known = this.lookups.get(key) ?? this.#carryOver(key);
    if (known) return known[0];
    const query = this.registry.queries.get(name);
    try {
      return query && this.answer(query, argument).input[1];
    } catch {
      // The step that asks it runs again, and reports the exception where it belongs.
      return undefined;
    }
  }
}
