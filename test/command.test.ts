import { existsSync, readdirSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { CLI, manyPages, project, run, snapshot } from "./support/project.js";

describe("shedu build", () => {
  test("needs no config, and sums up in one line", async () => {
    const site = project({ "index.md": "# Home", "a/b.md": "# B" });
    expect(await site.shedu("build")).toEqual({
      code: 0,
      stderr: "",
      stdout: expect.stringMatching(/^Built 2 pages into _build\/html in .*\.\n$/),
    });
    expect(site.page("a/b")).toContain("<main");
  });

  test("exits with 0 on a warning, 1 under -W or on an error, and builds the other pages", async () => {
    const site = project({ "index.md": "[x](gone.md)" });
    const warning = 'index.md:1:1: warning: There is no page or file "gone.md". [broken-link]\n';
    expect(await site.shedu("build", "-q")).toEqual({ code: 0, stdout: "", stderr: warning });
    expect(await site.shedu("build", "-W")).toMatchObject({ code: 1, stderr: warning });
    site.write({ "index.md": "::include[gone.md]", "b.md": "Fine" });
    expect((await site.shedu("build")).code).toBe(1);
    expect(site.page("b")).toContain("Fine");
  });

  test.each([
    [["build", "nowhere"], /source folder .*nowhere does not exist/],
    [["build", "index.md"], /is a file/],
    [["build", "-b", "htlm"], /Unknown builder "htlm"\. Did you mean "html"\?/],
    [["build", "-j", "0"], /Expected an integer/],
    [["build", "--quite"], /Did you mean --quiet/],
    [["biuld"], /Did you mean build/],
    [["build", "-o", ".."], /output folder .* contains the sources/],
    [["build", "-o", "."], /output folder .* contains the sources/],
    [["build", "empty"], /There are no pages/],
  ])("%j is bad usage", async (parameters, message) => {
    const site = project({ "index.md": "# Home", "empty/x.txt": "" });
    const { code, stderr } = await site.shedu(...parameters);
    expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringMatching(message) });
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(Object.keys(snapshot(site.root))).toEqual(["docs/empty/x.txt", "docs/index.md"]);
  });

  test("gives the same bytes in any folder, time zone, locale and number of threads", async () => {
    const files = { ...manyPages(), "index.md": "# İ\n:index[é] :index[z] $x$\n```js\nlet a\n```" };
    const [one, other] = [project(files), project(files)];
    await run(process.execPath, [CLI, "build", "-j", "1"], {
      cwd: one.source,
      env: { TZ: "America/Los_Angeles", LC_ALL: "C" },
    });
    await run(process.execPath, [CLI, "build", "docs", "-j", "3"], {
      cwd: other.root,
      env: { TZ: "Pacific/Auckland", LC_ALL: "tr_TR.UTF-8" },
    });
    expect(snapshot(other.output)).toEqual(snapshot(one.output));
    expect(Object.values(snapshot(one.path("_build"))).filter((text) => text.includes(one.root))).toEqual([]);
  });

  test("--profile shows the time of each phase and plugin, and the slowest pages", async () => {
    const slow =
      '{ name: "slow", directives: { wait: { read: () => new Promise((done) => setTimeout(done, 20)) } } }';
    const site = project({
      "index.md": "",
      "a.md": "::wait",
      "shedu.config.js": `export default { plugins: [${slow}] }`,
    });
    const { stdout } = await site.shedu("build", "--profile");
    expect(stdout).toMatch(/^Phases\n.* ms {2}read\n.*Plugins.* ms {2}slow\n.*Slowest pages.* ms {2}a\n/s);
    expect(Object.values(snapshot(site.path("_build/.cache"))).join()).not.toContain('"times"');
  });

  test("passes over hidden and excluded files, its own output and link loops", async () => {
    const site = project({
      "index.md": "",
      ".git/a.md": "",
      "node_modules/b.md": "",
      "drafts/c.md": "",
      "shedu.config.js": 'export default { exclude: ["drafts"] }',
    });
    symlinkSync(site.source, site.path("loop"));
    expect((await site.shedu("build")).stdout).toContain("Built 1 page ");
  });

  test("does not read beyond the repository, unless the config allows it", async () => {
    const site = project({
      ".git/HEAD": "",
      "index.md": "::include[../notes/a.md]\n::include[link.txt]",
      "../notes/a.md": "Private",
    });
    symlinkSync(site.path("../notes/a.md"), site.path("link.txt"));
    expect((await site.shedu("build")).stderr.match(/\[outside-project\]/g)).toHaveLength(2);
    expect(site.page("index")).not.toContain("Private");
    site.write({ "shedu.config.js": 'export default { allowedFolders: ["../notes"] }' });
    expect((await site.shedu("build")).code).toBe(0);
  });
});

