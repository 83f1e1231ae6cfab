import { sum } from "../basics/arrays.js";
import { checkNumber, ensure } from "../basics/checks.js";
import { byCodePoint } from "../basics/format.js";
import { CompletionElement } from "./element.js";
import { type Keystrokes, keystrokesOf, type Positions, positionsOf, TOLERANCE } from "./keystrokes.js";

/** For each value, in rising order, the total weight and the number of the queries that have it. */
export type Histogram = Array<[value: number, weight: number, count: number]>;

/** The keystrokes for a set of queries. The metrics are sums, weighted by the queries' weights. */
export interface TestMetric {
  /** The weighted sum of $M$. */
  mks0: number;
  /** The weighted sum of $M'$. */
  mks1: number;
  /** The weighted sum of $M''$. */
  mks2: number;
  /** Divide a sum by this for the mean. */
  sumWeights: number;
  /** The weighted sum of the lengths: the keystrokes without completion. */
  sumWlen: number;
  /** How many queries there are. */
  n: number;
  /** A histogram of each metric and, as `l`, of the lengths. */
  hist: Record<"mks0" | "mks1" | "mks2" | "l", Histogram>;
}

const byRank = (left: CompletionElement, right: CompletionElement): number =>
  left.weight - right.weight || byCodePoint(left.value, right.value);

function histogramOf(samples: Array<[value: number, weight: number]>): Histogram {
  const bins: Histogram = [];
  for (const [value, weight] of samples.toSorted(([left], [right]) => left - right)) {
    const last = bins.at(-1);
    if (last && value - last[0] <= TOLERANCE)
      bins[bins.length - 1] = [last[0], last[1] + weight, last[2] + 1];
    else bins.push([value, weight, 1]);
  }
  return bins;
}

/** A list of completions. With some text in the box it shows, by rank, those that start with it and are longer. */
export class CompletionSystem {
  readonly #elements: CompletionElement[];
  readonly #byValue = new Map<string, CompletionElement>();
  #computed: { positions: Positions; delta: number } | undefined;

  /**
   * @param elements - Each is a string, whose weight is its index; a weight and a string; or an element, which is copied.
   * @throws {RangeError} If a value is repeated.
   */
  constructor(
    elements: ReadonlyArray<string | readonly [weight: number, value: string] | CompletionElement>,
  ) {
    ensure(elements.length > 0, "There must be at least one completion");
    this.#elements = elements.map((given, index) => {
      if (typeof given === "string") return new CompletionElement(given, index);
      return given instanceof CompletionElement
        ? new CompletionElement(given.value, given.weight, given.disp)
        : new CompletionElement(given[1], given[0]);
    });
    for (const element of this.#elements) {
      ensure(!this.#byValue.has(element.value), `The completion "${element.value}" is repeated`);
      this.#byValue.set(element.value, element);
    }
  }

  /** The element with a value, or `null`. */
  find(value: string): CompletionElement | null {
    return this.#byValue.get(value) ?? null;
  }

  /** Puts the elements in the order of their values. */
  sortValues(): void {
    this.#elements.sort((left, right) => byCodePoint(left.value, right.value));
  }

  /** Puts the elements in the order of their rank: by weight, and then by value. */
  sortWeight(): void {
    this.#elements.sort(byRank);
  }

  /** Each value and its element, in their current order. */
  items(): Array<[value: string, element: CompletionElement]> {
    return this.#elements.map((element) => [element.value, element]);
  }

  /** Each weight and value, in their current order. */
  tuples(): Array<[weight: number, value: string]> {
    return this.#elements.map(({ weight, value }) => [weight, value]);
  }

  /** The elements by value. */
  toDict(): Map<string, CompletionElement> {
    return new Map(this.items());
  }

  /**
   * Gives each element its {@link Keystrokes}, and leaves them sorted by value.
   * @param delta - What it costs, from 0 to 1, to refresh the list after a selection.
   */
  computeMetrics(delta = 0.8): this {
    checkNumber("delta", delta, { least: 0, most: 1 });
    const positions = positionsOf(this.#elements.toSorted(byRank).map(({ value }) => value));
    for (const element of this.#elements)
      Object.assign(element, keystrokesOf(element.value, positions, delta));
    this.#computed = { positions, delta };
    this.sortValues();
    return this;
  }

  /**
   * The keystrokes of each query, whether or not it is an element, in the order of their texts.
   * @param queries - Each is a text, and how often it is asked for.
   * @throws {RangeError} Before {@link CompletionSystem.computeMetrics}.
   */
  enumerateTestMetric(
    queries: ReadonlyArray<readonly [text: string, weight: number]>,
  ): Array<Keystrokes & { value: string; weight: number; element: CompletionElement | null }> {
    ensure(this.#computed, "There are no metrics yet: call computeMetrics() first");
    const { positions, delta } = this.#computed;
    for (const [value, weight] of queries) checkNumber(`The weight of "${value}"`, weight);
    const sorted = queries.toSorted((left, right) => byCodePoint(left[0], right[0]) || left[1] - right[1]);
    return sorted.map(([value, weight]) => ({
      value,
      weight,
      ...keystrokesOf(value, positions, delta),
      element: this.find(value),
    }));
  }

  /** The totals and histograms of {@link CompletionSystem.enumerateTestMetric}. */
  testMetric(queries: ReadonlyArray<readonly [text: string, weight: number]>): TestMetric {
    const rows = this.enumerateTestMetric(queries).map((row) => ({ ...row, l: [...row.value].length }));
    const total = (key: keyof TestMetric["hist"]): number => sum(rows.map((row) => row[key] * row.weight));
    const histogram = (key: keyof TestMetric["hist"]): Histogram =>
      histogramOf(rows.map((row) => [row[key], row.weight]));
    return {
      ...{ mks0: total("mks0"), mks1: total("mks1"), mks2: total("mks2") },
      ...{ sumWeights: sum(rows.map(({ weight }) => weight)), sumWlen: total("l"), n: rows.length },
      hist: { mks0: histogram("mks0"), mks1: histogram("mks1"), mks2: histogram("mks2"), l: histogram("l") },
    };
  }
}
