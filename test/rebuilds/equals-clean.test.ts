import { rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { type BuildResult, build, watch } from "shedu";
import { expect, test } from "vitest";
import { BUILDERS } from "../support/builders.js";
import { manyPages, type Project, project, snapshot } from "../support/project.js";
import { type Edit, edit, site } from "./edits.js";

// For a longer search: REBUILD_SEED=7 REBUILD_RUNS=20 multiplies the runs by twenty.
const seed = Number(process.env.REBUILD_SEED ?? 1);
const scale = Number(process.env.REBUILD_RUNS ?? 1);

const outcome = ({ exitCode, messages, output }: BuildResult) => ({
  exitCode,
  messages: messages.map(({ file, line, column, fatal, reason, ruleId, related }) => ({
    file,
    line,
    column,
    fatal,
    reason,
    ruleId,
    related,
  })),
  files: snapshot(output),
});

const history = fc.array(fc.array(edit, { minLength: 1, maxLength: 2 }), { minLength: 7, maxLength: 7 });

function apply(edits: Edit[], current: Map<string, string>, { write }: Project) {
  for (const change of edits) {
    const changes = change(current);
    write(changes);
    for (const [path, content] of Object.entries(changes))
      typeof content === "string" ? current.set(path, content) : current.delete(path);
  }
}

async function buildClean({ source, root }: Project, builder: string) {
  const scratch = join(root, "clean");
  rmSync(scratch, { recursive: true, force: true });
  const clean = await build({
    source,
    jobs: 1,
    builder,
    output: join(scratch, "output"),
    cacheDir: join(scratch, "cache"),
  });
  expect(clean.pages).toBeGreaterThan(0);
  return clean;
}

test.each([
  { threads: "one thread", jobs: 1, filler: {}, runs: 14 },
  { threads: "several threads", jobs: 3, filler: manyPages(72), runs: 2 },
])(
  "after any edits, a rebuild on $threads equals a clean build",
  { timeout: 600_000 * scale },
  async ({ jobs, filler, runs }) => {
    const builder = fc.oneof(fc.constant("html"), fc.constantFrom(...BUILDERS, "spelling", "linkcheck"));
    let reused = 0;
    const property = fc.asyncProperty(site, history, builder, async (files, rounds, builder) => {
      const folder = project({ ...filler, ...files });
      const current = new Map(Object.entries(files));
      await build({ source: folder.source, jobs, builder });
      for (const edits of rounds) {
        apply(edits, current, folder);
        const rebuilt = await build({ source: folder.source, jobs, builder });
        const clean = await buildClean(folder, builder);
        expect(outcome(rebuilt)).toEqual(outcome(clean));
        reused += clean.redone.length - rebuilt.redone.length;
      }
    });
    await fc.assert(property, { seed, numRuns: runs * scale, endOnFailure: true });
    expect(reused).toBeGreaterThan(runs * 20);
  },
);

test("after any edits, a preview comes to equal a clean build", { timeout: 600_000 * scale }, async () => {
  const property = fc.asyncProperty(site, history, async (files, rounds) => {
    const folder = project(files);
    const current = new Map(Object.entries(files));
    const builds: BuildResult[] = [];
    const watcher = await watch({ source: folder.source, onBuild: (result) => builds.push(result) });
    try {
      for (const edits of rounds) {
        apply(edits, current, folder);
        const clean = outcome(await buildClean(folder, "html"));
        await expect.poll(() => outcome(builds.at(-1)), { timeout: 60_000 }).toEqual(clean);
      }
    } finally {
      await watcher.close();
    }
  });
  await fc.assert(property, { seed, numRuns: 3 * scale, endOnFailure: true });
});
