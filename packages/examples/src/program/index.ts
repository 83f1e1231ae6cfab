export { fingerprintOf } from "./fingerprint.js";
export { Linker } from "./link.js";
export { tryInRealm } from "./try-in-realm.js";
