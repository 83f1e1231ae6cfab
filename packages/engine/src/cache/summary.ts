import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Fingerprint } from "../files/fingerprints.js";
import type { Listing } from "../phases/init.js";
import type { Run } from "../phases/run.js";
import { type Input, isExternal, parseInputKey } from "../steps/inputs.js";
import type { World } from "../steps/world.js";
import { MANIFEST } from "../write/manifest.js";

/**
 * A whole build, recorded as if it were one step: all that the steps read from outside the build, and all that they
 * wrote. While it holds, the next build need not even load the records of the steps.
 */
export interface Summary extends Listing {
  key: string;
  pages: number;
  /** Those that had just changed come first, since they are the likeliest to change again. */
  sources: Fingerprint[];
  outputs: Fingerprint[];
  /** The inputs that are not the contents of files. */
  inputs: Input[];
  ambient: Input[];
  diagnostics: Diagnostic[];
  mustRerun: boolean;
}

export function summarize(
  { world, reading, writing, pageFiles, links, diagnostics }: Run,
  ambient: Input[],
): Summary {
  const records = [...reading.records.values(), ...writing.records.values()];
  const [sources, outputs] = [world.files.fingerprints, world.staging.fingerprints];
  const read = new Map<string, string>();
  const written = new Map([[MANIFEST, outputs.hash(MANIFEST)]]);
  for (const record of records) {
    for (const [key, hash] of record.inputs) {
      // Steps that saw one file differently cannot all be right.
      if (isExternal(key)) read.set(key, (read.get(key) ?? hash) === hash ? hash : "uncertain");
    }
    for (const [path, hash] of record.outputs) written.set(path, hash);
  }
  const [changed, unchanged, inputs]: [Fingerprint[], Fingerprint[], Input[]] = [[], [], []];
  read.forEach((hash, key) => {
    const [kind, path] = parseInputKey(key);
    if (kind !== "file") inputs.push([key, hash]);
    else (sources.news.has(path) ? changed : unchanged).push(sources.of(path, hash));
  });
  return {
    key: world.project.key,
    pageFiles,
    links,
    pages: world.trees.size,
    sources: [...changed, ...unchanged],
    outputs: Array.from(written, ([path, hash]) => outputs.of(path, hash)),
    inputs,
    ambient,
    diagnostics: [...diagnostics, ...records.flatMap((record) => record.diagnostics)],
    mustRerun: diagnostics.length > 0 || records.some(({ rerun }) => rerun),
  };
}

export function holds(summary: Summary, world: World, { pageFiles, links }: Listing): boolean {
  return (
    summary.key === world.project.key &&
    !summary.mustRerun &&
    summary.pageFiles.join("\0") === pageFiles.join("\0") &&
    summary.links.join("\0") === links.join("\0") &&
    world.files.fingerprints.match(summary.sources) &&
    [...summary.inputs, ...summary.ambient].every(([key, hash]) => world.hash(key) === hash) &&
    world.staging.fingerprints.match(summary.outputs)
  );
}

/** The same summary with what `stat` says now, if files were touched and not changed. That spares reading them again. */
export function refreshed(summary: Summary, { files, staging }: World): Summary | undefined {
  if (files.fingerprints.news.size + staging.fingerprints.news.size === 0) return undefined;
  return {
    ...summary,
    sources: summary.sources.map(([path, , hash]) => files.fingerprints.of(path, hash)),
    outputs: summary.outputs.map(([path, , hash]) => staging.fingerprints.of(path, hash)),
  };
}
