import type { DecisionTree } from "shedu/numeric";

/** The counts of classes 0 and 1 among the rows that reach a node. */
const MIXED = [1, 1];
const CLASS_0 = [1, 0];
const CLASS_1 = [0, 1];

export const tree: DecisionTree = {
  nFeatures: 2,
  left: [1, -1, 3, -1, -1],
  right: [2, -1, 4, -1, -1],
  feature: [0, -1, 1, -1, -1],
  threshold: [-0.3, 0, -0.3, 0, 0],
  value: [MIXED, CLASS_0, MIXED, CLASS_0, CLASS_1],
};
