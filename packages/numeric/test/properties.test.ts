import fc from "fast-check";
import * as numeric from "shedu/numeric";
import { expect, test } from "vitest";
import { dot, expectClose, identity, multiply, transpose } from "./close.js";

const check = (property) => fc.assert(property, { seed: 1, numRuns: 80 });
const size = (max: number) => fc.integer({ min: 1, max });
const vector = (length: number) =>
  fc.array(
    fc.integer({ min: -8, max: 8 }).map((value) => value / 4),
    { minLength: length, maxLength: length },
  );
const matrix = (rows: number, columns: number) =>
  fc.array(vector(columns), { minLength: rows, maxLength: rows });
const anyMatrix = fc.tuple(size(6), size(6)).chain(([rows, columns]) => matrix(rows, columns));

test("Gram-Schmidt and QR are orthonormal, and give the matrix back", () => {
  check(
    fc.property(anyMatrix, (A) => {
      const { T, P, rank } = numeric.gramSchmidt(A, { dependent: "drop" });
      if (rank > 0) expectClose([multiply(T, transpose(T)), multiply(P, A)], [identity(rank), T]);
      const { Q, R } = numeric.qr(A);
      expectClose([multiply(transpose(Q), Q), multiply(Q, R)], [identity(R.length), A]);
    }),
  );
});

test("streaming equals batch at every step", () => {
  const data = size(4).chain((columns) => fc.tuple(matrix(columns + 6, columns), vector(columns + 6)));
  check(
    fc.property(data, ([X, y]) => {
      const start = X[0].length + 1;
      fc.pre(numeric.gramSchmidt(X.slice(0, start)).rank === X[0].length);
      const prefixes = X.map((_, index) => X.slice(0, index + 1)).slice(start - 1);
      const batch = prefixes.map((rows) => numeric.linearRegression(rows, y.slice(0, rows.length), "qr"));
      expectClose(
        [
          [...numeric.streamingLinearRegression(X, y, start)],
          [...numeric.streamingLinearRegressionGramSchmidt(X, y, start)],
        ],
        [batch, batch],
      );
      expectClose(
        [...numeric.streamingGramSchmidt(transpose(X), start)],
        prefixes.map((rows) => numeric.gramSchmidt(transpose(rows)).P),
      );
    }),
  );
});

test("LAESA equals brute force, ties included", () => {
  check(
    fc.property(
      matrix(30, 2),
      matrix(4, 2),
      size(30),
      size(8),
      fc.nat(),
      (points, queries, k, pivots, seed) => {
        const laesa = new numeric.Laesa(pivots, { random: numeric.seededRandom(seed) });
        expect(laesa.fit(points).kneighbors(queries, k)).toEqual(
          new numeric.NearestNeighbors().fit(points).kneighbors(queries, k),
        );
      },
    ),
  );
});

test("LAESA measures fewer distances, with any metric", () => {
  const random = numeric.seededRandom(1);
  const points = Array.from({ length: 500 }, () => [random(), random()]);
  let calls = 0;
  const metric = (left, right) =>
    Number(++calls > 0) * (Math.abs(left[0] - right[0]) + Math.abs(left[1] - right[1]));
  const laesa = new numeric.Laesa<string>(6, { metric, random }).fit(points, points.map(String));
  calls = 0;
  expect(laesa.label(laesa.nearest(points[7]).index)).toBe(String(points[7]));
  expect(calls).toBeLessThan(100);
});

test("a net's gradients equal finite differences", () => {
  const smooth = fc.constantFrom("identity", "sigmoid", "sigmoid4", "softmax", "softmax4");
  const slopes = (at: number[], loss: (values: number[]) => number) =>
    at.map(
      (value, index) => (loss(at.with(index, value + 1e-6)) - loss(at.with(index, value - 1e-6))) / 2e-6,
    );
  check(
    fc.property(smooth, smooth, matrix(2, 2), matrix(2, 3), vector(2), (hidden, last, first, second, x) => {
      const net = new numeric.NeuralTreeNet(2);
      const [a, b] = net.append(new numeric.NeuralTreeNode(first, { bias: 0.1, activation: hidden }), [0, 1]);
      net.append(new numeric.NeuralTreeNode(second, { bias: -0.2, activation: last }), [a, b, 0]);
      const y = [0.3, 0.7];
      const tolerance = { rtol: 1e-4, atol: 1e-5 };
      expectClose(
        net.gradient(x, y, "inputs"),
        slopes(x, (moved) => net.loss(moved, y)),
        tolerance,
      );
      expectClose(
        net.gradient(x, y),
        slopes(net.trainingWeights, (trainingWeights) => Object.assign(net, { trainingWeights }).loss(x, y)),
        tolerance,
      );
    }),
  );
});

test("the area under the curve is the chance that a positive outscores a negative", () => {
  check(
    fc.property(vector(6), vector(5), (positives, negatives) => {
      const wins = positives.flatMap((score) => negatives.map((other) => (Math.sign(score - other) + 1) / 2));
      const roc = numeric.ROC.fromRows([
        ...positives.map((score) => [score, true] as const),
        ...negatives.map((score) => [score, false] as const),
      ]);
      expectClose(roc.auc(), wins.reduce((sum, win) => sum + win) / wins.length);
    }),
  );
});

test("the points of a Voronoi diagram are found again from its classifier", () => {
  const random = numeric.seededRandom(2);
  for (const loss of ["l1", "l2"] as const) {
    const points = Array.from({ length: 6 }, () => [random(), random(), random()]);
    const found = numeric.voronoiEstimationFromLr(
      points.map((point) => point.map((value) => 2 * value)),
      points.map((point) => -dot(point, point)),
      { loss },
    );
    expectClose(found, { points, removed: [] });
  }
});

test("the three keystroke metrics are in order", () => {
  const words = fc.uniqueArray(fc.string({ unit: fc.constantFrom("a", "b", "😀"), maxLength: 6 }), {
    minLength: 1,
  });
  check(
    fc.property(words, (values) => {
      for (const [value, { mks0, mks1, mks2 }] of new numeric.CompletionSystem(values)
        .computeMetrics()
        .items()) {
        const costs = [mks1, mks2, mks0, [...value].length];
        expect(costs).toEqual(costs.toSorted((left, right) => left - right));
      }
    }),
  );
});
