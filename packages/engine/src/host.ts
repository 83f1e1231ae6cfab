// What a program needs to run the engine. Plugins see only `index.ts`.
export { cleanCache, cleanOutput } from "./clean.js";
export { now } from "./clock.js";
export type { Dependencies } from "./dependencies.js";
export type { Message } from "./diagnostics/to-message.js";
export { Engine, type Outcome } from "./engine.js";
export { BuildFault, messageOf, UsageFault } from "./faults.js";
export { writeAtomically } from "./files/atomic.js";
export { boundaryOf, contains, realPath } from "./files/boundary.js";
export { checkFolders } from "./files/check-folders.js";
export { decode } from "./files/decode.js";
export { hashOf, hashValue } from "./files/hash.js";
export type { Redone } from "./phases/ledger.js";
export type { BuildProgress } from "./phases/run.js";
export { serve } from "./pool/serve.js";
export type { Profile } from "./profile.js";
export type { Project } from "./project.js";
export { MANIFEST } from "./write/manifest.js";
export { removeIfEmpty } from "./write/remove-files.js";
