import { at, type Matrix, scaled, times, transpose } from "../basics/arrays.js";
import { checkMatrix } from "../basics/checks.js";
import { mlMatrix } from "../basics/libraries.js";
import { independentColumns } from "./gram-schmidt.js";

const firstColumns = (matrix: Matrix): number[][] => matrix.map((row) => row.slice(0, matrix.length));

/**
 * Factors $A = QR$ by Householder reflections, where $Q^\top Q = I$ and $R$ is upper triangular with no negative
 * entry on its diagonal.
 *
 * If the columns are dependent, $Q$ is still orthonormal but is not unique. Use {@link gramSchmidt} to find a basis.
 * @param matrix - Any $m \times n$ matrix.
 * @returns $Q$, of size $m \times k$, and $R$, of size $k \times n$, where $k = \min(m, n)$.
 */
export function qr(matrix: Matrix): { Q: number[][]; R: number[][] } {
  checkMatrix("matrix", matrix);
  // The library takes no wide matrix, and the first columns of one decide Q.
  const { orthogonalMatrix, upperTriangularMatrix } = new (mlMatrix().QrDecomposition)(firstColumns(matrix));
  const columns = transpose(matrix);
  const triangle = upperTriangularMatrix.to2DArray();
  const parts = transpose(orthogonalMatrix.to2DArray()).map((direction, index) => {
    const row = [...at(triangle, index), ...times(columns.slice(matrix.length), direction)];
    const signed = (values: number[]): number[] =>
      values.map((value) => (at(row, index) < 0 ? 0 - value : value + 0));
    return { direction: signed(direction), row: signed(row) };
  });
  return { Q: transpose(parts.map(({ direction }) => direction)), R: parts.map(({ row }) => row) };
}

/**
 * Factors $A = U \, \mathrm{diag}(D) \, R$, where $U^\top U = I$, $D$ is positive and $R$ is upper triangular with
 * ones on its diagonal.
 * @param matrix - Any $m \times n$ matrix.
 * @throws {RangeError} If one of its first $\min(m, n)$ columns is dependent.
 */
export function udr(matrix: Matrix): { U: number[][]; D: number[]; R: number[][] } {
  const { Q, R } = qr(matrix);
  independentColumns(firstColumns(matrix));
  const D = R.map((row, index) => at(row, index));
  return { U: Q, D, R: R.map((row, index) => scaled(row, 1 / at(D, index)).with(index, 1)) };
}
