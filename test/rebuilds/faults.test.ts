import { existsSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { build } from "shedu";
import { expect, test } from "vitest";
import { CLI, type Files, manyPages, type Project, project, run, snapshot } from "../support/project.js";
import { rebuild } from "../support/rebuilds.js";

const before = {
  "index.md": "# Home\n```js\nlet a\n```",
  "a.md": "# A",
  "old/b.md": "# B",
  "shedu.config.js": "export default {}",
};
const change: Files = { "a.md": "# Changed", "old/b.md": null, "new/c.md": "# C" };
const undo: Files = { ...before, "new/c.md": null };

/** Builds with the nth change to the file system sabotaged. Says whether the build got that far. */
async function sabotage(site: Project, fault: "kill" | "full", nth: number) {
  const preload = new URL("sabotage.mjs", pathToFileURL(`${import.meta.dirname}/`)).href;
  const result = await run(process.execPath, ["--import", preload, CLI, "build"], {
    cwd: site.source,
    env: { FAULT: fault, NTH: String(nth) },
  });
  return { ...result, wasReached: result.stdout.includes("sabotaged") };
}

test.each(["kill", "full"] as const)(
  "after a %s at each write in turn, the next build is right",
  { timeout: 300_000 },
  async (fault) => {
    const site = project({ ...before, "_build/html/old/keep.txt": "mine", "../clean/old/keep.txt": "mine" });
    const { exitCode, messages } = await rebuild(site);
    const clean = snapshot(site.output);
    let nth = 0;
    for (let wasReached = true; wasReached; nth++) {
      site.write(change);
      const result = await sabotage(site, fault, nth);
      wasReached = result.wasReached;
      if (fault === "full" && result.code !== 0)
        expect(result.stderr).toMatch(/^shedu: error: Cannot write .*ENOSPC.*\n$/);
      for (const [path, text] of Object.entries(snapshot(site.output)))
        if (path.endsWith(".html")) expect(text).toContain("</html>");
      // Going back leaves nothing to overwrite what the interrupted build may have added.
      site.write(undo);
      expect(await build({ source: site.source })).toMatchObject({ exitCode, messages });
      expect(snapshot(site.output)).toEqual(clean);
    }
    expect(nth).toBeGreaterThan(15);
  },
);

test("after any file of the cache is truncated, garbled or deleted, the next build is right", async () => {
  const site = project(before);
  const damages = [
    (path: string) => truncateSync(path, readFileSync(path).length >> 1),
    (path: string) =>
      writeFileSync(path, readFileSync(path, "latin1").replace(/[a-z]{3}(?=")/g, "xyz"), "latin1"),
    (path: string) => site.write({ [path.slice(site.source.length + 1)]: null }),
  ];
  let round = 0;
  for (const damage of damages) {
    for (let index = 0; ; index++) {
      site.write({ _build: null, ...undo });
      await build({ source: site.source });
      const file = Object.keys(snapshot(site.path("_build/.cache")))[index];
      if (!file) break;
      damage(site.path(`_build/.cache/${file}`));
      expect((await rebuild(site, change)).exitCode).toBe(0);
      round++;
    }
  }
  expect(round).toBeGreaterThan(12);
});

test("a lost manifest is made again from the cache", async () => {
  const site = project(before);
  await rebuild(site);
  expect((await rebuild(site, { ...change, "_build/html/.shedu-manifest.json": "{" })).removed).toEqual([
    "old/b.html",
    expect.stringContaining("_shedu/search/text/"),
  ]);
});

test("a manifest cannot make Shedu delete outside the output folder", async () => {
  const site = project({
    "index.md": "",
    "_build/html/.shedu-manifest.json": '{ "files": ["../../index.md", "a/../../../index.md"] }',
  });
  await rebuild(site);
  expect(existsSync(site.path("index.md"))).toBe(true);
});

test.each(["read", "resolve"])(
  "when a worker dies in the %s phase, its pages are built all the same",
  async (hook) => {
    const site = project({
      ...manyPages(),
      "shedu.config.js": `import { existsSync, writeFileSync } from "node:fs"; import { isMainThread } from "node:worker_threads";
      export default { plugins: [{ name: "fatal", async ${hook}(_, context) {
        const mark = context.absolutePath("_build/.cache/died");
        if (!isMainThread) { writeFileSync(mark, ""); process.exit(1); }
        while (!existsSync(mark)) await new Promise((resume) => setTimeout(resume, 10));
      } }] }`,
    });
    expect(await site.shedu("build", "-j", "2")).toMatchObject({ code: 0, stderr: "" });
    expect((await rebuild(site)).redone).toEqual([]);
  },
);

test("builds at once take turns", async () => {
  const site = project(manyPages());
  const results = await Promise.all([
    site.shedu("build"),
    site.shedu("build", "-E"),
    site.shedu("build", "--cache-dir", "../other"),
  ]);
  expect(results.map(({ code, stderr }) => [code, stderr])).toEqual([
    [0, ""],
    [0, ""],
    [0, ""],
  ]);
  expect((await rebuild(site)).written).toEqual([]);
});
