import { at, type Matrix, type Vector } from "../basics/arrays.js";
import { checkNumber } from "../basics/checks.js";
import { drawDistinct, type Random } from "../basics/random.js";
import { type Metric, NearestNeighbors, type Neighbor, offer } from "./nearest-neighbors.js";

/** The share of two distances that their difference may be off by. */
const ROUNDING = 1e-12;

/**
 * Gives the answers of {@link NearestNeighbors} while measuring fewer distances.
 *
 * It knows how far every point is from a few *pivots*. A point $i$ cannot be nearer to $x$ than
 * $|d(x, p) - d(i, p)|$ for any pivot $p$, and so can often be skipped.
 */
export class Laesa<Label = unknown> extends NearestNeighbors<Label> {
  readonly #count: number;
  readonly #random: Random;
  #pivots: number[] = [];
  /** By point, then by pivot. */
  #distances: number[][] = [];

  /**
   * @param nbPivots - How many pivots to draw.
   * @param options - The distance, and the source from which pivots are drawn.
   */
  constructor(nbPivots: number, options: { metric?: Metric; random?: Random } = {}) {
    super(options.metric);
    checkNumber("nbPivots", nbPivots, { integer: true, least: 1 });
    this.#count = nbPivots;
    this.#random = options.random ?? Math.random;
  }

  /** Stores the points, draws the pivots among them, and measures every point's distance to each. */
  override fit(X: Matrix, labels?: readonly Label[]): this {
    super.fit(X, labels);
    this.#pivots = drawDistinct(this.#random, X.length, Math.min(this.#count, X.length));
    this.#distances = this.points.map((point) => this.#toPivots(point));
    return this;
  }

  /** @internal */
  protected override search(x: Vector, k: number): Neighbor[] {
    const nearest: Neighbor[] = [];
    const own = this.#toPivots(x);
    for (const [place, index] of this.#pivots.entries())
      offer(nearest, { distance: at(own, place), index }, k);
    const pivots = new Set(this.#pivots);
    for (const [index, theirs] of this.#distances.entries()) {
      const worst = nearest[k - 1]?.distance ?? Number.POSITIVE_INFINITY;
      const isTooFar = (distance: number, place: number): boolean =>
        Math.abs(distance - at(own, place)) > worst + ROUNDING * (distance + at(own, place));
      if (!pivots.has(index) && !theirs.some(isTooFar))
        offer(nearest, { distance: this.metric(x, at(this.points, index)), index }, k);
    }
    return nearest;
  }

  #toPivots(point: Vector): number[] {
    return this.#pivots.map((pivot) => this.metric(point, at(this.points, pivot)));
  }
}
