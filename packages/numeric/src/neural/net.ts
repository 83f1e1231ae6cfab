import { at, type Matrix, plus, range, sum, type Vector, zeros } from "../basics/arrays.js";
import { checkChoice, checkMatrix, checkNumber, checkVector, ensure } from "../basics/checks.js";
import { formatG } from "../basics/format.js";
import type { BaseOptimizer, TrainOptions } from "../optimizer/base.js";
import { SGDOptimizer, type SGDOptions } from "../optimizer/sgd.js";
import { NeuralTreeNode } from "./node.js";

/** How a net is trained. */
export interface NetFitOptions
  extends TrainOptions,
    Pick<SGDOptions, "lrSchedule" | "momentum" | "l1" | "l2"> {
  /** The first learning rate. The default is 0.002. */
  lr?: number;
  /** Takes the place of the rate, schedule, momentum and penalties. It starts from the net's weights. */
  optimizer?: BaseOptimizer;
}

interface Wiring {
  node: NeuralTreeNode;
  inputs: number[];
  outputs: number[];
}

const pick = (slots: Vector, indexes: Vector): number[] => indexes.map((index) => at(slots, index));

/** A network as a list of *slots*. The first hold the input, and each node reads some and adds one for each output. */
export class NeuralTreeNet {
  /** How many inputs it takes. */
  readonly dim: number;
  readonly #wirings: Wiring[] = [];
  #slotCount: number;

  /**
   * @param dim - How many inputs it takes.
   * @param empty - If false, it starts with one node that sums them.
   */
  constructor(dim: number, empty = true) {
    checkNumber("dim", dim, { integer: true, least: 1 });
    this.dim = dim;
    this.#slotCount = dim;
    if (!empty)
      this.append(new NeuralTreeNode(zeros(dim).fill(1), { bias: 0, activation: "identity" }), range(dim));
  }

  /** In the order in which they run. */
  get nodes(): NeuralTreeNode[] {
    return this.#wirings.map(({ node }) => node);
  }

  /** How many values {@link NeuralTreeNet.predict} returns. */
  get slotCount(): number {
    return this.#slotCount;
  }

  /** The coefficients of all its nodes, one node after another. */
  get trainingWeights(): number[] {
    return this.nodes.flatMap((node) => node.trainingWeights);
  }

  set trainingWeights(values: Vector) {
    checkVector("trainingWeights", values, this.trainingWeights.length);
    let start = 0;
    for (const node of this.nodes) {
      const end = start + node.bias.length * (node.inputCount + 1);
      node.trainingWeights = values.slice(start, end);
      start = end;
    }
  }

  /** Adds to each of its coefficients. */
  addToTrainingWeights(changes: Vector): void {
    checkVector("changes", changes, this.trainingWeights.length);
    this.trainingWeights = plus(this.trainingWeights, changes);
  }

  /**
   * Adds a node, and sets its `nodeid`.
   * @param node - The node.
   * @param inputs - The slots that it reads.
   * @returns The slots of its outputs.
   */
  append(node: NeuralTreeNode, inputs: Vector): number[] {
    checkVector("inputs", inputs, node.inputCount);
    for (const slot of inputs)
      checkNumber("A slot", slot, { integer: true, least: 0, most: this.#slotCount - 1 });
    ensure(!this.nodes.includes(node), "This node is in the net already");
    const outputs = node.bias.map(() => this.#slotCount++);
    node.nodeid = this.#wirings.push({ node, inputs: [...inputs], outputs }) - 1;
    return [...outputs];
  }

  /** Every slot: the input, and then each node's outputs. */
  predict(x: Vector): number[] {
    checkVector("x", x, this.dim);
    const slots = [...x];
    for (const { node, inputs } of this.#wirings) slots.push(...node.predict(pick(slots, inputs)));
    return slots;
  }

  /** The loss of its last node, for one observation. */
  loss(x: Vector, y: number | Vector): number {
    return this.#last.node.loss(pick(this.predict(x), this.#last.inputs), y);
  }

  /**
   * The gradient of its loss, by back-propagation.
   * @param x - The observation.
   * @param y - Its target.
   * @param of - Whether it is in the order of `trainingWeights`, or with respect to `x`.
   */
  gradient(x: Vector, y: number | Vector, of: "weights" | "inputs" = "weights"): number[] {
    checkChoice("of", of, ["weights", "inputs"]);
    const slots = this.predict(x);
    const atLast = this.#last.node.lossGradient(pick(slots, this.#last.inputs), y);
    const atSlots = [...zeros(slots.length - atLast.length), ...atLast];
    const byNode = this.#wirings.toReversed().map(({ node, inputs, outputs }) => {
      const gradient = node.backward(pick(slots, inputs), pick(atSlots, outputs));
      for (const [index, slot] of inputs.entries())
        atSlots[slot] = at(atSlots, slot) + at(gradient.inputs, index);
      return gradient.weights;
    });
    return of === "inputs" ? atSlots.slice(0, this.dim) : byNode.reverse().flat();
  }

  /**
   * Trains it on the loss summed over the rows.
   * @param X - One observation in each row.
   * @param y - One target for each: a number, or a vector if the last node has several outputs.
   * @param options - The optimizer or its settings, and when to stop.
   * @returns The loss before training, and after each epoch.
   */
  fit(X: Matrix, y: ReadonlyArray<number | Vector>, options: NetFitOptions = {}): number[] {
    checkMatrix("X", X, { columns: this.dim });
    const {
      lr = 0.002,
      optimizer = new SGDOptimizer(this.trainingWeights, { ...options, learningRateInit: lr }),
    } = options;
    checkVector("The optimizer's coef", optimizer.coef, this.trainingWeights.length);
    optimizer.coef = this.trainingWeights;
    const using = (coef: Vector): this => Object.assign(this, { trainingWeights: coef });
    const loss = (coef: Vector): number => {
      using(coef);
      return sum(X.map((x, index) => this.loss(x, at(y, index))));
    };
    optimizer.train(X, y, loss, (coef, x, target) => using(coef).gradient(x, target), options);
    using(optimizer.coef);
    return [...optimizer.losses];
  }

  /** A drawing in Graphviz's language. An edge is blue for a positive weight, red for a negative one and gray for 0. */
  toDot(): string {
    const owners = [
      ...range(this.dim).map((slot) => `x${slot}`),
      ...this.#wirings.flatMap(({ outputs }, id) => outputs.map(() => `n${id}`)),
    ];
    const lines = this.#wirings.flatMap(({ node, inputs }, id) => [
      `n${id} [label=${JSON.stringify(`${node.tag ?? `node ${id}`}\n${node.activation}\nb=${node.bias.map((bias) => formatG(bias, 3)).join(", ")}`)}];`,
      ...node.weights.flatMap((row) =>
        row.map(
          (weight, index) =>
            `${owners[at(inputs, index)]} -> n${id} [label="${formatG(weight + 0, 3)}" color=${weight > 0 ? "blue" : weight < 0 ? "red" : "grey"}];`,
        ),
      ),
    ]);
    return [
      "digraph {",
      ...[
        "node [shape=box];",
        ...range(this.dim).map((slot) => `x${slot} [label="x[${slot}]"];`),
        ...lines,
      ].map((line) => `    ${line}`),
      "}",
    ].join("\n");
  }

  get #last(): Wiring {
    const last = this.#wirings.at(-1);
    ensure(last, "The net has no node, and so no loss");
    return last;
  }
}
