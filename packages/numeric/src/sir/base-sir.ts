import { at, dot, type Matrix, minus, sum, type Vector } from "../basics/arrays.js";
import { checkMatrix, checkNumber, ensure } from "../basics/checks.js";
import { byCodePoint } from "../basics/format.js";
import type { TrainOptions } from "../optimizer/base.js";
import { SGDOptimizer, type SGDOptions } from "../optimizer/sgd.js";
import { Expression } from "./expression.js";
import { dotOf, edgesOf, rstOf, type SirEdge, signOf } from "./views.js";

/** A name, its first value and what it stands for. `null` is 0, or 10,000 for `N`. */
export type SirDeclaration = readonly [name: string, value: number | null, comment: string];

/** How a model is fitted. The schedule is `constant` by default. */
export interface SirFitOptions extends Omit<SGDOptions, "l1" | "l2">, Omit<TrainOptions, "progress"> {
  /** The time of the first row. The default is 0. */
  t?: number;
}

/**
 * A model whose *quantities* change over time by equations in them, their *parameters* and *constants*.
 *
 * An equation may hold numbers, the declared names, `t`, `+ - * /`, `**` or `^`, parentheses, and `exp`, `log`, `sqrt`,
 * `sin` and `cos`.
 */
export class BaseSIR {
  /** What {@link BaseSIR.toRst} calls it. */
  name = "BaseSIR";
  /** The parameters, in the order declared. */
  readonly paramNames: readonly string[];
  /** The quantities, in the order declared, which is that of the columns of a state. */
  readonly quantityNames: readonly string[];
  /** The constants, in the order declared. */
  readonly cstNames: readonly string[];
  readonly #values = new Map<string, number>();
  readonly #comments = new Map<string, string>();
  readonly #equations: Map<string, Expression>;

  /**
   * @param parameters - What fitting can change.
   * @param quantities - What changes over time.
   * @param constants - What does not change.
   * @param equations - For each quantity, the text of its derivative.
   * @throws {RangeError} If a name is repeated or unknown, or an equation is missing.
   */
  constructor(
    parameters: readonly SirDeclaration[],
    quantities: readonly SirDeclaration[],
    constants: readonly SirDeclaration[] = [],
    equations: Readonly<Record<string, string>> = {},
  ) {
    ensure(quantities.length > 0, "There must be at least one quantity");
    for (const [name, value, comment] of [...quantities, ...parameters, ...constants]) {
      ensure(/^[\p{L}_][\p{L}\d_]*$/u.test(name) && name !== "t", `"${name}" cannot be a name`);
      ensure(!this.#comments.has(name), `"${name}" is declared twice`);
      this.#comments.set(name, comment);
      this.set(name, value ?? (name === "N" ? 10_000 : 0));
    }
    this.paramNames = parameters.map(([name]) => name);
    this.quantityNames = quantities.map(([name]) => name);
    this.cstNames = constants.map(([name]) => name);
    const texts = new Map(Object.entries(equations));
    for (const name of texts.keys())
      ensure(this.quantityNames.includes(name), `"${name}" has an equation, but is not a quantity`);
    for (const name of this.quantityNames) ensure(texts.has(name), `The quantity "${name}" has no equation`);
    this.#equations = new Map(
      this.quantityNames.map((name) => [name, Expression.parse(texts.get(name) ?? "", this.vectNames)]),
    );
  }

