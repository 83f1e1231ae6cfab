/**
 * @module
 * Stochastic gradient descent, with momentum, penalties and bounds.
 */
export { BaseOptimizer, type OptimizerOptions, type TrainOptions } from "./base.js";
export { SGDOptimizer, type SGDOptions } from "./sgd.js";
