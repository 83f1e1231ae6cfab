/**
 * @module
 * Orthogonal bases: Gram-Schmidt, in one go or as observations arrive, and the QR decomposition.
 */
export { type GramSchmidtOptions, type GramSchmidtResult, gramSchmidt } from "./gram-schmidt.js";
export { qr, udr } from "./qr.js";
export { streamingGramSchmidt, streamingGramSchmidtUpdate } from "./streaming.js";
