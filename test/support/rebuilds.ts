import { join } from "node:path";
import { build } from "shedu";
import { expect } from "vitest";
import { type Files, type Project, snapshot } from "./project.js";

/** Applies changes and rebuilds, checks the result against a clean build, and says which pages were redone. */
export async function rebuild(site: Project, changes: Files = {}) {
  site.write(changes);
  const result = await build({ source: site.source });
  const clean = await build({
    source: site.source,
    output: join(site.root, "clean"),
    cacheDir: join(site.root, "clean-cache"),
    fresh: true,
  });
  expect(snapshot(result.output)).toEqual(snapshot(clean.output));
  expect([result.exitCode, result.messages]).toEqual([clean.exitCode, clean.messages]);
  const redone = (wanted: string) =>
    result.redone.flatMap(({ phase, page }) => (phase === wanted && page ? page : []));
  return { ...result, read: redone("read"), rendered: redone("write") };
}
