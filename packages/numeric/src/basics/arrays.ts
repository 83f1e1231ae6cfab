/** A vector that a function reads and does not change. */
export type Vector = readonly number[];
/** A matrix, as an array of rows, that a function reads and does not change. */
export type Matrix = readonly Vector[];

/** An entry that is known to exist, since sizes are checked on the way in. */
export const at = <Item>(items: readonly Item[], index: number): Item => items[index] as Item;

export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
export const zeros = (count: number): number[] => new Array(count).fill(0);
export const sum = (values: Vector): number => values.reduce((total, value) => total + value, 0);
export const maxAbs = (values: Vector): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
export const dot = (left: Vector, right: Vector): number =>
  left.reduce((total, value, index) => total + value * at(right, index), 0);
export const scaled = (values: Vector, factor: number): number[] => values.map((value) => value * factor);

/** `left + factor · right`. */
export const plus = (left: Vector, right: Vector, factor = 1): number[] =>
  left.map((value, index) => value + factor * at(right, index));
export const minus = (left: Vector, right: Vector): number[] => plus(left, right, -1);

/** Scaled first, so that the squares of very large or small entries stay in range. */
export function length(values: Vector): number {
  const peak = maxAbs(values);
  return peak === 0 ? 0 : peak * Math.sqrt(sum(values.map((value) => (value / peak) ** 2)));
}

export const transpose = (matrix: Matrix, columns = matrix[0]?.length ?? 0): number[][] =>
  range(columns).map((column) => matrix.map((row) => at(row, column)));
export const times = (matrix: Matrix, vector: Vector): number[] => matrix.map((row) => dot(row, vector));
export const copyOf = (matrix: Matrix): number[][] => matrix.map((row) => [...row]);

/** Overwrites an array that the caller holds. */
export function assign(target: number[], values: Vector): void {
  for (const [index, value] of values.entries()) target[index] = value;
}
