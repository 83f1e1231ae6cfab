import { at, copyOf, dot, type Matrix, times, transpose, type Vector, zeros } from "../basics/arrays.js";
import { checkChoice, checkMatrix, checkVector } from "../basics/checks.js";
import { mlMatrix } from "../basics/libraries.js";
import { independentColumns } from "../orthogonal/gram-schmidt.js";
import { qr } from "../orthogonal/qr.js";

/** $X^\top X$. */
export function gramOf(X: Matrix): number[][] {
  const columns = transpose(X);
  return columns.map((column) => times(columns, column));
}

export function solve(matrix: Matrix, right: Vector): number[] {
  const factors = new (mlMatrix().LuDecomposition)(copyOf(matrix));
  if (factors.isSingular())
    throw new RangeError("The normal equations are singular to within rounding: the columns are too alike");
  return factors.solve(mlMatrix().Matrix.columnVector([...right])).to1DArray();
}

function backSubstitute(triangle: Matrix, right: Vector): number[] {
  const solution = zeros(right.length);
  for (let index = right.length - 1; index >= 0; index--) {
    const row = at(triangle, index);
    solution[index] = (at(right, index) - dot(row, solution)) / at(row, index);
  }
  return solution;
}

/**
 * The coefficients $\beta$ that minimize $\lVert y - X \beta \rVert$. No intercept is added: give a column of ones.
 *
 * @warning `normal` squares the condition number of $X$, and cannot be trusted once that passes about $10^6$.
 *
 * @param X - One observation in each row.
 * @param y - One target for each.
 * @param algo - `normal` solves $X^\top X \beta = X^\top y$. `gram` uses {@link gramSchmidt}, and `qr` uses {@link qr}.
 * @throws {RangeError} If a column of $X$ is a combination of the others, as it is with too few rows.
 */
export function linearRegression(X: Matrix, y: Vector, algo: "normal" | "gram" | "qr" = "normal"): number[] {
  checkMatrix("X", X);
  checkVector("y", y, X.length);
  checkChoice("algo", algo, ["normal", "gram", "qr"]);
  const { T, P } = independentColumns(X);
  if (algo === "gram") return times(transpose(P), times(T, y));
  if (algo === "normal") return solve(gramOf(X), times(transpose(X), y));
  const { Q, R } = qr(X);
  return backSubstitute(R, times(transpose(Q), y));
}
