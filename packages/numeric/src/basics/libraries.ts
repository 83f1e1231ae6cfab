import { createRequire } from "node:module";
import type * as MathJs from "mathjs";
import type * as MlMatrix from "ml-matrix";

// Required on first use, so that only the functions that need a library wait for it, and they stay synchronous.
const load = createRequire(import.meta.url);

export const mlMatrix = (): typeof MlMatrix => load("#shipped/ml-matrix");

/** The one-file build, which loads several times faster than the thousand files of the other. */
export const mathJs = (): typeof MathJs => load("#shipped/mathjs/lib/browser/math.js");
