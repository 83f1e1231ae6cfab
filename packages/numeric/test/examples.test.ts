import katex from "katex";
import * as numeric from "shedu/numeric";
import { expect, test } from "vitest";
import { project, REPOSITORY, run } from "../../../test/support/project.js";

const model = (equation: string) =>
  new numeric.BaseSIR([["in", 2, "a rate"]], [["E", 3, "exposed"]], undefined, { E: equation });

test("the exports are the library's whole promise", () => {
  expect(Object.keys(numeric).sort().join(" ")).toBe(
    [
      "BaseOptimizer BaseSIR CompletionElement CompletionSystem CovidSIRD Laesa MlGridBenchMark NearestNeighbors",
      "NeuralTreeNet NeuralTreeNetClassifier NeuralTreeNetRegressor NeuralTreeNode ROC SGDOptimizer",
      "createFromTree divideBy gramSchmidt linearRegression minMax normalize qr scaleToPeak seededRandom silhouette",
      "streamingGramSchmidt streamingGramSchmidtUpdate streamingLinearRegression streamingLinearRegressionGramSchmidt",
      "streamingLinearRegressionGramSchmidtUpdate streamingLinearRegressionUpdate udr unitDirections",
      "voronoiEstimationFromLr",
    ].join(" "),
  );
});

test.each([
  ["-in**2", -4],
  ["in^E**2", 512],
  ["2e-1 * E / (in - 1)", 0.6],
  ["exp(log(E)) + sqrt(4) * cos(0) + sin(t)", 5],
])("the equation %s is %d", (equation, value) => {
  expect(model(equation).evalDiff().E).toBeCloseTo(value, 12);
});

test("a model's equations are LaTeX that can be typeset, and a source that is not known is drawn", () => {
  const rst = new numeric.CovidSIRD().toRst();
  expect(rst).toMatch(/\\frac\{dS\}\{dt\} = .*\\frac\{.*\\beta.*N/);
  expect(katex.renderToString(rst.slice(rst.indexOf("\\begin")))).toContain("β");
  expect(model("in * E").toDot()).toContain('"?" -> E [label="?"];');
});

test.each<[() => unknown, string]>([
  [() => numeric.gramSchmidt([[1, 2], [3]]), "matrix[1] has 1 entry, but must have 2"],
  [() => numeric.normalize([1, Number.NaN]), "x[1] must be a finite number"],
  [() => numeric.normalize([[1]]), "The axis of a matrix must be one of rows, columns"],
  [() => numeric.linearRegression([[1, 2]], [1]), "Column 1 is a combination of the earlier ones"],
  [
    () => numeric.streamingLinearRegression([[1, 2]], [1]),
    "2 features need at least as many observations, not 1",
  ],
  [() => numeric.createFromTree({} as never, 0), "k must be above 0, not 0"],
  [
    () => new numeric.NeuralTreeNet(1, false).gradient([1], 1, "input" as never),
    "must be one of weights, inputs",
  ],
  [() => new numeric.ROC([0, 2], [1, 2]), "labels[1] must be 0 or 1"],
  [() => new numeric.SGDOptimizer([1], { lrSchedule: "fast" as never }), "lrSchedule must be one of"],
  [() => new numeric.NearestNeighbors().nearest([1]), "call fit() first"],
  [() => new numeric.CompletionSystem(["a", "a"]), '"a" is repeated'],
  [() => new numeric.CompletionSystem(["a"]).testMetric([]), "call computeMetrics() first"],
  [() => model("pi * E"), '"pi" in "pi * E" is not a known name'],
  [() => model("2 E"), "is not a valid expression"],
  [() => model("E!"), '"!" has no meaning'],
  [() => model("E").R0(), "does not define R0"],
])("bad input %# names its cause", (call, cause) => {
  expect(call).toThrow(cause);
});

test("a tree turned into a net can be trained to a border that the tree could not draw", () => {
  const random = numeric.seededRandom(3);
  const X = Array.from({ length: 80 }, () => [2 * random() - 1, 2 * random() - 1]);
  const y = X.map(([across, up]) => Number(across + up > 0));
  const stump = {
    nFeatures: 2,
    left: [1, -1, -1],
    right: [2, -1, -1],
    feature: [0, -1, -1],
    threshold: [0, 0, 0],
    value: [
      [1, 1],
      [1, 0],
      [0, 1],
    ],
  };
  const classifier = new numeric.NeuralTreeNetClassifier(numeric.createFromTree(stump, 1, "compact"), {
    lr: 0.001,
    lrSchedule: "constant",
    maxIter: 60,
    random,
  });
  expect(classifier.score(X, y)).toBeLessThan(0.85);
  expect(classifier.fit(X, y).score(X, y)).toBeGreaterThan(0.93);
  expect(classifier.net.toDot()).toMatch(/x0 -> n0 \[label="-[\d.]+" color=red\]/);
});

test("a benchmark reads back what has not changed, scores clusters, and plots a series for each pair", () => {
  let fits = 0;
  const entry = {
    name: "halves",
    shortname: "h",
    model: () => ({ fit: () => fits++, predict: (X) => X.map(([value]) => value > 5) }),
  };
  const options = {
    cacheFile: project().path("cache.json"),
    repetition: 2,
    graphx: "Nrows",
    graphy: "silhouette",
  } as const;
  const benchmarkOf = (last: number) =>
    new numeric.MlGridBenchMark(
      "b",
      [{ name: "line", shortname: "l", X: [[0], [0], [9], [last]], noSplit: true }],
      options,
    );
  const [first, second] = [benchmarkOf(9), benchmarkOf(9)];
  expect([second.run([entry]), fits]).toEqual([first.run([entry]), 2]);
  expect(first.plots()).toEqual([
    {
      x: "Nrows",
      y: "silhouette",
      series: [
        {
          name: "h-l",
          points: [
            [4, 1],
            [4, 1],
          ],
        },
      ],
    },
  ]);
  benchmarkOf(8).run([entry]);
  expect(fits).toBe(4);
});

test("an element describes its metrics", () => {
  const system = new numeric.CompletionSystem(["actuel", "actualité", "actuellement"]);
  expect(system.find("actuellement")?.strMks()).toBe("-");
  expect(system.computeMetrics().find("actuellement")?.strMks()).toBe(`MKS=3 *=0 |'=2 *=6 |"=2.8 *=6`);
});

test("a library is loaded only by the part that needs it", async () => {
  const script = `import { createRequire } from "node:module"; import { gramSchmidt, qr } from "shedu/numeric";
    const loaded = () => ["ml-matrix", "mathjs"].filter((name) => Object.keys(createRequire(import.meta.url).cache).some((file) => file.includes(name)));
    gramSchmidt([[1]]); console.log(loaded()); qr([[1]]); console.log(loaded());`;
  expect(
    (await run(process.execPath, ["--input-type=module", "-e", script], { cwd: REPOSITORY })).stdout,
  ).toBe("[]\n[ 'ml-matrix' ]\n");
});
