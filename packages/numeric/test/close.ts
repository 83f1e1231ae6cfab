import { expect } from "vitest";

export const dot = (left: readonly number[], right: readonly number[]) =>
  left.reduce((sum, value, index) => sum + value * right[index], 0);
export const transpose = (matrix: number[][]) =>
  matrix[0].map((_, column) => matrix.map((row) => row[column]));
export const multiply = (left: number[][], right: number[][]) =>
  left.map((row) => transpose(right).map((column) => dot(row, column)));
export const identity = (size: number) =>
  Array.from({ length: size }, (_, row) =>
    Array.from({ length: size }, (_, column) => Number(row === column)),
  );

function differences(got, want, tolerance, path: string): string[] {
  const wrong = [`${path} is ${JSON.stringify(got)}, not ${JSON.stringify(want)}`];
  if (want === "Infinity") return got === Number.POSITIVE_INFINITY ? [] : wrong;
  if (typeof want === "number")
    return typeof got === "number" && Math.abs(got - want) <= tolerance.atol + tolerance.rtol * Math.abs(want)
      ? []
      : wrong;
  if (typeof want !== "object" || want === null) return got === want ? [] : wrong;
  if (typeof got !== "object" || got === null || (Array.isArray(want) && got.length !== want.length))
    return wrong;
  return Object.keys(want).flatMap((key) => differences(got[key], want[key], tolerance, `${path}.${key}`));
}

/** Numbers must be within the tolerance, and all else equal. An object may have more keys than are wanted. */
export function expectClose(got: unknown, want: unknown, tolerance = { rtol: 1e-7, atol: 1e-7 }) {
  expect(differences(got, want, tolerance, "result")).toEqual([]);
}
