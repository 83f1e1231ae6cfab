/**
 * @module
 * Small neural networks, and decision trees turned into networks that can be trained further.
 */
export type { Activation } from "./activations.js";
export { NeuralTreeNetClassifier, NeuralTreeNetRegressor } from "./estimators.js";
export { createFromTree, type DecisionTree } from "./from-tree.js";
export { type NetFitOptions, NeuralTreeNet } from "./net.js";
export { NeuralTreeNode, type NodeOptions } from "./node.js";
