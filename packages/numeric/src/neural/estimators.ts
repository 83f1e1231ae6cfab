import { at, type Matrix, minus, sum, type Vector } from "../basics/arrays.js";
import { checkMatrix, checkSize, checkVector } from "../basics/checks.js";
import type { NetFitOptions, NeuralTreeNet } from "./net.js";

function checkOutputs(net: NeuralTreeNet, count: number): void {
  checkSize("The net's last node", net.nodes.at(-1)?.bias.length ?? 0, count, "output");
}

function slotsOf(net: NeuralTreeNet, X: Matrix): number[][] {
  checkMatrix("X", X, { columns: net.dim });
  return X.map((x) => net.predict(x));
}

/** A net whose last two slots are the chances of classes 0 and 1. */
export class NeuralTreeNetClassifier {
  /** The net, which `fit` changes. */
  readonly net: NeuralTreeNet;
  readonly #options: NetFitOptions;

  /**
   * @param net - The net, which `fit` changes.
   * @param options - How to train it.
   */
  constructor(net: NeuralTreeNet, options: NetFitOptions = {}) {
    checkOutputs(net, 2);
    this.net = net;
    this.#options = options;
  }

  /** Trains the net. A label under 0.5 is class 0. */
  fit(X: Matrix, y: Vector): this {
    checkVector("y", y, X.length);
    this.net.fit(
      X,
      y.map((label) => (label < 0.5 ? [1, 0] : [0, 1])),
      this.#options,
    );
    return this;
  }

  /** Every slot of the net, for each row. */
  decisionFunction(X: Matrix): number[][] {
    return slotsOf(this.net, X);
  }

  /** The chances of the two classes, for each row. */
  predictProba(X: Matrix): number[][] {
    return this.decisionFunction(X).map((slots) => slots.slice(-2));
  }

  /** The likelier class of each row, or 0 for a tie. */
  predict(X: Matrix): number[] {
    return this.predictProba(X).map((chances) => Number(at(chances, 1) > at(chances, 0)));
  }

  /** The share of rows that it classifies rightly. */
  score(X: Matrix, y: Vector): number {
    checkVector("y", y, X.length);
    return this.predict(X).filter((label, index) => label === Number(at(y, index) >= 0.5)).length / y.length;
  }
}

/** A net whose last slot is a prediction. */
export class NeuralTreeNetRegressor {
  /** The net, which `fit` changes. */
  readonly net: NeuralTreeNet;
  readonly #options: NetFitOptions;

  /**
   * @param net - The net, which `fit` changes.
   * @param options - How to train it.
   */
  constructor(net: NeuralTreeNet, options: NetFitOptions = {}) {
    checkOutputs(net, 1);
    this.net = net;
    this.#options = options;
  }

  /** Trains the net. */
  fit(X: Matrix, y: Vector): this {
    this.net.fit(X, y, this.#options);
    return this;
  }

  /** Every slot of the net, for each row. */
  decisionFunction(X: Matrix): number[][] {
    return slotsOf(this.net, X);
  }

  /** One prediction for each row. */
  predict(X: Matrix): number[] {
    return this.decisionFunction(X).map((slots) => at(slots, slots.length - 1));
  }

  /** $R^2$: 1 for exact predictions, and 0 for those no better than the mean. */
  score(X: Matrix, y: Vector): number {
    checkVector("y", y, X.length);
    const mean = sum(y) / y.length;
    const missed = sum(minus(this.predict(X), y).map((error) => error ** 2));
    const spread = sum(y.map((value) => (value - mean) ** 2));
    return spread === 0 ? Number(missed === 0) : 1 - missed / spread;
  }
}
