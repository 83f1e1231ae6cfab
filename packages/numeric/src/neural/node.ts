import {
  at,
  copyOf,
  type Matrix,
  plus,
  range,
  scaled,
  times,
  transpose,
  type Vector,
} from "../basics/arrays.js";
import { checkChoice, checkMatrix, checkNumber, checkVector } from "../basics/checks.js";
import { drawNormal, type Random } from "../basics/random.js";
import { type Activation, RULES } from "./activations.js";

/** All of a {@link NeuralTreeNode} but its weights. */
export interface NodeOptions {
  /** One for each output. By default they are drawn from the standard normal distribution. */
  bias?: number | Vector;
  /** The default is `sigmoid`. */
  activation?: Activation;
  /** Its place in a net, which sets it. The default is −1. */
  nodeid?: number;
  /** A name, for drawings. */
  tag?: string;
  /** Draws what is not given. The default is `Math.random`. */
  random?: Random;
}

function weightRows(weights: number | Vector | Matrix, activation: Activation, random: Random): Matrix {
  if (typeof weights !== "number") return (Array.isArray(weights?.[0]) ? weights : [weights]) as Matrix;
  checkNumber("The number of weights", weights, { integer: true, least: 1 });
  return range(activation.startsWith("softmax") ? 2 : 1).map(() =>
    range(weights).map(() => drawNormal(random)),
  );
}

/**
 * One layer or neuron, $a = f(Wx + b)$. Its loss is $\sum (a_i - y_i)^2$ or, for a softmax, the divergence
 * $\sum (a_i \ln \frac{a_i}{y_i} - a_i + y_i)$.
 */
export class NeuralTreeNode {
  /** One row for each output. */
  weights: number[][];
  /** One for each output. */
  bias: number[];
  /** Its place in a net, or −1. */
  nodeid: number;
  /** The function $f$. */
  readonly activation: Activation;
  /** Its name in drawings. */
  readonly tag: string | undefined;

  /**
   * @param weights - A vector for one output, a matrix for several, or how many inputs to draw weights for.
   * @param options - Its bias and activation.
   */
  constructor(weights: number | Vector | Matrix, options: NodeOptions = {}) {
    const { activation = "sigmoid", nodeid = -1, random = Math.random } = options;
    checkChoice("activation", activation, Object.keys(RULES));
    const rows = weightRows(weights, activation, random);
    checkMatrix("weights", rows);
    const { bias = rows.map(() => drawNormal(random)) } = options;
    this.weights = copyOf(rows);
    this.bias = typeof bias === "number" ? rows.map(() => bias) : [...bias];
    checkVector("bias", this.bias, rows.length);
    this.activation = activation;
    this.nodeid = nodeid;
    this.tag = options.tag;
  }

  /** How many inputs it takes. */
  get inputCount(): number {
    return at(this.weights, 0).length;
  }

  /** For each output, its bias and then its weights. */
  get trainingWeights(): number[] {
    return this.weights.flatMap((row, output) => [at(this.bias, output), ...row]);
  }

  set trainingWeights(values: Vector) {
    const width = this.inputCount + 1;
    checkVector("trainingWeights", values, this.bias.length * width);
    this.bias = this.bias.map((_, output) => at(values, output * width));
    this.weights = this.bias.map((_, output) => values.slice(output * width + 1, (output + 1) * width));
  }

  /** Its outputs. */
  predict(x: Vector): number[] {
    checkVector("x", x, this.inputCount);
    return RULES[this.activation].apply(this.#sums(x));
  }

  /** Its loss for one observation. */
  loss(x: Vector, y: number | Vector): number {
    return RULES[this.activation].loss(this.predict(x), this.#targets(y));
  }

  /**
   * The gradient of its loss.
   * @param x - The observation.
   * @param y - Its target.
   * @param of - Whether it is in the order of `trainingWeights`, or with respect to `x`.
   */
  gradient(x: Vector, y: number | Vector, of: "weights" | "inputs" = "weights"): number[] {
    checkChoice("of", of, ["weights", "inputs"]);
    return this.backward(x, this.lossGradient(x, y))[of];
  }

  /** @internal */
  lossGradient(x: Vector, y: number | Vector): number[] {
    return RULES[this.activation].lossGradient(this.predict(x), this.#targets(y));
  }

  /** @internal */
  backward(x: Vector, atOutputs: Vector): { weights: number[]; inputs: number[] } {
    const [rule, sums] = [RULES[this.activation], this.#sums(x)];
    const atSums = rule.backward(atOutputs, sums, rule.apply(sums));
    return {
      weights: atSums.flatMap((entry) => [entry, ...scaled(x, entry)]),
      inputs: times(transpose(this.weights), atSums),
    };
  }

  #sums(x: Vector): number[] {
    return plus(times(this.weights, x), this.bias);
  }

  #targets(y: number | Vector): Vector {
    const targets = typeof y === "number" ? [y] : y;
    checkVector("y", targets, this.bias.length);
    return targets;
  }
}
