/**
 * @module
 * Ways to scale a vector, or each row or column of a matrix.
 */
import { at, length, type Matrix, maxAbs, minus, sum, transpose, type Vector } from "./basics/arrays.js";
import { checkChoice, checkMatrix, checkNumber, checkVector, ensure } from "./basics/checks.js";

/** Whether each row or each column of a matrix is one vector. A plain vector needs none. */
export type Axis = "rows" | "columns";

/** A new vector for a vector, and a new matrix for a matrix. */
export type SameShape<Values> = Values extends Matrix ? number[][] : number[];

const NORMS = { l2: length, l1: (values: Vector): number => sum(values.map(Math.abs)), max: maxAbs, sum };

const isMatrix = (values: Vector | Matrix): values is Matrix => Array.isArray(values?.[0]);

function along<Values extends Vector | Matrix>(
  x: Values,
  axis: Axis | undefined,
  scale: (vector: Vector, index: number) => number[],
): SameShape<Values> {
  if (!isMatrix(x)) {
    checkVector("x", x);
    return scale(x, 0) as SameShape<Values>;
  }
  checkMatrix("x", x);
  checkChoice("The axis of a matrix", String(axis), ["rows", "columns"]);
  return (axis === "rows" ? x.map(scale) : transpose(transpose(x).map(scale))) as SameShape<Values>;
}

const divided = (values: Vector, divisor: number): number[] =>
  values.map((value) => (divisor === 0 ? 0 : value / divisor));

/**
 * Divides by a norm. A zero vector stays zero.
 * @param x - A vector or a matrix.
 * @param norm - `l2` is $\sqrt{\sum x_i^2}$, `l1` is $\sum |x_i|$, `max` is $\max |x_i|$, and `sum` is $\sum x_i$.
 * @param axis - Whether each row or each column is one vector. A matrix needs it.
 * @throws {RangeError} If the norm is `sum` and that is zero.
 */
export function normalize<Values extends Vector | Matrix>(
  x: Values,
  norm: "l2" | "l1" | "max" | "sum" = "l2",
  axis?: Axis,
): SameShape<Values> {
  checkChoice("norm", norm, Object.keys(NORMS));
  return along(x, axis, (vector) => {
    const size = NORMS[norm](vector);
    ensure(size !== 0 || norm !== "sum", "The entries sum to zero, so they cannot be divided by their sum");
    return divided(vector, size);
  });
}

/**
 * Maps the least entry to one end of a range and the greatest to the other. A constant vector maps to the lower end.
 * @param x - A vector or a matrix.
 * @param range - Its two ends, the lower first.
 * @param axis - Whether each row or each column is one vector. A matrix needs it.
 */
export function minMax<Values extends Vector | Matrix>(
  x: Values,
  range: readonly [number, number] = [0, 1],
  axis?: Axis,
): SameShape<Values> {
  checkVector("range", range, 2);
  const [low, high] = range;
  ensure(low < high, `The range must rise, but goes from ${low} to ${high}`);
  return along(x, axis, (vector) => {
    const least = vector.reduce((left, right) => Math.min(left, right));
    const above = vector.map((value) => value - least);
    return divided(above, maxAbs(above)).map((share) => low + (high - low) * share);
  });
}

/**
 * Scales so that the largest magnitude is `peak`, as for sound or an image. Zeros stay zero.
 * @param x - A vector or a matrix.
 * @param peak - The largest magnitude afterwards.
 * @param axis - Whether a matrix has one peak, or one for each row or column.
 */
export function scaleToPeak<Values extends Vector | Matrix>(
  x: Values,
  peak: number,
  axis: Axis | "all" = "all",
): SameShape<Values> {
  checkNumber("peak", peak);
  let overall: number | undefined;
  return along(x, axis === "all" ? "rows" : axis, (vector) => {
    if (axis === "all") overall ??= maxAbs(x.flat());
    return divided(vector, overall ?? maxAbs(vector)).map((share) => share * peak);
  });
}

/**
 * Divides each row or column by its own divisor.
 * @param x - The matrix.
 * @param divisors - One for each row or column. None may be zero.
 * @param axis - Whether the divisors are for the rows or the columns.
 */
export function divideBy(x: Matrix, divisors: Vector, axis: Axis): number[][] {
  const columns = checkMatrix("x", x);
  checkVector("divisors", divisors, axis === "rows" ? x.length : columns);
  ensure(!divisors.includes(0), `divisors[${divisors.indexOf(0)}] is zero`);
  return along(x, axis, (vector, index) => divided(vector, at(divisors, index)));
}

/**
 * The unit vector along $a_i - b_j$ for every pair of points, with $j$ varying fastest.
 * @param a - Points, one in each row.
 * @param b - Points of the same dimension.
 */
export function unitDirections(a: Matrix, b: Matrix): number[][] {
  checkMatrix("b", b, { columns: checkMatrix("a", a) });
  return a.flatMap((to) => b.map((from) => normalize(minus(to, from))));
}
