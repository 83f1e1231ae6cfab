// What runs beside the code that is watched. It imports nothing else of Shedu.
export { type Access, ANSWERS, MARKER, REQUESTS } from "../protocol.js";
export { callersOf, isInstalled } from "./callers.js";
export { statOf } from "./stat-of.js";
export { watchEnvironment } from "./watch-environment.js";
export { watchFiles } from "./watch-files.js";
