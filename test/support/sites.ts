import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, inject, vi } from "vitest";
import { CLI, project, REPOSITORY, run, snapshot } from "./project.js";

/** Uses every standard node. */
export const FIXTURE = join(REPOSITORY, "test/browser/site");
export const MANUAL = join(REPOSITORY, "sites/docs");

const QUIET = { code: 0, stderr: "" };

/** One thread costs least, and other tests keep the other cores busy. */
const buildInto = (output: string, cache: string, source: string, builder: string) =>
  run(process.execPath, [CLI, "build", "-W", "-j", "1", "-b", builder, "-o", output, "--cache-dir", cache], {
    cwd: source,
  });

/** Builds a site, which must give no message, with no cache and into a folder that lasts for one test. */
export async function buildAnew(source: string, builder: string) {
  const { root } = project();
  const output = join(root, builder);
  expect(await buildInto(output, join(root, "cache"), source, builder)).toMatchObject(QUIET);
  return output;
}

/**
 * The output folder of a site of the repository, which must give no message. The first test that asks builds it, for
 * all the others, in any worker. The builders share a cache, so API pages and examples are made once.
 */
export async function buildQuietly(source: string, builder: string) {
  const site = join(inject("sharedFolder"), basename(source));
  const [output, result] = [join(site, builder), join(site, `${builder}.json`)];
  mkdirSync(site, { recursive: true });
  // Of workers that race, only one is told that it made the folder.
  if (mkdirSync(output, { recursive: true }))
    writeFileSync(result, JSON.stringify(await buildInto(output, join(site, "cache"), source, builder)));
  const outcome = await vi.waitFor(() => JSON.parse(readFileSync(result, "utf8")), { timeout: 300_000 });
  expect(outcome).toMatchObject(QUIET);
  return output;
}

/** The files of a folder, in the form in which `buildSite` gives them. */
export const filesIn = (folder: string) => ({
  files: Object.keys(snapshot(folder)),
  text: (path: string) => readFileSync(join(folder, path), "utf8"),
});
