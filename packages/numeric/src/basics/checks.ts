import type { Matrix, Vector } from "./arrays.js";

/** Throws a `RangeError` that names the cause, unless a condition on the input holds. */
export function ensure(holds: unknown, cause: string): asserts holds {
  if (!holds) throw new RangeError(cause);
}

export function checkNumber(
  name: string,
  value: number,
  { least = Number.NEGATIVE_INFINITY, most = Number.POSITIVE_INFINITY, integer = false } = {},
): void {
  ensure(
    integer ? Number.isInteger(value) : Number.isFinite(value),
    `${name} must be ${integer ? "an integer" : "a finite number"}, not ${value}`,
  );
  ensure(value >= least, `${name} must be at least ${least}, not ${value}`);
  ensure(value <= most, `${name} must be at most ${most}, not ${value}`);
}

export function checkChoice(name: string, value: string, choices: readonly string[]): void {
  ensure(choices.includes(value), `${name} must be one of ${choices.join(", ")}, not "${value}"`);
}

export function checkVector(name: string, vector: Vector, size?: number): void {
  ensure(Array.isArray(vector) && vector.length > 0, `${name} must be an array that is not empty`);
  ensure(
    size === undefined || vector.length === size,
    `${name} has ${vector.length} entries, but must have ${size}`,
  );
  const index = vector.findIndex((value) => !Number.isFinite(value));
  if (index >= 0) throw new RangeError(`${name}[${index}] must be a finite number, not ${vector[index]}`);
}

/** Returns the number of columns. */
export function checkMatrix(
  name: string,
  matrix: Matrix,
  { rows, columns }: { rows?: number; columns?: number } = {},
): number {
  ensure(Array.isArray(matrix) && matrix.length > 0, `${name} must be an array of rows that is not empty`);
  ensure(
    rows === undefined || matrix.length === rows,
    `${name} has ${matrix.length} rows, but must have ${rows}`,
  );
  const width = columns ?? matrix[0]?.length;
  for (const [index, row] of matrix.entries()) checkVector(`${name}[${index}]`, row, width);
  return width;
}
