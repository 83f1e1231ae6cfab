/**
 * @module
 * The cells of a linear classifier, as the cells of a Voronoi diagram.
 */
import {
  at,
  dot,
  length,
  type Matrix,
  maxAbs,
  minus,
  range,
  scaled,
  sum,
  transpose,
  type Vector,
  zeros,
} from "./basics/arrays.js";
import { checkChoice, checkMatrix, checkNumber, checkVector, ensure } from "./basics/checks.js";
import { mlMatrix } from "./basics/libraries.js";

/** How {@link voronoiEstimationFromLr} solves its equations. */
export interface VoronoiOptions {
  /** With `D`, it pins the points down by adding the equation $\langle C, P_{cl} \rangle = D$. */
  C?: Vector;
  /** The right side of that equation. */
  D?: number;
  /** The class that this equation is about. The default is 0. */
  cl?: number;
  /** Whether to minimize the sum of the residuals' magnitudes, which is the default, or of their squares. */
  loss?: "l1" | "l2";
  /** The most pairs of classes to give up on. By default there is no limit. */
  maxIter?: number;
  /** Is told if the points are not unique. The default is `console.warn`. */
  warn?(message: string): void;
}

type Pair = [first: number, second: number];

interface Equation {
  /** Over the coordinates of all the points, one point after another. */
  coefficients: number[];
  value: number;
  pair?: Pair;
}

const REWEIGHTINGS = 300;

function placed(count: number, parts: Array<[point: number, coefficients: Vector]>): number[] {
  const size = at(parts, 0)[1].length;
  return range(count).flatMap((point) => parts.find(([owner]) => owner === point)?.[1] ?? zeros(size));
}

/** The midpoint of two points is on the border of their classes, and their segment is perpendicular to it. */
function equationsOf(pair: Pair, L: Matrix, B: Vector): Equation[] {
  const [first, second] = pair;
  const difference = minus(at(L, first), at(L, second));
  const size = length(difference);
  ensure(size > 0, `Rows ${first} and ${second} of L are equal, so their classes have no border`);
  const normal = scaled(difference, 1 / size);
  const across = normal.map((component, axis) =>
    normal.map((other, index) => Number(index === axis) - component * other),
  );
  return [
    {
      pair,
      coefficients: placed(L.length, [
        [first, normal],
        [second, normal],
      ]),
      value: (-2 * (at(B, first) - at(B, second))) / size,
    },
    ...across.map((row) => ({
      pair,
      coefficients: placed(L.length, [
        [first, row],
        [second, scaled(row, -1)],
      ]),
      value: 0,
    })),
  ];
}

/** The least-squares solution of smallest norm, and the system's rank. */
function leastSquares(equations: Equation[], weights?: Vector): { solution: number[]; rank: number } {
  const weightOf = (index: number): number => weights?.[index] ?? 1;
  const rows = equations.map(({ coefficients }, index) => scaled(coefficients, weightOf(index)));
  const values = equations.map(({ value }, index) => value * weightOf(index));
  const { diagonal, leftSingularVectors, rightSingularVectors } = new (mlMatrix().SingularValueDecomposition)(
    rows,
    { autoTranspose: true },
  );
  const kept = diagonal.filter((value) => value > 1e-10 * at(diagonal, 0));
  const left = transpose(leftSingularVectors.to2DArray());
  const shares = kept.map((value, index) => dot(at(left, index), values) / value);
  return { solution: rightSingularVectors.to2DArray().map((row) => dot(shares, row)), rank: kept.length };
}

const residualsOf = (equations: Equation[], solution: Vector): number[] =>
  equations.map(({ coefficients, value }) => Math.abs(dot(coefficients, solution) - value));

