import {
  assign,
  at,
  copyOf,
  type Matrix,
  plus,
  scaled,
  times,
  transpose,
  type Vector,
  zeros,
} from "../basics/arrays.js";
import { checkMatrix, checkNumber, checkVector, ensure } from "../basics/checks.js";
import { independentColumns } from "./gram-schmidt.js";

/** The observations that a stream starts from, and those that it then takes in. */
export function splitStream(
  observations: Matrix,
  start: number = at(observations, 0).length,
): { first: Matrix; rest: Matrix } {
  const [count, features] = [observations.length, at(observations, 0).length];
  ensure(count >= features, `${features} features need at least as many observations, not ${count}`);
  checkNumber("start", start, { integer: true, least: features, most: count });
  return { first: observations.slice(0, start), rest: observations.slice(start) };
}

/**
 * Takes one more observation into a change of basis, in place and in $O(d^2)$. If $P G P^\top = I$ before, then
 * $P (G + x x^\top) P^\top = I$ after.
 * @param x - The new observation.
 * @param P - The lower triangular change of basis, which is changed.
 */
export function streamingGramSchmidtUpdate(x: Vector, P: number[][]): void {
  checkVector("x", x);
  checkMatrix("P", P, { rows: x.length, columns: x.length });
  let before = 1;
  let earlier = zeros(x.length);
  for (const [index, projection] of times(P, x).entries()) {
    const row = at(P, index);
    const after = before + projection ** 2;
    const updated = scaled(plus(row, earlier, -projection / before), Math.sqrt(before / after));
    earlier = plus(earlier, row, projection);
    assign(row, updated);
    before = after;
  }
}

function* stream(P: number[][], rest: Matrix): Generator<number[][]> {
  yield copyOf(P);
  for (const observation of rest) {
    streamingGramSchmidtUpdate(observation, P);
    yield copyOf(P);
  }
}

/**
 * Yields the change of basis of {@link gramSchmidt} for the first `start` observations, and then for each one more.
 * @param matrix - One observation in each *column*.
 * @param start - How many to begin with. The default is the number of rows.
 * @throws {RangeError} If those do not have full rank.
 */
export function streamingGramSchmidt(matrix: Matrix, start?: number): Generator<number[][]> {
  checkMatrix("matrix", matrix);
  const { first, rest } = splitStream(transpose(matrix), start);
  return stream(independentColumns(first).P, rest);
}
