import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect } from "vitest";
import { serveFolder } from "../support/browser.js";
import { CLI, run } from "../support/project.js";

/** Builds `./site`, which has every kind of node, once for a test file. */
export function useSite() {
  const folder = mkdtempSync(join(tmpdir(), "shedu-"));
  const output = join(folder, "html");
  beforeAll(async () => {
    const cwd = fileURLToPath(new URL("site", import.meta.url));
    const parameters = [CLI, "build", "-W", "-o", output, "--cache-dir", join(folder, "cache")];
    expect(await run(process.execPath, parameters, { cwd })).toMatchObject({ code: 0, stderr: "" });
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  const disk = `${pathToFileURL(output).href}/`;
  const served = () => serveFolder(output);
  const places = [
    { place: "over HTTP under /docs/", root: served },
    { place: "from disk", root: async () => disk },
  ];
  return { disk, served, places };
}