/** Least squares, reweighted until it makes least the sum of magnitudes. */
function leastMagnitudes(equations: Equation[], start: number[], tolerance: number): number[] {
  let [solution, residuals] = [start, residualsOf(equations, start)];
  for (let round = 0; round < REWEIGHTINGS && maxAbs(residuals) > tolerance; round++) {
    const next = leastSquares(
      equations,
      residuals.map((residual) => Math.max(residual, tolerance / 10) ** -0.5),
    ).solution;
    const after = residualsOf(equations, next);
    if (sum(after) >= sum(residuals) * (1 - 1e-9)) break;
    [solution, residuals] = [next, after];
  }
  return solution;
}

function systemOf(L: Matrix, B: Vector, { C, D, cl = 0, warn = console.warn }: VoronoiOptions): Equation[] {
  const dimension = checkMatrix("L", L);
  checkVector("B", B, L.length);
  ensure(L.length >= 2, "L must have a row for each of at least two classes");
  ensure((C === undefined) === (D === undefined), "C and D must be given together");
  const equations = range(L.length).flatMap((first) =>
    range(L.length).flatMap((second) => (first < second ? equationsOf([first, second], L, B) : [])),
  );
  if (C === undefined || D === undefined) {
    if (L.length <= dimension + 1)
      warn(
        `With ${L.length} classes in ${dimension} dimensions the points are not unique. Give C and D to pin them down.`,
      );
    return equations;
  }
  checkVector("C", C, dimension);
  checkNumber("D", D);
  checkNumber("cl", cl, { integer: true, least: 0, most: L.length - 1 });
  return [...equations, { coefficients: placed(L.length, [[cl, C]]), value: D }];
}

/**
 * Finds points whose Voronoi cells are the cells in which each class has the highest score
 * $\langle L_i, x \rangle + B_i$, as in a multinomial logistic regression.
 *
 * With many classes there may be no such points. Pairs of classes are then given up on, the farthest apart first,
 * as those are the least likely to share a border.
 *
 * @warning The equations put each border in its place, but do not say which class is on which side. Once pairs are
 * given up on, check that each point has its own class. `loss: "l2"` or `maxIter: 0` may do better.
 *
 * @param L - One row of coefficients for each class.
 * @param B - One intercept for each class.
 * @param options - An extra equation, and how to solve.
 * @returns One point for each class, and the pairs that were given up on.
 */
export function voronoiEstimationFromLr(
  L: Matrix,
  B: Vector,
  options: VoronoiOptions = {},
): { points: number[][]; removed: Array<[number, number]> } {
  const { loss = "l1", maxIter } = options;
  checkChoice("loss", loss, ["l1", "l2"]);
  if (maxIter !== undefined) checkNumber("maxIter", maxIter, { integer: true, least: 0 });
  let equations = systemOf(L, B, options);
  const pairs = [...new Set(equations.flatMap(({ pair }) => (pair ? [pair] : [])))];
  const dimension = at(L, 0).length;
  const removed: Pair[] = [];
  for (;;) {
    const tolerance = 1e-8 * (1 + maxAbs(equations.map(({ value }) => value)));
    const { solution: start, rank } = leastSquares(equations);
    const solution = loss === "l1" ? leastMagnitudes(equations, start, tolerance) : start;
    const points = L.map((_, index) => solution.slice(index * dimension, (index + 1) * dimension));
    const span = ([first, second]: Pair): number => length(minus(at(points, first), at(points, second)));
    const without = (pair: Pair): Equation[] => equations.filter((equation) => equation.pair !== pair);

    const isDone = maxAbs(residualsOf(equations, solution)) <= tolerance || removed.length === maxIter;
    const candidates = isDone
      ? []
      : pairs.filter((pair) => !removed.includes(pair)).sort((left, right) => span(right) - span(left));
    const spare = candidates.find(
      (pair) => without(pair).length > 0 && leastSquares(without(pair)).rank === rank,
    );
    if (!spare) {
      const merged = pairs.find((pair) => span(pair) < 1e-8);
      ensure(!merged, `The points of classes ${merged?.join(" and ")} coincide`);
      return { points, removed };
    }
    removed.push(spare);
    equations = without(spare);
  }
}
