import type { Matrix, Random, Vector } from "shedu/numeric";

/** An array of `count` things, each made from its index. */
export const repeat = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** A draw from the standard normal distribution. */
export const noise = (random: Random): number =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

export const sum = (values: Vector): number => values.reduce((total, value) => total + value, 0);

export const dot = (left: Vector, right: Vector): number =>
  sum(left.map((value, index) => value * (right[index] ?? Number.NaN)));

/** The largest difference between two vectors, or two matrices. */
export function gap(left: Vector | Matrix, right: Vector | Matrix): number {
  const others = right.flat();
  return Math.max(...left.flat().map((value, index) => Math.abs(value - (others[index] ?? Number.NaN))));
}

export const multiply = (left: Matrix, right: Matrix): number[][] =>
  left.map((row) =>
    repeat(right[0]?.length ?? 0, (column) =>
      dot(
        row,
        right.map((other) => other[column] ?? 0),
      ),
    ),
  );

/** Prints a matrix under a name, in columns. */
export function print(name: string, matrix: Matrix): void {
  const cell = (value: number): string =>
    value
      .toFixed(3)
      .replace(/^-(?=0\.0+$)/, "")
      .padStart(8);
  console.log([`${name} =`, ...matrix.map((row) => row.map(cell).join(""))].join("\n"));
}

/** Prints a Markdown table whose first column is text, and whose others are numbers. */
export function table(header: string[], rows: ReadonlyArray<ReadonlyArray<string | number>>): void {
  const rule = header.map((_, column) => (column === 0 ? ":-" : "-:"));
  console.log([header, rule, ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n"));
}

export const percent = (share: number): string => `${Math.round(100 * share)}%`;
