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

interface Computed<Answer> {
  value: Answer;
  inputs: Input[];
}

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
  readonly #unlisted = new WeakMap<Query<unknown>, Map<string, Computed<unknown>>>();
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

  /** The answer to a query that a plugin lists under `name`, and the input that stands for it. */
  answer<Answer>(query: Query<Answer>, name: string, argument: string): { value: Answer; input: Input } {
    const key = inputKey("query", name, argument);
    const known = this.lookups.get(key) ?? this.#carryOver(key);
    const kept = known && this.registry.answers.get(known);
    if (known && kept) return this.#give(kept.value as Answer, [key, known[0]]);

    const { value, inputs } = this.#run(query, key, argument);
    const lookup = known ?? [this.#hashAnswer(value), inputs];
    this.lookups.set(key, lookup);
    this.registry.answers.set(lookup, value);
    return this.#give(value, [key, lookup[0]]);
  }

  /** Nothing tells an unlisted query from another of its name in a later build. So its askers depend on its inputs. */
  answerUnlisted<Answer>(query: Query<Answer>, argument: string): Computed<Answer> {
    const answers = this.#unlisted.get(query) ?? new Map<string, Computed<unknown>>();
    this.#unlisted.set(query, answers);
    if (!answers.has(argument))
      answers.set(argument, this.#run(query, [query.name, query.compute, argument].join("\0"), argument));
    return answers.get(argument) as Computed<Answer>;
  }

  #run<Answer>(query: Query<Answer>, key: string, argument: string): Computed<Answer> {
    if (this.#computing.has(key)) throw new Error(`The query "${query.name}" depends on itself`);
    this.#computing.add(key);
    try {
      const inputs = new Map<string, string>();
      const facts = new FactsView(this, (input, hash) => inputs.set(input, hash), "coarse");
      return { value: freeze(query.compute(facts, argument)), inputs: [...inputs] };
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
      return query && this.answer(query, name, argument).input[1];
    } catch {
      // The step that asks it runs again, and reports the exception where it belongs.
      return undefined;
    }
  }
}
