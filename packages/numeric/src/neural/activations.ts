import { at, dot, minus, scaled, sum, type Vector } from "../basics/arrays.js";

/** What a node applies to its weighted sums. A name that ends in 4 multiplies them by 4 first. */
export type Activation =
  "identity" | "relu" | "leakyrelu" | "sigmoid" | "logistic" | "expit" | "sigmoid4" | "softmax" | "softmax4";

export interface Rule {
  apply(sums: Vector): number[];
  /** From the loss's gradient at the outputs to that at the sums. */
  backward(gradient: Vector, sums: Vector, outputs: Vector): number[];
  loss(outputs: Vector, targets: Vector): number;
  lossGradient(outputs: Vector, targets: Vector): number[];
}

const elementwise = (
  value: (sum: number) => number,
  slope: (sum: number, output: number) => number,
): Rule => ({
  apply: (sums) => sums.map(value),
  backward: (gradient, sums, outputs) =>
    gradient.map((entry, index) => entry * slope(at(sums, index), at(outputs, index))),
  loss: (outputs, targets) => sum(minus(outputs, targets).map((error) => error ** 2)),
  lossGradient: (outputs, targets) => scaled(minus(outputs, targets), 2),
});

const rectifier = (leak: number): Rule =>
  elementwise(
    (total) => (total >= 0 ? total : leak * total + 0),
    (total) => (total >= 0 ? 1 : leak),
  );

const sigmoid = (gain: number): Rule =>
  elementwise(
    (total) => 1 / (1 + Math.exp(-gain * total)),
    (_, output) => gain * output * (1 - output),
  );

/** Keeps the logarithms of the divergence finite. */
const EPSILON = 2 ** -23;

const logRatios = (outputs: Vector, targets: Vector): number[] =>
  outputs.map((output, index) => Math.log((output + EPSILON) / (at(targets, index) + EPSILON)));

const softmax = (gain: number): Rule => ({
  apply(sums): number[] {
    const highest = Math.max(...sums);
    const powers = sums.map((total) => Math.exp(gain * (total - highest)));
    return scaled(powers, 1 / sum(powers));
  },
  backward: (gradient, _, outputs) =>
    outputs.map((output, index) => gain * output * (at(gradient, index) - dot(gradient, outputs))),
  loss: (outputs, targets) =>
    dot(
      outputs.map((output) => output + EPSILON),
      logRatios(outputs, targets),
    ) - sum(minus(outputs, targets)),
  lossGradient: logRatios,
});

export const RULES: Readonly<Record<Activation, Rule>> = {
  identity: elementwise(
    (total) => total,
    () => 1,
  ),
  relu: rectifier(0),
  leakyrelu: rectifier(0.01),
  sigmoid: sigmoid(1),
  logistic: sigmoid(1),
  expit: sigmoid(1),
  sigmoid4: sigmoid(4),
  softmax: softmax(1),
  softmax4: softmax(4),
};