describe("the config", () => {
  test("is TypeScript that imports Shedu and local files, where nothing is installed", async () => {
    const site = project({
      "index.md": "::hello",
      "shedu.config.ts":
        'import { defineConfig } from "shedu";\nimport { hello } from "./plugins/hello.js";\nexport default defineConfig({ title: "Mine", plugins: [hello, false] });',
      "plugins/hello.ts":
        'import { n, type Plugin } from "shedu";\nexport const hello: Plugin = { name: "hello", directives: { hello: { read: (_, page) => n.paragraph(page.readText(new URL("text.txt", import.meta.url))) } } };',
      "plugins/text.txt": "Beside the plugin",
    });
    expect(await site.shedu("build", "-q")).toMatchObject({ code: 0, stderr: "" });
    expect(site.page("index")).toMatch(/Mine.*Beside the plugin/s);
  });

  test.each([
    [
      'export default {\n  titel: "x" }',
      /^shedu.config.ts:2:3: error: unknown key "titel"\. Did you mean "title"\? \[bad-config\]/,
    ],
    [
      'export default {\n  html: {\n    logoo: "x" } }',
      /^shedu.config.ts:3:5: error: unknown key "html.logoo"\. Did you mean "logo"\?/,
    ],
    ['export default { url: "example.org" }', /^shedu.config.ts:1:18: error: url: expected an address/],
    ["export default {\n  title: }", /^shedu.config.ts:2:10: error: Unexpected "}"/],
    ['\nthrow new Error("no");\nexport default {}', /^shedu.config.ts:2:7: error: no \[bad-config\]/],
    [
      'import x from "./gone.js"; export default x',
      /^shedu.config.ts:1:15: error: Could not resolve ".\/gone.js"/,
    ],
    ['import { x } from "shedu/nothing"; export default x', /Shedu has no module "shedu\/nothing"/],
    ['import { nothing } from "shedu"; export default nothing', /no export named 'nothing'/],
    ["export const title = 1", /expected an object/],
    ["const todo = () => ({}); export default { plugins: [todo] }", /call the function, as in todo\(\)/],
    [
      'export default { plugins: [{ name: "p", directive: {} }] }',
      /unknown key "directive"\. Did you mean "directives"\?/,
    ],
  ])("%j is refused with its place and cause", async (config, message) => {
    const { code, stderr } = await project({ "index.md": "", "shedu.config.ts": config }).shedu("build");
    expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringMatching(message) });
    expect(stderr.trimEnd().split("\n")).toHaveLength(1);
  });
});

test("shedu init starts a site that builds without a warning, and overwrites nothing", async () => {
  const site = project();
  expect((await site.shedu("init", "x")).code).toBe(0);
  expect(await site.shedu("build", "x", "-W")).toMatchObject({ code: 0, stderr: "" });
  site.write({ "x/index.md": "Mine", "x/guide.md": null });
  await site.shedu("init", "x");
  expect(site.read("x/index.md")).toBe("Mine");
  expect(existsSync(site.path("x/guide.md"))).toBe(false);
});

test("shedu clean deletes only what Shedu wrote", async () => {
  const site = project({ "index.md": "", "a/b.md": "", "shedu.config.js": "export default {}" });
  await site.shedu("build");
  await site.shedu("clean");
  expect(readdirSync(site.source).sort()).toEqual(["a", "index.md", "shedu.config.js"]);
  await site.shedu("build");
  site.write({ "_build/html/a/keep.txt": "mine" });
  await site.shedu("clean");
  expect(snapshot(site.path("_build"))).toEqual({ "html/a/keep.txt": "mine" });
});

test("--version and --help", async () => {
  const site = project();
  expect(await site.shedu("--version")).toMatchObject({ code: 0, stdout: `${manifest.version}\n` });
  expect(await site.shedu("build", "--help")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("--cache-dir"),
  });
});
