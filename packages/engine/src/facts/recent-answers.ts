import type { Lookup } from "./fact-base.js";

/** Answers that are asked for often stay, and those for a single page are soon dropped. */
const GENERATION = 2000;

/**
 * The answers behind recent lookups. A lookup that holds from one build to the next is the same object, so a
 * preview computes its answer once.
 */
export class RecentAnswers {
  #young = new Map<Lookup, { value: unknown }>();
  #old = new Map<Lookup, { value: unknown }>();

  get(lookup: Lookup): { value: unknown } | undefined {
    const young = this.#young.get(lookup);
    const old = young ? undefined : this.#old.get(lookup);
    if (old) this.set(lookup, old.value);
    return young ?? old;
  }

  set(lookup: Lookup, value: unknown): void {
    if (this.#young.size >= GENERATION) [this.#old, this.#young] = [this.#young, new Map()];
    this.#young.set(lookup, { value });
  }
}
