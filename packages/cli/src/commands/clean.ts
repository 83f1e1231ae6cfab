import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { checkFolders, cleanCache, cleanOutput, MANIFEST, removeIfEmpty } from "@shedu/engine/host";
import { COMPILED_CONFIG } from "../config/compiled.js";
import { type BuildOptions, targetOf } from "../options.js";

/** Deletes the cache, and what Shedu wrote in the output folder or, if none is named, in every one under `_build`. */
export async function clean(options: Pick<BuildOptions, "source" | "output" | "cacheDir">): Promise<string> {
  const target = targetOf(options);
  checkFolders(target);
  const builds = join(target.source, "_build");
  const everyOutput = existsSync(builds) ? readdirSync(builds).map((name) => join(builds, name)) : [];
  const outputs = options.output === undefined ? everyOutput : [target.output];
  let removed = 0;
  for (const output of outputs) if (existsSync(join(output, MANIFEST))) removed += await cleanOutput(output);
  rmSync(join(target.cache, COMPILED_CONFIG), { force: true });
  await cleanCache(target.cache);
  removeIfEmpty(builds);
  return `Removed ${removed} output file${removed === 1 ? "" : "s"} and the cache.`;
}
