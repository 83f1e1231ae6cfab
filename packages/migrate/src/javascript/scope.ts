import { UNKNOWN } from "../data.js";
import { giveUp } from "./values.js";

const MOST_STEPS = 2_000_000;
/** So many characters count as a step. */
const CHARACTERS = 20;

/** The variables of a function or module. */
export class Scope {
  readonly #values: Map<string, unknown>;
  readonly #outer: Scope | undefined;
  readonly #budget: { steps: number };

  constructor(outer?: Scope, values: object = {}) {
    this.#outer = outer;
    this.#values = new Map(Object.entries(values));
    this.#budget = outer ? outer.#budget : { steps: MOST_STEPS };
  }

  /** Ends loops that would not end. */
  step(count = 1): void {
    this.#budget.steps -= count;
    if (this.#budget.steps < 0) giveUp();
  }

  /** Counts all of a value that is about to be copied or made into text, since a few steps can double it many times. */
  weighed<Value>(value: Value): Value {
    this.step(typeof value === "string" ? value.length / CHARACTERS : 1);
    if (typeof value === "object") for (const part of Object.values(value ?? {})) this.weighed(part);
    return value;
  }

  get(name: string): unknown {
    if (this.#values.has(name)) return this.#values.get(name);
    return this.#outer ? this.#outer.get(name) : UNKNOWN;
  }

  declare(name: string, value: unknown): void {
    this.#values.set(name, value);
  }

  assign(name: string, value: unknown): void {
    if (this.#values.has(name) || !this.#outer) this.#values.set(name, value);
    else this.#outer.assign(name, value);
  }
}
