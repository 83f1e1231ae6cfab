// How each `op` of the reference files is run. Each returns at least what its cases expect.
import * as numeric from "shedu/numeric";
import { expect } from "vitest";
import { formatG } from "../src/basics/format.js";
import { splitSizes } from "../src/benchmark/trial.js";
import { dot, expectClose, identity, multiply, transpose } from "./close.js";

/** Feeds the recorded indexes, each of them below `count`. */
function replay(draws: number[], count: number) {
  let next = 0;
  return () => (draws[next++] + 0.5) / count;
}

const squares = (values: number[]) => dot(values, values);
const scalarIfSingle = (values: number[], like: unknown) => (Array.isArray(like) ? values : values[0]);

/** Checks that every way gives what is expected, and returns the first. */
function all(ways: Array<() => unknown>, { expected, tolerance }) {
  for (const way of ways)
    expected.error ? expect(way).toThrow(RangeError) : expectClose(way(), expected, tolerance);
  return ways[0]();
}

function modelOf({ model: { name, p, q, c, eq }, values = {} }) {
  const model =
    name === "CovidSIRD"
      ? new numeric.CovidSIRD()
      : Object.assign(new numeric.BaseSIR(p, q, c, eq), { name });
  model.update({
    ...Object.fromEntries([...p, ...q, ...(c ?? [])].filter(([, value]) => value !== null)),
    ...values,
  });
  return model;
}

const TEST_MODELS = {
  "least squares": (X, Y) => {
    const beta = numeric.linearRegression(X, Y);
    return (x) => dot(x, beta);
  },
  mean: (_, Y) => () => Y.reduce((sum, value) => sum + value) / Y.length,
};

function testModel(name: string) {
  let predict: (x: number[]) => number;
  return {
    fit(X, Y) {
      predict = TEST_MODELS[name](X, Y);
    },
    score: (X, Y) =>
      1 -
      squares(X.map((x, row) => Y[row] - predict(x))) / squares(Y.map((y) => y - TEST_MODELS.mean(X, Y)())),
  };
}

/** The sum of the magnitudes of the residuals of all the equations. */
function voronoiObjective({ L, B, C, D, cl = 0 }, points: number[][]) {
  let total = C ? Math.abs(dot(C, points[cl]) - D) : 0;
  for (const [first, second] of L.flatMap((_, i) => L.flatMap((_, j) => (i < j ? [[i, j]] : [])))) {
    const difference = L[first].map((value, axis) => value - L[second][axis]);
    const size = Math.hypot(...difference);
    const normal = difference.map((value) => value / size);
    const segment = points[first].map((value, axis) => value - points[second][axis]);
    total += Math.abs(
      dot(normal, points[first]) + dot(normal, points[second]) + (2 * (B[first] - B[second])) / size,
    );
    for (const [axis, value] of segment.entries())
      total += Math.abs(value - normal[axis] * dot(normal, segment));
  }
  return total;
}

/** The text after `= ` is only an illustration. */
export const withoutLatex = (rst: string) => rst.replace(/(?<=\{dt\} = ).*?( \\\\)?$/gm, "…$1");

