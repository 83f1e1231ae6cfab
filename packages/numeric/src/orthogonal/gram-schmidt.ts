import { dot, length, type Matrix, plus, range, scaled, transpose, zeros } from "../basics/arrays.js";
import { checkChoice, checkMatrix, ensure } from "../basics/checks.js";

/** How {@link gramSchmidt} reads its matrix, and what it returns. */
export interface GramSchmidtOptions {
  /** Whether the vectors are the rows, which is the default, or the columns. */
  vectors?: "rows" | "columns";
  /** Whether the new vectors have length 1. They do by default. */
  normalize?: boolean;
  /** What becomes of a vector that the earlier ones span: zeros by default, nothing, or an error. */
  dependent?: "zero" | "drop" | "error";
}

/** An orthogonal basis, and how it is made from the given vectors. */
export interface GramSchmidtResult {
  /** The orthogonal vectors. */
  T: number[][];
  /** The triangular change of basis: $T = PA$ for rows, and $T = AP$ for columns. */
  P: number[][];
  /** How many of the vectors are independent. */
  rank: number;
}

/** A vector is dependent when no more than this share of it is left. */
const DEPENDENCE = 1e-10;

function orthogonalize(
  vectors: Matrix,
  { normalize = true, dependent = "zero", vectors: kind = "rows" }: GramSchmidtOptions,
): GramSchmidtResult {
  const result: GramSchmidtResult = { T: [], P: [], rank: 0 };
  const basis: Array<{ unit: number[]; combination: number[] }> = [];
  for (const [index, vector] of vectors.entries()) {
    let remainder = [...vector];
    let combination = range(vectors.length).map((other) => Number(other === index));
    // One sweep leaves nearly parallel vectors far from orthogonal. A second mends that.
    for (const earlier of [...basis, ...basis]) {
      const share = dot(remainder, earlier.unit);
      remainder = plus(remainder, earlier.unit, -share);
      combination = plus(combination, earlier.combination, -share);
    }
    const size = length(remainder);
    const isDependent = size <= DEPENDENCE * length(vector);
    ensure(
      !isDependent || dependent !== "error",
      `${kind === "rows" ? "Row" : "Column"} ${index} is a combination of the earlier ones`,
    );
    if (isDependent && dependent === "drop") continue;
    const normalized = { unit: scaled(remainder, 1 / size), combination: scaled(combination, 1 / size) };
    if (!isDependent) result.rank = basis.push(normalized);
    result.T.push(isDependent ? zeros(vector.length) : normalize ? normalized.unit : remainder);
    result.P.push(normalize && !isDependent ? normalized.combination : combination);
  }
  return result;
}

/**
 * Makes vectors orthogonal, by taking from each its projections on the earlier ones.
 *
 * $$
 * w_i = a_i - \sum_{j<i} \frac{\langle a_i, t_j \rangle}{\langle t_j, t_j \rangle} t_j
 * $$
 *
 * A vector counts as dependent when $\lVert w_i \rVert \le 10^{-10} \lVert a_i \rVert$.
 * @param matrix - The vectors. Any shape will do.
 * @param options - Which way they lie, and what to return.
 * @throws {RangeError} If the matrix is empty, ragged or not finite.
 */
export function gramSchmidt(matrix: Matrix, options: GramSchmidtOptions = {}): GramSchmidtResult {
  const columns = checkMatrix("matrix", matrix);
  checkChoice("vectors", options.vectors ?? "rows", ["rows", "columns"]);
  checkChoice("dependent", options.dependent ?? "zero", ["zero", "drop", "error"]);
  if (options.vectors !== "columns") return orthogonalize(matrix, options);
  const { T, P, rank } = orthogonalize(transpose(matrix), options);
  return { T: transpose(T, matrix.length), P: transpose(P, columns), rank };
}

/** Gram-Schmidt on the columns of `matrix`, with the results as rows. It throws if one of them is dependent. */
export const independentColumns = (matrix: Matrix): GramSchmidtResult =>
  orthogonalize(transpose(matrix), { vectors: "columns", dependent: "error" });
