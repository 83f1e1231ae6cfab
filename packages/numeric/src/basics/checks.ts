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

/** As in "y has 1 entry, but must have 2". */
export function checkSize(
  name: string,
  size: number,
  wanted: number | undefined,
  unit: "entry" | "row" | "output" = "entry",
): void {
  if (wanted === undefined || size === wanted) return;
  const units = size === 1 ? unit : { entry: "entries", row: "rows", output: "outputs" }[unit];
  throw new RangeError(`${name} has ${size} ${units}, but must have ${wanted}`);
}

export function checkVector(name: string, vector: Vector, size?: number): void {
  ensure(Array.isArray(vector) && vector.length > 0, `${name} must be an array that is not empty`);
  checkSize(name, vector.length, size);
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
  checkSize(name, matrix.length, rows, "row");
  const width = columns ?? matrix[0]?.length;
  for (const [index, row] of matrix.entries()) checkVector(`${name}[${index}]`, row, width);
  return width;
}
