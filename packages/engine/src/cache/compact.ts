import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { statOf } from "../files/fingerprints.js";
import { type BlobReference, Blobs, PACK_SUFFIX } from "./blobs.js";

const MOST_PACKS = 24;

/**
 * Moves the live blobs out of packs that are mostly dead, and out of the smallest when there are many, so that
 * the cache stays within twice its live size. The references are updated in place. Returns whether any was.
 */
export function compact(folder: string, live: readonly BlobReference[]): boolean {
  const liveBytes = new Map<string, number>();
  for (const [pack, , length] of live) liveBytes.set(pack, (liveBytes.get(pack) ?? 0) + length);
  const packs = [...liveBytes].sort(([, left], [, right]) => right - left);
  const isSparse = (pack: string, bytes: number): boolean =>
    bytes * 2 < (statOf(join(folder, pack))?.size ?? 0);
  const doomed = new Set(
    packs.flatMap(([pack, bytes], rank) =>
      isSparse(pack, bytes) || (packs.length > MOST_PACKS && rank >= MOST_PACKS / 3) ? pack : [],
    ),
  );
  const blobs = new Blobs(folder);
  try {
    for (const reference of live.filter(([pack]) => doomed.has(pack))) {
      const moved = blobs.put(blobs.get(reference));
      blobs.flush();
      Object.assign(reference, moved);
    }
  } finally {
    blobs.close();
  }
  return doomed.size > 0;
}

/** Deletes packs that nothing refers to, and what an interrupted build left. */
export function sweep(folder: string, live: readonly BlobReference[]): void {
  const used = new Set(live.map(([pack]) => pack));
  for (const name of readdirSync(folder)) {
    if ((name.endsWith(PACK_SUFFIX) || name.endsWith(".tmp")) && !used.has(name))
      rmSync(join(folder, name), { force: true });
  }
}
