export { fingerprintOf } from "./fingerprint.js";
export { link } from "./link.js";
export { tryInRealm } from "./try-in-realm.js";
