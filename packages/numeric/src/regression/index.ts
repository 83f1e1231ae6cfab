/**
 * @module
 * Least squares, in one go or as observations arrive.
 */
export { linearRegression } from "./linear.js";
export {
  streamingLinearRegression,
  streamingLinearRegressionGramSchmidt,
  streamingLinearRegressionGramSchmidtUpdate,
  streamingLinearRegressionUpdate,
} from "./streaming.js";
