import { at, length, type Matrix, minus, sum } from "../basics/arrays.js";
import { checkMatrix, ensure } from "../basics/checks.js";

/**
 * How well points are clustered, from −1 to 1: the mean of $(b - a) / \max(a, b)$, where $a$ is a point's mean distance
 * to the rest of its cluster and $b$ its least mean distance to another. A point alone in its cluster counts 0.
 * @param X - One point in each row.
 * @param labels - The cluster of each. There must be at least two.
 */
export function silhouette(X: Matrix, labels: readonly unknown[]): number {
  checkMatrix("X", X, { rows: labels.length });
  const clusters = [...new Set(labels)].map((label) => ({
    label,
    members: X.filter((_, index) => labels[index] === label),
  }));
  ensure(clusters.length >= 2, "A silhouette needs at least two clusters");
  const scores = X.map((point, index) => {
    const means = clusters.map(({ label, members }) => {
      const isOwn = label === at(labels, index);
      return {
        isOwn,
        mean: sum(members.map((other) => length(minus(point, other)))) / (members.length - Number(isOwn)),
      };
    });
    const within = means.find(({ isOwn }) => isOwn)?.mean ?? Number.NaN;
    const between = Math.min(...means.flatMap(({ isOwn, mean }) => (isOwn ? [] : mean)));
    return (between - within) / Math.max(within, between) || 0;
  });
  return sum(scores) / X.length;
}
