export { type Answer, request } from "./request.js";
export { Trail } from "./trail.js";
