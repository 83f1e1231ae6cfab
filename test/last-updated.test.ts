import { join } from "node:path";
import { expect, test } from "vitest";
import { findProgram, need } from "./support/programs.js";
import { CLI, type Project, project, run } from "./support/project.js";

const FILES = {
  "shedu.config.ts": "export default { html: { lastUpdated: true } };",
  "index.md": "# Home",
  "tïde.md": "# Tide",
  "news.md": "# News\n\n::include[../CHANGES.md]",
  "stated.md": "---\nupdated: 2001-02-03\n---\n# Stated",
  "../CHANGES.md": "One",
  "../.gitignore": "_build",
};

async function commit({ root }: Project, day: string) {
  const env = { GIT_COMMITTER_DATE: `${day}T23:30:00-0800` };
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"];
  for (const command of [["init"], ["add", "."], [...author, "commit", "-m", day]])
    expect((await run("git", command, { cwd: root, env })).code).toBe(0);
}

const daysOf = (site: Project) =>
  ["index", "tïde", "news", "stated"].map((name) => /datetime="(.*?)"/.exec(site.page(name))?.[1]);

test("a page shows the day of its last commit, and a commit alone redoes it", async (context) => {
  need(context, findProgram("git"), "Git");
  const site = project(FILES);
  expect((await site.shedu("build")).stderr).toContain("not in a Git repository");
  await commit(site, "2024-03-01");
  site.write({ "tïde.md": "# Tides", "../CHANGES.md": "Two" });
  expect((await site.shedu("build")).stderr).toBe("");
  expect(daysOf(site)).toEqual(["2024-03-01", "2024-03-01", "2024-03-01", "2001-02-03"]);
  expect(site.page("index")).toContain("March 1, 2024");

  await commit(site, "2024-05-06");
  const { stdout, stderr } = await site.shedu("build", "--explain");
  expect(daysOf(site)).toEqual(["2024-03-01", "2024-05-06", "2024-05-06", "2001-02-03"]);
  expect(stdout + stderr).not.toMatch(/write index\b/);

  await run("git", ["clone", "--depth=1", `file://${site.root}`, "shallow"], { cwd: site.root });
  const shallow = await run(process.execPath, [CLI, "build"], { cwd: join(site.root, "shallow/docs") });
  expect(shallow.stderr).toContain("git fetch --unshallow");
  expect(site.read("../shallow/docs/_build/html/index.html")).not.toContain("datetime");
});
