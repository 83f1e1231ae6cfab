import { assign, at, dot, type Matrix, plus, times, transpose, type Vector } from "../basics/arrays.js";
import { checkMatrix, checkNumber, checkVector } from "../basics/checks.js";
import { independentColumns } from "../orthogonal/gram-schmidt.js";
import { splitStream, streamingGramSchmidtUpdate } from "../orthogonal/streaming.js";
import { gramOf, linearRegression, solve } from "./linear.js";

function checkObservation(x: Vector, y: number, beta: Vector): void {
  checkVector("x", x);
  checkNumber("y", y);
  checkVector("beta", beta, x.length);
}

/**
 * Takes one more observation into a regression, in place. It does $G \leftarrow G + x x^\top$, and then
 * $\beta \leftarrow \beta + G^{-1} x \, (y - \langle x, \beta \rangle)$.
 * @param x - The new observation.
 * @param y - Its target.
 * @param G - $X^\top X$ so far, which is changed.
 * @param beta - The coefficients so far, which are changed.
 */
export function streamingLinearRegressionUpdate(x: Vector, y: number, G: number[][], beta: number[]): void {
  checkObservation(x, y, beta);
  checkMatrix("G", G, { rows: x.length, columns: x.length });
  const grown = G.map((row, index) => plus(row, x, at(x, index)));
  assign(beta, plus(beta, solve(grown, x), y - dot(x, beta)));
  for (const [index, row] of G.entries()) assign(row, at(grown, index));
}

/**
 * Takes one more observation into a regression, in place and in $O(d^2)$. Unlike
 * {@link streamingLinearRegressionUpdate} it has no system to solve, since $\beta = P^\top P c$.
 * @param x - The new observation.
 * @param y - Its target.
 * @param c - $X^\top y$ so far, which is changed.
 * @param P - The change of basis of {@link streamingGramSchmidt} so far, which is changed.
 * @param beta - The coefficients, which are changed.
 */
export function streamingLinearRegressionGramSchmidtUpdate(
  x: Vector,
  y: number,
  c: number[],
  P: number[][],
  beta: number[],
): void {
  checkObservation(x, y, beta);
  checkVector("c", c, x.length);
  streamingGramSchmidtUpdate(x, P);
  assign(c, plus(c, x, y));
  assign(beta, times(transpose(P), times(P, c)));
}

type Update = (x: Vector, y: number, beta: number[]) => void;

/** Not a generator itself, so that bad input throws at the call and not at the first value. */
function stream(
  X: Matrix,
  y: Vector,
  start: number | undefined,
  prepare: (first: Matrix, targets: Vector) => Update,
): Generator<number[]> {
  checkMatrix("X", X);
  checkVector("y", y, X.length);
  const { first, rest } = splitStream(X, start);
  const beta = linearRegression(first, y.slice(0, first.length), "gram");
  const update = prepare(first, y.slice(0, first.length));
  function* steps(): Generator<number[]> {
    yield [...beta];
    for (const [index, x] of rest.entries()) {
      update(x, at(y, first.length + index), beta);
      yield [...beta];
    }
  }
  return steps();
}

/**
 * Yields the coefficients of {@link linearRegression} for the first `start` rows, and then for each one more.
 * @param X - One observation in each row.
 * @param y - One target for each.
 * @param start - How many to begin with. The default is the number of columns.
 * @throws {RangeError} If those do not have full rank.
 */
export function streamingLinearRegression(X: Matrix, y: Vector, start?: number): Generator<number[]> {
  return stream(X, y, start, (first) => {
    const G = gramOf(first);
    return (x, target, beta) => streamingLinearRegressionUpdate(x, target, G, beta);
  });
}

/**
 * Yields what {@link streamingLinearRegression} does, by keeping a change of basis up to date.
 * @param X - One observation in each row.
 * @param y - One target for each.
 * @param start - How many to begin with. The default is the number of columns.
 * @throws {RangeError} If those do not have full rank.
 */
export function streamingLinearRegressionGramSchmidt(
  X: Matrix,
  y: Vector,
  start?: number,
): Generator<number[]> {
  return stream(X, y, start, (first, targets) => {
    const [{ P }, c] = [independentColumns(first), times(transpose(first), targets)];
    return (x, target, beta) => streamingLinearRegressionGramSchmidtUpdate(x, target, c, P, beta);
  });
}
