import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject } from "vitest";
import { CLI, project, REPOSITORY, run, snapshot } from "./project.js";

/** Uses every standard node. */
export const FIXTURE = join(REPOSITORY, "test/browser/site");
export const MANUAL = join(REPOSITORY, "sites/docs");

/** Builds a site of the repository, which must give no message, into a folder that lasts for one test. */
export async function buildQuietly(source: string, builder: string) {
  const { root } = project();
  const output = join(root, builder);
  // The manual's API pages and examples take a while, and are the same for every builder.
  const cache = join(source === MANUAL ? inject("sharedFolder") : root, "cache");
  const parameters = [CLI, "build", "-W", "-b", builder, "-o", output, "--cache-dir", cache];
  expect(await run(process.execPath, parameters, { cwd: source })).toMatchObject({ code: 0, stderr: "" });
  return output;
}

/** The files of a folder, in the form in which `buildSite` gives them. */
export const filesIn = (folder: string) => ({
  files: Object.keys(snapshot(folder)),
  text: (path: string) => readFileSync(join(folder, path), "utf8"),
});