  /** All the declared names, sorted. */
  get names(): string[] {
    return [...this.#values.keys()].sort(byCodePoint);
  }

  /** The quantities, parameters and constants, and then `t`. */
  get vectNames(): string[] {
    return [...this.#values.keys(), "t"];
  }

  /** The parameters, with their current values. */
  get P(): Array<[name: string, value: number, comment: string]> {
    return this.#triples(this.paramNames);
  }

  /** The quantities, with their current values. */
  get Q(): Array<[name: string, value: number, comment: string]> {
    return this.#triples(this.quantityNames);
  }

  /** The constants, with their current values. */
  get C(): Array<[name: string, value: number, comment: string]> {
    return this.#triples(this.cstNames);
  }

  /** The parameters' values. */
  get paramsDict(): Record<string, number> {
    return this.#valuesOf(this.paramNames);
  }

  /** The constants' and parameters' values. */
  get cstParam(): Record<string, number> {
    return this.#valuesOf([...this.cstNames, ...this.paramNames]);
  }

  /** Every value, or the one of a name. */
  get(): Record<string, number>;
  get(name: string): number;
  get(name?: string): Record<string, number> | number {
    if (name === undefined) return Object.fromEntries(this.#values);
    const value = this.#values.get(name);
    ensure(value !== undefined, `The model has no "${name}"`);
    return value;
  }

  /** Changes one value. */
  set(name: string, value: number): void {
    this.update({ [name]: value });
  }

  /** Changes several values, or none if one of them is wrong. */
  update(values: Readonly<Record<string, number>>): void {
    for (const [name, value] of Object.entries(values)) {
      ensure(this.#comments.has(name), `The model has no "${name}"`);
      checkNumber(name, value);
    }
    for (const [name, value] of Object.entries(values)) this.#values.set(name, value);
  }

  /** Whether a name is a parameter, a quantity or a constant, and which of those. */
  getIndex(name: string): [kind: "p" | "q" | "c", position: number] {
    this.get(name);
    const kind = this.paramNames.includes(name) ? "p" : this.quantityNames.includes(name) ? "q" : "c";
    return [kind, { p: this.paramNames, q: this.quantityNames, c: this.cstNames }[kind].indexOf(name)];
  }

  /** The values of {@link BaseSIR.vectNames} and, if asked, the quantities' derivatives after them. */
  vect(t = 0, derivative = false): number[] {
    checkNumber("t", t);
    const values = [...this.#values.values(), t];
    return derivative ? [...values, ...this.#slopes(values)] : values;
  }

  /** The derivative of each quantity. */
  evalDiff(t = 0): Record<string, number> {
    const slopes = this.#slopes(this.vect(t));
    return Object.fromEntries(this.quantityNames.map((name, index) => [name, at(slopes, index)]));
  }

  /**
   * Runs Euler's method with a step of 1. It changes the model, which ends `n` steps ahead.
   * @param n - How many steps.
   * @param t - The time of the first.
   * @returns For each step, the quantities before it and their derivatives.
   */
  *iterate(
    n = 10,
    t = 0,
  ): Generator<{ values: Record<string, number>; derivatives: Record<string, number> }> {
    checkNumber("n", n, { integer: true, least: 0 });
    for (let step = 0; step < n; step++) {
      const derivatives = this.evalDiff(t + step);
      const next = Object.entries(derivatives).map(([name, change]) => [name, this.get(name) + change]);
      yield { values: this.#valuesOf(this.quantityNames), derivatives };
      this.update(Object.fromEntries(next));
    }
  }

  /** What {@link BaseSIR.iterate} yields, as matrices with a row for each step and a column for each quantity. */
  iterate2array(n = 10, t = 0): { values: number[][]; derivatives: number[][] } {
    const steps = [...this.iterate(n, t)];
    return {
      values: steps.map(({ values }) => Object.values(values)),
      derivatives: steps.map(({ derivatives }) => Object.values(derivatives)),
    };
  }

  /** 1 if more of `name` does not lower the derivative of `quantity`, as things stand, and −1 if it does. */
  eqsign(quantity: string, name: string): 1 | -1 {
    const equation = this.#equations.get(quantity);
    ensure(equation, `"${quantity}" is not a quantity`);
    ensure(this.vectNames.includes(name), `The model has no "${name}"`);
    return signOf(equation.derivative(name).evaluate(this.vect()));
  }

  /**
   * How many people one case infects while nearly all are susceptible.
   * @throws {RangeError} Unless a subclass defines it.
   */
  R0(): number {
    throw new RangeError(`${this.name} does not define R0`);
  }

  /** How each quantity acts on each, read from the terms of the equations. */
  enumerateEdges(): SirEdge[] {
    return edgesOf(this, this.#equations);
  }

  /**
   * A drawing in Graphviz's language.
   * @param verbose - Adds comments and values.
   * @param full - Adds loops and negative edges.
   */
  toDot(verbose = false, full = false): string {
    return dotOf(this, verbose, full);
  }

  /** Its names and equations, as reStructuredText. */
  toRst(): string {
    return rstOf(this, this.#equations);
  }

  /**
   * The derivatives at some states.
   * @param X - A state in each row, with a column for each quantity. Each must sum to `N`.
   * @param t - The time of the first row. Each later row is one step later.
   */
  predict(X: Matrix, t = 0): number[][] {
    this.#population(X);
    return X.map((state, index) =>
      this.#slopes(this.#point(state, Object.values(this.paramsDict), t + index)),
    );
  }

  /** The squared errors of {@link BaseSIR.predict}, summed and divided by the number of rows. Lower is better. */
  score(X: Matrix, y: Matrix, t = 0): number {
    return sum(this.#errors(X, y, t).map((error) => error ** 2)) / X.length;
  }

  /** The errors' magnitudes, summed and divided by the number of rows and by the population. Lower is better. */
  scoreL1(X: Matrix, y: Matrix, t = 0): number {
    return (
      sum(this.#errors(X, y, t).map(Math.abs)) / (X.length * (this.#values.get("N") ?? this.#population(X)))
    );
  }

  /**
   * Fits the parameters to observed changes, from their current values. The quantities are left alone.
   * @param X - A state in each row.
   * @param y - The change that followed each.
   * @param options - The optimizer's settings. Its first rate is divided by $N^{1.5}$, as gradients grow with $N$.
   */
  fit(X: Matrix, y: Matrix, options: SirFitOptions = {}): this {
    const { t = 0, learningRateInit = 0.1, lrSchedule = "constant" } = options;
    ensure(this.paramNames.length > 0, "The model has no parameter to fit");
    this.#errors(X, y, t);
    const optimizer = new SGDOptimizer(Object.values(this.paramsDict), {
      ...options,
      lrSchedule,
      learningRateInit: learningRateInit / this.#population(X) ** 1.5,
    });
    const pointAt = (parameters: Vector, index: number): number[] =>
      this.#point(at(X, index), parameters, t + index);
    const errorsAt = (parameters: Vector, index: number): number[] =>
      minus(this.#slopes(pointAt(parameters, index)), at(y, index));
    const loss = (parameters: Vector): number =>
      sum(X.flatMap((_, index) => errorsAt(parameters, index).map((error) => error ** 2)));
    const gradient = (parameters: Vector, _state: Vector, _change: Vector, index: number): number[] => {
      const [errors, point] = [errorsAt(parameters, index), pointAt(parameters, index)];
      return this.paramNames.map(
        (name) =>
          2 *
          dot(
            errors,
            [...this.#equations.values()].map((equation) => equation.derivative(name).evaluate(point)),
          ),
      );
    };
    optimizer.train(X, y, loss, gradient, { ...options, progress: "short" });
    this.update(Object.fromEntries(this.paramNames.map((name, index) => [name, at(optimizer.coef, index)])));
    return this;
  }

  #triples(names: readonly string[]): Array<[name: string, value: number, comment: string]> {
    return names.map((name) => [name, this.get(name), this.#comments.get(name) ?? ""]);
  }

  #valuesOf(names: readonly string[]): Record<string, number> {
    return Object.fromEntries(names.map((name) => [name, this.get(name)]));
  }

  #point(state: Vector, parameters: Vector, t: number): number[] {
    return [...state, ...parameters, ...this.cstNames.map((name) => this.get(name)), t];
  }

  #slopes(point: Vector): number[] {
    return [...this.#equations.values()].map((equation) => equation.evaluate(point));
  }

  #errors(X: Matrix, y: Matrix, t: number): number[] {
    const predicted = this.predict(X, t);
    checkMatrix("y", y, { rows: X.length, columns: this.quantityNames.length });
    return minus(predicted.flat(), y.flat());
  }

  /** The largest sum of a row, once it is seen that they all describe this model's population. */
  #population(X: Matrix): number {
    checkMatrix("X", X, { columns: this.quantityNames.length });
    const totals = X.map(sum).sort((left, right) => left - right);
    const [least, most] = [at(totals, 0), at(totals, totals.length - 1)];
    const expected = this.#values.get("N") ?? most;
    ensure(
      most - least <= 1e-3 * most,
      `The rows of X must have one sum, but theirs go from ${least} to ${most}`,
    );
    ensure(
      Math.abs(most - expected) <= 1e-4 * expected,
      `The rows of X sum to ${most}, but N is ${expected}`,
    );
    return most;
  }
}