export const OPERATIONS = {
  gramSchmidt: ({ matrix, ...options }) => numeric.gramSchmidt(matrix, options),
  udr: ({ matrix }) => numeric.udr(matrix),
  qr({ matrix }) {
    const { Q, R } = numeric.qr(matrix);
    const exact = { rtol: 1e-12, atol: 1e-12 };
    expectClose([multiply(transpose(Q), Q), multiply(Q, R)], [identity(R.length), matrix], exact);
    const propertiesOnly = R.every(
      (row, index) => row[index] >= 0 && row.slice(0, index).every((value) => value === 0),
    );
    return { Q, R, propertiesOnly, shapeQ: [Q.length, Q[0].length], shapeR: [R.length, R[0].length] };
  },

  normalize: ({ x, norm, axis }) => numeric.normalize(x, norm, axis),
  minMax: ({ x, range, axis }) => numeric.minMax(x, range, axis),
  scaleToPeak: ({ x, peak, axis }) => numeric.scaleToPeak(x, peak, axis),
  divideBy: ({ x, divisors, axis }) => numeric.divideBy(x, divisors, axis),
  unitDirections: ({ a, b }) => numeric.unitDirections(a, b),

  linearRegression: ({ X, y, algos = ["normal"] }, reference) =>
    all(
      algos.map((algo) => () => numeric.linearRegression(X, y, algo)),
      reference,
    ),
  streamingGramSchmidt: ({ matrix, start }) => [...numeric.streamingGramSchmidt(matrix, start)],
  streamingLinearRegression: ({ X, y, start }, reference) =>
    all(
      [numeric.streamingLinearRegression, numeric.streamingLinearRegressionGramSchmidt].map(
        (stream) => () => [...stream(X, y, start)],
      ),
      reference,
    ),
  streamingGramSchmidtUpdate(input) {
    const state = structuredClone(input);
    numeric.streamingGramSchmidtUpdate(input.x, state.P);
    return state;
  },
  streamingLinearRegressionUpdate(input) {
    const state = structuredClone(input);
    numeric.streamingLinearRegressionUpdate(input.x, input.y, state.G, state.beta);
    return state;
  },
  streamingLinearRegressionGramSchmidtUpdate(input) {
    const state = structuredClone(input);
    numeric.streamingLinearRegressionGramSchmidtUpdate(input.x, input.y, state.c, state.P, state.beta);
    return state;
  },

  roc({ labels, scores, weights, nb, confusionAt = [], intersectAt = [] }) {
    const roc = new numeric.ROC(labels, scores, weights);
    return {
      auc: roc.auc(),
      precision: roc.precision(),
      ...Object.fromEntries(
        (["SKROC", "ROC", "PROBSCORE", "RECPREC", "ERRREC"] as const).map((kind) => [
          kind,
          roc.curve(kind, nb),
        ]),
      ),
      confusion: confusionAt.map((threshold) => roc.confusion(threshold)),
      intersect: intersectAt.map((rate) => roc.intersect(rate)),
    };
  },
  rocBootstrap({ labels, scores, weights, bootstrap, confidence, x, draws }) {
    const roc = new numeric.ROC(labels, scores, weights);
    const options = () => ({
      bootstrap,
      confidence,
      random: replay(draws, (weights?.filter(Boolean) ?? scores).length),
    });
    return {
      aucInterval: roc.aucInterval(options()),
      intersectInterval: x === undefined ? undefined : roc.intersectInterval(x, options()),
    };
  },

  voronoi(input) {
    const { L, B, ...options } = input;
    const result = numeric.voronoiEstimationFromLr(L, B, { ...options, warn() {} });
    return { ...result, sumAbsResiduals: voronoiObjective(input, result.points) };
  },

  kneighbors({ points, queries, k }, reference) {
    const laesas = [1, 2, 5, 100].map(
      (pivots) => new numeric.Laesa(pivots, { random: numeric.seededRandom(pivots) }),
    );
    return all(
      [new numeric.NearestNeighbors(), ...laesas].map(
        (finder) => () => finder.fit(points).kneighbors(queries, k),
      ),
      reference,
    );
  },

  node({ weights, bias, activation, x, y }) {
    const node = new numeric.NeuralTreeNode(weights, { bias, activation });
    return {
      output: scalarIfSingle(node.predict(x), weights[0]),
      loss: node.loss(x, y),
      gradient: node.gradient(x, y),
      gradientInputs: node.gradient(x, y, "inputs"),
    };
  },
  net({ dim, nodes, x, y }) {
    const net = new numeric.NeuralTreeNet(dim);
    for (const { weights, inputs, ...options } of nodes)
      net.append(new numeric.NeuralTreeNode(weights, options), inputs);
    return {
      slots: net.predict(x),
      trainingWeights: net.trainingWeights,
      loss: net.loss(x, y),
      gradient: net.gradient(x, y),
      gradientInputs: net.gradient(x, y, "inputs"),
    };
  },
  fromTree({ tree, k, arch, X }) {
    const net = numeric.createFromTree(tree, k, arch);
    const shape = {
      nodeCount: net.nodes.length,
      slotCount: net.slotCount,
      trainingWeights: net.trainingWeights,
    };
    if (!Array.isArray(tree.value.at(-1)))
      return { ...shape, values: new numeric.NeuralTreeNetRegressor(net).predict(X) };
    const classifier = new numeric.NeuralTreeNetClassifier(net);
    return { ...shape, proba: classifier.predictProba(X), labels: classifier.predict(X) };
  },

  gridBenchmark: ({ datasets, models, repetition }) =>
    new numeric.MlGridBenchMark("reference", datasets, { repetition }).run(
      models.map((entry) => ({ ...entry, model: () => testModel(entry.name) })),
    ),
  silhouette: ({ X, labels }) => numeric.silhouette(X, labels),
  splitSizes: ({ n, ...shares }) => n.map((rows) => splitSizes(rows, shares)),

  formatG: ({ values, precisions }) =>
    values.map((value) => precisions.map((digits) => formatG(value, digits))),
  sgdSteps({ coef, options, steps }) {
    const optimizer = new numeric.SGDOptimizer(coef, options);
    return steps.map(({ grad, iterationEnds }) => {
      if (grad) optimizer.updateCoef(optimizer.regularizeGradient(grad));
      else optimizer.iterationEnds(iterationEnds);
      return { ...optimizer };
    });
  },
  sgdTrain({ coef, options, train, X, y, draws }) {
    const optimizer = new numeric.SGDOptimizer(coef, options);
    const lines: string[] = [];
    const loss = optimizer.train(
      X,
      y,
      (current) => squares(X.map((x, row) => dot(x, current) - y[row])),
      (current, x, target: number) => x.map((value) => 0.1 * value * (dot(x, current) - target)),
      { ...train, random: replay(draws, X.length), verbose: (line) => lines.push(line) },
    );
    return { coef: optimizer.coef, loss, epochs: optimizer.epochs, losses: optimizer.losses, lines };
  },

  model(input, { expected }) {
    const { n, t, keepLast = n } = input;
    const model = modelOf(input);
    const signsOf = (quantity: string) =>
      Object.fromEntries(model.names.map((name) => [name, model.eqsign(quantity, name)]));
    const before = {
      ...{
        names: model.names,
        vectNames: model.vectNames,
        vect: model.vect(t),
        vectWithDerivatives: model.vect(t, true),
        evalDiff: model.evalDiff(t),
      },
      R0: "R0" in expected ? model.R0() : undefined,
      eqsign: Object.fromEntries(model.quantityNames.map((quantity) => [quantity, signsOf(quantity)])),
      ...{
        edges: model.enumerateEdges(),
        dot: model.toDot(),
        dotVerboseFull: model.toDot(true, true),
        rst: withoutLatex(model.toRst()),
      },
    };
    const { values, derivatives } = model.iterate2array(n, t);
    return {
      ...before,
      iterateValues: values.slice(-keepLast),
      iterateDerivatives: derivatives.slice(-keepLast),
      stateAfter: model.Q.map(([, value]) => value),
    };
  },
  predict: (input) => modelOf(input).predict(input.X, input.t),
  fit(input) {
    const { X, y, t, options, draws } = input;
    const model = modelOf(input);
    const before = {
      predict: model.predict(X, t),
      score: model.score(X, y, t),
      scoreL1: model.scoreL1(X, y, t),
    };
    model.fit(X, y, { ...options, t, random: replay(draws, X.length) });
    return { ...before, fitted: model.paramsDict, scoreAfterFit: model.score(X, y, t) };
  },

  completion({ elements, delta, queries = [] }) {
    const system = new numeric.CompletionSystem(elements).computeMetrics(delta);
    return {
      elements: system.items().map(([, element]) => element),
      queries: system.enumerateTestMetric(queries).map((row) => ({ ...row, found: row.element !== null })),
      testMetric: system.testMetric(queries),
    };
  },
};
