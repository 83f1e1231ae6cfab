import { at, copyOf, type Matrix, type Vector } from "../basics/arrays.js";
import { checkMatrix, checkNumber, checkSize, checkVector, ensure } from "../basics/checks.js";

/** A distance. It must be symmetric and obey the triangle inequality. */
export type Metric = (left: Vector, right: Vector) => number;

/** A fitted point, by its row, and how far it is from a query. */
export interface Neighbor {
  /** By the metric in use. */
  distance: number;
  /** Its row in what `fit` was given. */
  index: number;
}

const euclidean: Metric = (left, right) =>
  Math.sqrt(left.reduce((total, value, index) => total + (value - at(right, index)) ** 2, 0));

/** Adds a candidate to the `k` nearest so far, which are in order of distance and then of index. */
export function offer(nearest: Neighbor[], candidate: Neighbor, k: number): void {
  const { distance, index } = candidate;
  const after = nearest.findLastIndex(
    (other) => other.distance < distance || (other.distance === distance && other.index < index),
  );
  if (after + 1 < k) nearest.splice(after + 1, 0, candidate);
  if (nearest.length > k) nearest.pop();
}

/** Finds neighbors by measuring the distance to every point. Of points equally far, the earlier row comes first. */
export class NearestNeighbors<Label = unknown> {
  /** @internal */
  protected points: number[][] = [];
  /** @internal */
  protected readonly metric: Metric;
  #labels: Label[] | undefined;

  /** @param metric - How far apart two points are. The default is the Euclidean distance. */
  constructor(metric: Metric = euclidean) {
    this.metric = metric;
  }

  /** The numbers of points and of dimensions. */
  get shape(): [points: number, dimensions: number] {
    return [this.points.length, this.points[0]?.length ?? 0];
  }

  /**
   * Stores the points to search among.
   * @param X - One point in each row.
   * @param labels - One for each point.
   */
  fit(X: Matrix, labels?: readonly Label[]): this {
    checkMatrix("X", X);
    if (labels) checkSize("labels", labels.length, X.length);
    this.points = copyOf(X);
    this.#labels = labels && [...labels];
    return this;
  }

  /** A point's label, or `null` if none were given. */
  label(index: number): Label | null {
    checkNumber("index", index, { integer: true, least: 0, most: this.points.length - 1 });
    return this.#labels ? at(this.#labels, index) : null;
  }

  /** The point that is nearest to `x`. */
  nearest(x: Vector): Neighbor {
    return at(this.#nearestTo(x, 1), 0);
  }

  /** The `k` nearest points to each query, nearest first. */
  kneighbors(queries: Matrix, k = 1): { distances: number[][]; indices: number[][] } {
    checkMatrix("queries", queries);
    const found = queries.map((query) => this.#nearestTo(query, k));
    return {
      distances: found.map((row) => row.map(({ distance }) => distance)),
      indices: found.map((row) => row.map(({ index }) => index)),
    };
  }

  /** @internal */
  protected search(x: Vector, k: number): Neighbor[] {
    const nearest: Neighbor[] = [];
    for (const [index, point] of this.points.entries())
      offer(nearest, { distance: this.metric(x, point), index }, k);
    return nearest;
  }

  #nearestTo(x: Vector, k: number): Neighbor[] {
    ensure(this.points.length > 0, "There are no points to search: call fit() first");
    checkVector("The query", x, this.shape[1]);
    checkNumber("k", k, { integer: true, least: 1, most: this.points.length });
    return this.search(x, k);
  }
}
