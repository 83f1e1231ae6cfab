import { at, dot, type Matrix, maxAbs, plus, sum, type Vector, zeros } from "../basics/arrays.js";
import { checkMatrix, checkNumber, checkSize, checkVector, ensure } from "../basics/checks.js";
import { formatG } from "../basics/format.js";
import { drawIndex, type Random } from "../basics/random.js";

/** What every optimizer can be told. */
export interface OptimizerOptions {
  /** The first learning rate. The default is 0.1. */
  learningRateInit?: number;
  /** Training stops once the loss is under this. */
  earlyTh?: number;
  /** The least that a coefficient may be. */
  minThreshold?: number;
  /** The most that a coefficient may be. */
  maxThreshold?: number;
  /** The weight of the penalty $\sum |c_i|$. */
  l1?: number;
  /** The weight of the penalty $\frac{1}{2} \sum c_i^2$. */
  l2?: number;
}

/** How long to train, and what to report. */
export interface TrainOptions {
  /** The most epochs. The default is 100. */
  maxIter?: number;
  /** Stops once the loss is under this. The default is the optimizer's. */
  earlyTh?: number;
  /** Stops once the loss has moved by no more than this over four epochs. */
  plateauTh?: number;
  /** Prints a line for each epoch, or hands it to this function. */
  verbose?: boolean | ((line: string) => void);
  /** `short` ends each line after the learning rate. */
  progress?: "long" | "short";
  /** Draws the rows. The default is `Math.random`. */
  random?: Random;
}

const magnitude = (values: Vector): number => sum(values.map(Math.abs));

/** The training loop, the penalties and the bounds. A subclass gives the step and the schedule. */
export abstract class BaseOptimizer {
  /** The coefficients. */
  coef: number[];
  /** The current rate, which the schedule changes. */
  learningRate: number;
  /** The loss of the last training, penalties included: before it, and after each epoch. */
  losses: number[] = [];
  /** The rate that it started with. */
  readonly learningRateInit: number;
  readonly #options: OptimizerOptions;

  /**
   * @param coef - The coefficients to start from.
   * @param options - The rate, penalties and bounds.
   */
  constructor(coef: Vector, options: OptimizerOptions = {}) {
    const {
      learningRateInit = 0.1,
      l1 = 0,
      l2 = 0,
      minThreshold = Number.NEGATIVE_INFINITY,
      maxThreshold = Number.POSITIVE_INFINITY,
    } = options;
    checkVector("coef", coef);
    for (const [name, value] of Object.entries({ learningRateInit, l1, l2 }))
      checkNumber(name, value, { least: 0 });
    ensure(
      minThreshold <= maxThreshold,
      `minThreshold, ${minThreshold}, is above maxThreshold, ${maxThreshold}`,
    );
    this.coef = [...coef];
    this.learningRate = learningRateInit;
    this.learningRateInit = learningRateInit;
    this.#options = { ...options };
  }

  /** How many epochs the last training ran. */
  get epochs(): number {
    return Math.max(0, this.losses.length - 1);
  }

  /** What to add to the coefficients for a gradient. */
  protected abstract step(gradient: Vector): number[];

  /** Sets the learning rate after some number of samples. */
  abstract iterationEnds(samples: number): void;

  /** Lets a schedule see the losses after each epoch. */
  protected abstract epochEnds(losses: Vector): void;

  /** A gradient with that of the penalties added. */
  regularizeGradient(gradient: Vector): number[] {
    const { l1 = 0, l2 = 0 } = this.#options;
    checkSize("The gradient", gradient.length, this.coef.length);
    return l1 === 0 && l2 === 0
      ? [...gradient]
      : this.coef.map((value, index) => at(gradient, index) + l2 * value + l1 * Math.sign(value));
  }

  /** Takes one step, and keeps the coefficients within their bounds. It adds no penalty. */
  updateCoef(gradient: Vector): void {
    const { minThreshold = Number.NEGATIVE_INFINITY, maxThreshold = Number.POSITIVE_INFINITY } =
      this.#options;
    checkSize("The gradient", gradient.length, this.coef.length);
    ensure(!gradient.some(Number.isNaN), "The gradient holds NaN. The learning rate may be too high.");
    this.coef = plus(this.coef, this.step(gradient)).map((value) =>
      Math.min(maxThreshold, Math.max(minThreshold, value)),
    );
  }

  /**
   * Trains on rows drawn with replacement, and keeps the coefficients that had the lowest loss.
   * @param X - One observation in each row.
   * @param y - One target for each.
   * @param loss - The loss over all the rows.
   * @param gradient - The gradient for one row.
   * @param options - When to stop, and what to report.
   * @returns That lowest loss, penalties included.
   */
  train<Target>(
    X: Matrix,
    y: readonly Target[],
    loss: (coef: Vector, X: Matrix, y: readonly Target[]) => number,
    gradient: (coef: Vector, row: Vector, target: Target, index: number) => Vector,
    options: TrainOptions = {},
  ): number {
    const { maxIter = 100, earlyTh = this.#options.earlyTh, plateauTh, random = Math.random } = options;
    checkMatrix("X", X);
    checkSize("y", y.length, X.length);
    checkNumber("maxIter", maxIter, { integer: true, least: 0 });

    let latest = zeros(this.coef.length);
    let best = { loss: loss(this.coef, X, y) + this.#penalty(), coef: this.coef };
    this.losses = [best.loss];
    this.#report(latest, options);
    for (let epoch = 1; epoch <= maxIter; epoch++) {
      for (const _ of X) {
        const index = drawIndex(random, X.length);
        latest = this.regularizeGradient(gradient(this.coef, at(X, index), at(y, index), index));
        this.updateCoef(latest);
      }
      this.iterationEnds(epoch * X.length);
      const current = loss(this.coef, X, y) + this.#penalty();
      this.losses.push(current);
      if (current < best.loss) best = { loss: current, coef: this.coef };
      this.epochEnds(this.losses);
      this.#report(latest, options);
      const isFlat =
        plateauTh !== undefined && epoch >= 4 && Math.abs(current - at(this.losses, epoch - 4)) <= plateauTh;
      if (isFlat || Number.isNaN(current) || (earlyTh !== undefined && current < earlyTh)) break;
    }
    this.coef = best.coef;
    return best.loss;
  }

  #penalty(): number {
    const { l1 = 0, l2 = 0 } = this.#options;
    return (l1 && l1 * magnitude(this.coef)) + (l2 && (l2 / 2) * dot(this.coef, this.coef));
  }

  #report(gradient: Vector, { verbose, progress, maxIter = 100 }: TrainOptions): void {
    if (!verbose) return;
    const { coef, epochs } = this;
    const both = (measure: (values: Vector) => number): string =>
      `${formatG(measure(gradient), 2)}/${formatG(measure(coef), 2)}`;
    const short = `${epochs}/${maxIter}: loss: ${formatG(at(this.losses, epochs), 4)} lr=${formatG(this.learningRate, 3)}`;
    const long = `${short} max(coef): ${formatG(maxAbs(coef), 2)} l1=${both(magnitude)} l2=${both((values) => dot(values, values))}`;
    (verbose === true ? console.log : verbose)(progress === "short" ? short : long);
  }
}
