import { at, range, type Vector } from "../basics/arrays.js";
import { checkChoice, checkNumber, checkVector, ensure } from "../basics/checks.js";
import { NeuralTreeNet } from "./net.js";
import { NeuralTreeNode } from "./node.js";

/** A binary tree as parallel arrays. Node 0 is the root, and parents come before their children. */
export interface DecisionTree {
  /** How many entries an input has. */
  nFeatures: number;
  /** Where `x[feature] <= threshold` leads, or −1 at a leaf. */
  left: Vector;
  /** Where other inputs go, or −1 at a leaf. */
  right: Vector;
  /** The entry that each node tests. A leaf's is not used. */
  feature: Vector;
  /** What each node compares it with. */
  threshold: Vector;
  /** At each leaf, the counts of the two classes, or a number to predict. */
  value: ReadonlyArray<number | Vector>;
}

interface Shape {
  splits: number[];
  leaves: number[];
  /** Absent for a regressor. */
  classOf?(leaf: number): number;
}

function shapeOf({ left, right, feature, threshold, value, nFeatures }: DecisionTree): Shape {
  for (const [name, values] of Object.entries({ left, right, feature, threshold }))
    checkVector(name, values, value.length);
  const splits = range(left.length).filter((node) => left[node] !== -1);
  const leaves = range(left.length).filter((node) => left[node] === -1);
  ensure(splits.length > 0, "The tree has no split");
  for (const split of splits) {
    for (const child of [at(left, split), at(right, split)])
      checkNumber(`A child of node ${split}`, child, {
        integer: true,
        least: split + 1,
        most: left.length - 1,
      });
    checkNumber(`feature[${split}]`, at(feature, split), { integer: true, least: 0, most: nFeatures - 1 });
  }
  ensure(
    new Set(splits.flatMap((split) => [left[split], right[split]])).size === 2 * splits.length &&
      leaves.length === splits.length + 1,
    "Every node but the root must have one parent",
  );
  if (leaves.every((leaf) => typeof value[leaf] === "number")) return { splits, leaves };
  const countsAt = (leaf: number): Vector => [at(value, leaf)].flat();
  for (const leaf of leaves) checkVector(`Only two classes are supported: value[${leaf}]`, countsAt(leaf), 2);
  return { splits, leaves, classOf: (leaf) => Number(at(countsAt(leaf), 1) > at(countsAt(leaf), 0)) };
}

/** The test of a split, which is near 1 for points that go left. */
function testOf(tree: DecisionTree, split: number, k: number): { weights: number[]; bias: number } {
  return {
    weights: range(tree.nFeatures).map((feature) => (feature === tree.feature[split] ? -k : 0)),
    bias: k * at(tree.threshold, split),
  };
}

function oneNodeEach(
  net: NeuralTreeNet,
  tree: DecisionTree,
  { splits, leaves, classOf }: Shape,
  k: number,
): void {
  ensure(classOf, 'The architecture "one" is only for classifiers. Use "compact".');
  const add = (
    tag: string,
    weights: Vector,
    bias: number,
    inputs: Vector,
    activation: "sigmoid4" | "identity" = "sigmoid4",
  ): number => at(net.append(new NeuralTreeNode(weights, { bias, activation, tag }), inputs), 0);
  /** The slot that is near 1 for points that reach a node of the tree. */
  const gates: number[] = [];
  for (const split of splits) {
    const { weights, bias } = testOf(tree, split, k);
    const test = add(`test ${split}`, weights, bias, range(tree.nFeatures));
    const [left, right] = [at(tree.left, split), at(tree.right, split)];
    gates[left] = split === 0 ? test : add(`gate ${left}`, [k, k], -1.5 * k, [at(gates, split), test]);
    gates[right] =
      split === 0
        ? add(`gate ${right}`, [-1], 1, [test], "identity")
        : add(`gate ${right}`, [k, -k], -0.25 * k, [at(gates, split), test]);
  }
  const ordered = leaves.toSorted((left, right) => classOf(left) - classOf(right));
  const rows = [0, 1].map((label) => ordered.map((leaf) => (classOf(leaf) === label ? k : 0)));
  net.append(
    new NeuralTreeNode(rows, { bias: (-k * leaves.length) / 2, activation: "softmax4", tag: "classes" }),
    ordered.map((leaf) => at(gates, leaf)),
  );
}

function threeLayers(
  net: NeuralTreeNet,
  tree: DecisionTree,
  { splits, leaves, classOf }: Shape,
  k: number,
): void {
  const tests = splits.map((split) => testOf(tree, split, k));
  const first = new NeuralTreeNode(
    tests.map(({ weights }) => weights),
    { bias: tests.map(({ bias }) => bias), activation: "sigmoid4", tag: "tests" },
  );

  /** For each node of the tree, k at the splits where its path goes left, and −k where it goes right. */
  const paths = [splits.map(() => 0)];
  for (const [index, split] of splits.entries()) {
    paths[at(tree.left, split)] = at(paths, split).with(index, k);
    paths[at(tree.right, split)] = at(paths, split).with(index, -k);
  }
  const rows = leaves.map((leaf) => at(paths, leaf));
  const second = new NeuralTreeNode(rows, {
    bias: rows.map((row) => k * (0.5 - row.filter((turn) => turn > 0).length)),
    activation: "sigmoid4",
    tag: "leaves",
  });

  const third = classOf
    ? new NeuralTreeNode(
        [0, 1].map((label) => leaves.map((leaf) => (classOf(leaf) === label ? k : -k))),
        { bias: 0, activation: "softmax4", tag: "classes" },
      )
    : new NeuralTreeNode(
        leaves.map((leaf) => Number(tree.value[leaf])),
        { bias: 0, activation: "identity", tag: "value" },
      );
  net.append(third, net.append(second, net.append(first, range(tree.nFeatures))));
}

/**
 * Turns a decision tree into a net that makes nearly the same predictions, and that gradient descent can then improve.
 * @param tree - A regressor, or a classifier of two classes.
 * @param k - How sharp its tests are. As this grows, the net agrees with the tree everywhere but on the thresholds.
 * @param arch - `one` has a node for each test and each gate, and is only for classifiers. `compact` has three layers.
 */
export function createFromTree(tree: DecisionTree, k = 1, arch: "one" | "compact" = "one"): NeuralTreeNet {
  checkNumber("k", k);
  ensure(k > 0, `k must be above 0, not ${k}`);
  checkChoice("arch", arch, ["one", "compact"]);
  const net = new NeuralTreeNet(tree.nFeatures);
  (arch === "one" ? oneNodeEach : threeLayers)(net, tree, shapeOf(tree), k);
  return net;
}
