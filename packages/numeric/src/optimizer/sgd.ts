import { at, plus, scaled, type Vector, zeros } from "../basics/arrays.js";
import { checkChoice, checkNumber } from "../basics/checks.js";
import { BaseOptimizer, type OptimizerOptions } from "./base.js";

/** The step and the schedule of {@link SGDOptimizer}. */
export interface SGDOptions extends OptimizerOptions {
  /**
   * `invscaling`, the default, sets the rate to $\eta_0 / (t + 1)^p$ after $t$ samples. `adaptive` divides it by 5
   * after two epochs in a row that gain less than $10^{-4}$.
   */
  lrSchedule?: "constant" | "invscaling" | "adaptive";
  /** The share of the velocity that each step keeps. The default is 0.9. */
  momentum?: number;
  /** The exponent $p$ of `invscaling`. The default is 0.5. */
  powerT?: number;
}

const LEAST_GAIN = 1e-4;

/** Gradient descent with momentum: $v \leftarrow \mu v - \eta g$, and then $c \leftarrow c + v$. */
export class SGDOptimizer extends BaseOptimizer {
  /** The last step, $v$. */
  velocity: number[];
  readonly #settings: Required<Pick<SGDOptions, "lrSchedule" | "momentum" | "powerT">>;
  #badEpochs = 0;

  /**
   * @param coef - The coefficients to start from.
   * @param options - The rate and its schedule, the momentum, penalties and bounds.
   */
  constructor(coef: Vector, options: SGDOptions = {}) {
    super(coef, options);
    const { lrSchedule = "invscaling", momentum = 0.9, powerT = 0.5 } = options;
    checkChoice("lrSchedule", lrSchedule, ["constant", "invscaling", "adaptive"]);
    checkNumber("momentum", momentum, { least: 0, most: 1 });
    checkNumber("powerT", powerT);
    this.#settings = { lrSchedule, momentum, powerT };
    this.velocity = zeros(coef.length);
  }

  /** Sets the learning rate after some number of samples, if the schedule is `invscaling`. */
  iterationEnds(samples: number): void {
    checkNumber("samples", samples, { least: 0 });
    if (this.#settings.lrSchedule === "invscaling")
      this.learningRate = this.learningRateInit / (samples + 1) ** this.#settings.powerT;
  }

  /** @internal */
  protected step(gradient: Vector): number[] {
    this.velocity = plus(scaled(this.velocity, this.#settings.momentum), gradient, -this.learningRate);
    return this.velocity;
  }

  /** @internal */
  protected epochEnds(losses: Vector): void {
    if (this.#settings.lrSchedule !== "adaptive") return;
    const bestBefore = losses.slice(0, -1).reduce((least, loss) => Math.min(least, loss));
    const isBad = at(losses, losses.length - 1) > bestBefore - LEAST_GAIN;
    this.#badEpochs = isBad ? (losses.length > 2 ? this.#badEpochs : 0) + 1 : 0;
    if (this.#badEpochs < 2) return;
    this.learningRate /= 5;
    this.#badEpochs = 0;
  }
}
