import type { Matrix, Model, ModelEntry, Vector } from "shedu/numeric";
import { linearRegression, NearestNeighbors } from "shedu/numeric";
import { dot, sum } from "../lib/data.js";

/** Learns from some rows, and returns a guess at any point's label. */
type Learner = (X: Matrix, Y: Vector) => (x: Vector) => number;

const leastSquares: Learner = (X, Y) => {
  const design = X.map((x) => [1, ...x]);
  const beta = linearRegression(design, Y, "qr");
  return (x) => dot(beta, [1, ...x]);
};

function vote(k: number): Learner {
  return (X, Y) => {
    const search = new NearestNeighbors<number>().fit(X, Y);
    return (x) => {
      const nearest = search.kneighbors([x], k).indices.flat();
      return sum(nearest.map((row) => search.label(row) ?? 0)) / k;
    };
  };
}

/** A model whose score is the share of labels that it gets right. */
function classifier(learn: Learner): Model {
  let guess: (x: Vector) => number;
  return {
    fit(X, Y) {
      guess = learn(X, Y);
    },
    score(X, Y) {
      const right = X.filter((x, row) => Number(guess(x) > 0.5) === Y[row]);
      return right.length / X.length;
    },
  };
}

export const models: ModelEntry[] = [
  { name: "least squares", shortname: "ls", model: () => classifier(leastSquares) },
  { name: "1 neighbor", shortname: "k1", model: () => classifier(vote(1)) },
  { name: "9 neighbors", shortname: "k9", model: () => classifier(vote(9)) },
];
