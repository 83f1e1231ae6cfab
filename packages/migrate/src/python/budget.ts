import { Deferred, is, isList, isTable, type Value } from "./values.js";

/** How many turns of loops are followed in all. */
const MOST_TURNS = 20_000;
/** A loop can double a value until no memory is left. These count characters and items: of one value, and of all. */
const [LARGEST, MOST_IN_ALL] = [1_000_000, 50_000_000];

/** Bounds the work that a config can ask for. What is past it counts as computed. */
export class Budget {
  readonly #sizes = new WeakMap<object, number>();
  #turns = 0;
  #made = 0;

  affords(turns: number): boolean {
    this.#turns += turns;
    return this.#turns <= MOST_TURNS;
  }

  /** Works out a value, and gives it unless it is too large to go on with. */
  bounded(work: () => Value | undefined): Value | undefined {
    try {
      const value = this.#made <= MOST_IN_ALL ? work() : undefined;
      return value !== undefined && this.#sizeOf(value) <= LARGEST ? value : undefined;
    } catch (error) {
      // One step can make a text longer than JavaScript allows.
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }

  #sizeOf(value: Value): number {
    if (typeof value === "string") return value.length + 1;
    if (value instanceof Deferred)
      return value.text.length + value.needs.join().length + this.#sizeOf(value.now);
    if (!isList(value) && !isTable(value)) return is("path", value) ? value.path.length : 1;
    let size = this.#sizes.get(value);
    if (size === undefined) {
      const parts = [...value.values()];
      this.#made += parts.length;
      size = parts.reduce<number>((sum, part) => sum + this.#sizeOf(part), 1);
      this.#sizes.set(value, size);
    }
    return size;
  }
}
