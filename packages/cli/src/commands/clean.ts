import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { checkFolders, cleanCache, cleanOutput, MANIFEST, removeIfEmpty } from "@shedu/engine/host";
import { COMPILED_CONFIG } from "../config/compiled.js";
import { editionCaches } from "../editions/editions.js";
import { keepTranslations } from "../editions/subfolders.js";
import { type BuildOptions, targetOf } from "../options.js";

const entriesOf = (folder: string): string[] =>
  existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : [];

/** Deletes the cache, and what Shedu wrote in the output folder or, if none is named, in every one under `_build`. */
export async function clean(options: Pick<BuildOptions, "source" | "output" | "cacheDir">): Promise<string> {
  const target = targetOf(options);
  checkFolders(target);
  const builds = join(target.source, "_build");
  const outputs = options.output === undefined ? entriesOf(builds) : [target.output];
  let removed = 0;
  for (const output of outputs) {
    removed += await keepTranslations(output, []);
    if (existsSync(join(output, MANIFEST))) removed += await cleanOutput(output);
  }
  for (const cache of entriesOf(editionCaches(target))) await cleanCache(cache);
  removeIfEmpty(editionCaches(target));
  rmSync(join(target.cache, COMPILED_CONFIG), { force: true });
  await cleanCache(target.cache);
  removeIfEmpty(builds);
  return `Removed ${removed} output file${removed === 1 ? "" : "s"} and the cache.`;
}
