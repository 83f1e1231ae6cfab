import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { storageOf } from "./cache/cache.js";
import { sweep } from "./cache/compact.js";
import { withLock } from "./cache/lock.js";
import { SHELF_FILES } from "./cache/shelf.js";
import { statOf } from "./files/fingerprints.js";
import { MANIFEST, readManifest } from "./write/manifest.js";
import { removeFiles, removeIfEmpty, removeStaging } from "./write/remove-files.js";

/** Deletes what Shedu wrote in an output folder, and nothing else. Returns how many files that was. */
export async function cleanOutput(output: string): Promise<number> {
  if (!statOf(output)?.isDirectory()) return 0;
  const removed = await withLock(output, async () => {
    const files = removeFiles(output, readManifest(output) ?? []);
    removeStaging(output);
    rmSync(join(output, MANIFEST), { force: true });
    return files.length;
  });
  removeIfEmpty(output);
  return removed;
}

/** Deletes the engine's cache, and nothing else that its folder holds. */
export async function cleanCache(cache: string): Promise<void> {
  if (!statOf(cache)?.isDirectory()) return;
  await withLock(cache, async () => {
    rmSync(storageOf({ cache }), { recursive: true, force: true });
    for (const entry of readdirSync(cache, { withFileTypes: true })) {
      if (!entry.isDirectory() || !/^(read$|write-)/.test(entry.name)) continue;
      const shelf = join(cache, entry.name);
      for (const name of Object.values(SHELF_FILES)) rmSync(join(shelf, name), { force: true });
      sweep(shelf, []);
      removeIfEmpty(shelf);
    }
  });
  removeIfEmpty(cache);
}
