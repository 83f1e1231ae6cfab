import { rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { type BuildResult, build } from "shedu";
import { expect, test } from "vitest";
import { BUILDERS } from "../support/builders.js";
import { manyPages, project, snapshot } from "../support/project.js";
import { edit, site } from "./edits.js";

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

test.each([
  { threads: "one thread", jobs: 1, filler: {}, runs: 14 },
  { threads: "several threads", jobs: 3, filler: manyPages(72), runs: 2 },
])(
  "after any edits, a rebuild on $threads equals a clean build",
  { timeout: 600_000 * scale },
  async ({ jobs, filler, runs }) => {
    const builder = fc.oneof(fc.constant("html"), fc.constantFrom(...BUILDERS, "spelling", "linkcheck"));
    const history = fc.array(fc.array(edit, { minLength: 1, maxLength: 2 }), { minLength: 7, maxLength: 7 });
    let reused = 0;
    const property = fc.asyncProperty(site, history, builder, async (files, rounds, builder) => {
      const { source, root, write } = project({ ...filler, ...files });
      const current = new Map(Object.entries(files));
      await build({ source, jobs, builder });
      for (const edits of rounds) {
        for (const change of edits) {
          const changes = change(current);
          write(changes);
          for (const [path, content] of Object.entries(changes))
            typeof content === "string" ? current.set(path, content) : current.delete(path);
        }
        const rebuilt = await build({ source, jobs, builder });
        const scratch = join(root, "clean");
        const clean = await build({
          source,
          jobs: 1,
          builder,
          output: join(scratch, "output"),
          cacheDir: join(scratch, "cache"),
        });
        expect(clean.pages).toBeGreaterThan(0);
        expect(outcome(rebuilt)).toEqual(outcome(clean));
        reused += clean.redone.length - rebuilt.redone.length;
        rmSync(scratch, { recursive: true });
      }
    });
    await fc.assert(property, { seed, numRuns: runs * scale, endOnFailure: true });
    expect(reused).toBeGreaterThan(runs * 20);
  },
);
