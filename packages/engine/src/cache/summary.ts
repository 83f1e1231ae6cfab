import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Fingerprint } from "../files/fingerprints.js";
import type { Run } from "../phases/run.js";
import { isExternal } from "../steps/inputs.js";
import { type Trace, whyStale } from "../steps/step.js";
import type { World } from "../steps/world.js";
import { MANIFEST } from "../write/manifest.js";

/**
 * A whole build, recorded as if it were one step. While it holds, the next build need not even load the records
 * of the steps. Its inputs are all that the steps read from outside the build.
 */
export interface Summary extends Trace {
  key: string;
  pageFiles: string[];
  pages: number;
  diagnostics: Diagnostic[];
  mustRerun: boolean;
  fingerprints: { sources: Fingerprint[]; outputs: Fingerprint[] };
}

export const fingerprintsOf = ({ files, staging }: World): Summary["fingerprints"] => ({
  sources: [...files.fingerprints.used.values()],
  outputs: [...staging.fingerprints.used.values()],
});

export function summarize({ world, reading, writing, pageFiles, diagnostics }: Run): Summary {
  const records = [...reading.records.values(), ...writing.records.values()];
  const hashes = new Map<string, string>();
  const outputs = new Map([[MANIFEST, world.staging.fingerprints.hash(MANIFEST)]]);
  for (const record of records) {
    for (const [key, hash] of record.inputs) {
      // Steps that saw one file differently cannot all be right.
      if (isExternal(key)) hashes.set(key, (hashes.get(key) ?? hash) === hash ? hash : "uncertain");
    }
    for (const [path, hash] of record.outputs) outputs.set(path, hash);
  }
  return {
    key: world.project.key,
    pageFiles,
    pages: world.trees.size,
    inputs: [...hashes],
    outputs: [...outputs],
    diagnostics: [...diagnostics, ...records.flatMap((record) => record.diagnostics)],
    mustRerun: diagnostics.length > 0 || records.some(({ rerun }) => rerun),
    fingerprints: fingerprintsOf(world),
  };
}

export function holds(summary: Summary, world: World, pageFiles: string[]): boolean {
  const isSameSite =
    summary.key === world.project.key && summary.pageFiles.join("\0") === pageFiles.join("\0");
  return isSameSite && !summary.mustRerun && !whyStale(summary, world);
}
