import { join } from "node:path";
import { expect } from "vitest";
import { CLI, project, REPOSITORY, run } from "./project.js";

/** Uses every standard node. */
export const FIXTURE = join(REPOSITORY, "test/browser/site");
export const MANUAL = join(REPOSITORY, "sites/docs");

/** Builds a site of the repository, which must give no message, into a folder that lasts for one test. */
export async function buildQuietly(source: string, builder: string) {
  const { root } = project();
  const output = join(root, builder);
  const parameters = [CLI, "build", "-W", "-b", builder, "-o", output, "--cache-dir", join(root, "cache")];
  expect(await run(process.execPath, parameters, { cwd: source })).toMatchObject({ code: 0, stderr: "" });
  return output;
}
