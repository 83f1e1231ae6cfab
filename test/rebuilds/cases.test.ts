import { cpSync, existsSync, readdirSync, renameSync, statSync, utimesSync } from "node:fs";
import { build } from "shedu";
import { expect, test } from "vitest";
import { CLI, type Files, manyPages, project, run, snapshot } from "../support/project.js";
import { rebuild } from "../support/rebuilds.js";
import { svg } from "../support/trees.js";

async function built(files: Files) {
  const site = project(files);
  await build({ source: site.source });
  return site;
}

const book = {
  "index.md": "# Home\n:::toctree\none/index\ntwo/index\n:::",
  "one/index.md": "# One\n:::toctree\na\nb\n:::",
  "one/a.md": "# A\n## Setup {#setup}\nText.",
  "one/b.md": "# B",
  "two/index.md": "# Two\n:::toctree\nc\nd\n:::",
  "two/c.md": "# C",
  "two/d.md": "# D\n:ref[setup]",
};

test("with no change nothing is redone or rewritten, and a warning and its exit code stay", async () => {
  const site = await built({ ...book, "one/b.md": "[x](gone.md)" });
  const before = statSync(site.path("_build/html/index.html"));
  utimesSync(site.path("index.md"), new Date(), new Date());
  expect(await rebuild(site)).toMatchObject({
    redone: [],
    written: [],
    messages: [{ ruleId: "broken-link" }],
  });
  expect(await site.shedu("build", "-W")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("[broken-link]"),
  });
  expect(statSync(site.path("_build/html/index.html"))).toMatchObject({
    ino: before.ino,
    mtimeMs: before.mtimeMs,
  });
});

test("an edited paragraph redoes its page and one part of the search index", async () => {
  const site = await built({ ...manyPages(200), ...book, "index.md": "# Home" });
  const result = await rebuild(site, {
    "one/a.md": "# A\n\nA new line that moves the label.\n\n## Setup {#setup}\nOther text.",
  });
  expect(result).toMatchObject({ read: ["one/a"], rendered: ["one/a"] });
  expect(result.written.filter((file) => !file.includes("search"))).toEqual(["one/a.html"]);
  expect(result.written.length).toBeLessThan(6);
});

test("an edit that keeps the size and the time is seen", async () => {
  const site = await built({ "index.md": "aaa" });
  const { atime, mtime } = statSync(site.path("index.md"));
  await rebuild(site);
  site.write({ "index.md": "bbb" });
  utimesSync(site.path("index.md"), atime, mtime);
  expect((await rebuild(site)).read).toEqual(["index"]);
});

test("retitling, moving, removing and adding a labelled section reaches the page that refers to it", async () => {
  const site = await built(book);
  await rebuild(site, { "one/a.md": "# A\n## Install {#setup}" });
  expect(site.page("two/d")).toMatch(/one\/a\.html#setup"[^>]*>Install</);
  await rebuild(site, { "one/a.md": "# A", "one/b.md": "# B\n## Install {#setup}" });
  expect(site.page("two/d")).toContain("one/b.html#setup");
  expect((await rebuild(site, { "one/b.md": "# B" })).messages).toMatchObject([
    { ruleId: "broken-reference" },
  ]);
  expect((await rebuild(site, { "two/c.md": "# C {#setup}" })).messages).toEqual([]);
});

test("retitling a page redoes those that show its title, and no others", async () => {
  const site = await built(book);
  expect((await rebuild(site, { "one/a.md": "# Renamed\n## Setup {#setup}\nText." })).rendered).toEqual([
    "index",
    "one/a",
    "one/b",
    "one/index",
  ]);
  expect(site.page("index")).toContain("Renamed");
});

test("reordering a toctree changes the neighbours' links", async () => {
  const site = await built(book);
  expect((await rebuild(site, { "one/index.md": "# One\n:::toctree\nb\na\n:::" })).written).toContain(
    "two/index.html",
  );
});

test("inserting a numbered figure changes the numbers quoted on other pages", async () => {
  const figure = (options: string) => `:::figure[/i.svg]${options}\nCaption\n:::`;
  const site = await built({
    ...book,
    "i.svg": svg(1, 1),
    "two/c.md": `# C\n${figure("{#f}")}`,
    "two/d.md": "# D\n:numref[f]",
  });
  await rebuild(site, { "one/b.md": `# B\n${figure("")}` });
  expect(site.page("two/d")).toContain("Figure 2");
});

test("a deleted or moved page leaves no output, search entry or empty folder", async () => {
  const site = await built({ "index.md": "# Home", "old/a.md": "# Quokka", "b.md": "# Wombat" });
  await rebuild(site, { "old/a.md": null, "b.md": null, "c.md": "# Wombat" });
  expect(Object.values(snapshot(site.output)).join()).not.toMatch(/quokka|b\.html/i);
  expect(existsSync(site.path("_build/html/old"))).toBe(false);
});

test("editing a local plugin, or a file that it imports, redoes the pages", async () => {
  const site = await built({
    "index.md": "::hello",
    "shedu.config.ts":
      'import { n } from "shedu"; import { word } from "../word.js"; export default { plugins: [{ name: "p", directives: { hello: { read: () => n.paragraph(word()) } } }] }',
    "../word.ts": 'export const word = () => "before"',
  });
  await rebuild(site, { "../word.ts": 'export const word = () => "after"' });
  expect(site.page("index")).toContain("after");
});

test("a variable that the config reads, and a package's version, are inputs", async () => {
  const site = project({
    "index.md": "::hello",
    "shedu.config.js":
      'import { n } from "shedu"; import tail from "tail"; const word = process.env.WORD; export default { plugins: [{ name: "p", directives: { hello: { read: () => n.paragraph(word + tail()) } } }] }',
    "../node_modules/tail/package.json": '{ "version": "1.0.0" }',
    "../node_modules/tail/index.js": 'module.exports = require("./text.js")',
    "../node_modules/tail/text.js": 'module.exports = () => "-1"',
  });
  const buildWith = (WORD: string) =>
    run(process.execPath, [CLI, "build"], { cwd: site.source, env: { WORD } }).then(() => site.page("index"));
  expect(await buildWith("red")).toContain("red-1");
  expect(await buildWith("blue")).toContain("blue-1");
  site.write({
    "../node_modules/tail/package.json": '{ "version": "2.0.0" }',
    "../node_modules/tail/text.js": 'module.exports = () => "-2"',
  });
  expect(await buildWith("blue")).toContain("blue-2");
});

test("an output file that was deleted or changed is written again", async () => {
  const site = await built(book);
  expect(
    (await rebuild(site, { "_build/html/one/a.html": null, "_build/html/one/b.html": "x" })).written,
  ).toEqual(["one/a.html", "one/b.html"]);
});

test("files that Shedu did not write survive, even where a page would go", async () => {
  const site = await built({ "index.md": "", "a/b.md": "" });
  site.write({
    "_build/html/keep.txt": "mine",
    "_build/html/a/keep.txt": "mine",
    "_build/html/new.html": "mine",
    "a/b.md": null,
    "new.md": "",
  });
  expect(await site.shedu("build", "-E")).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/Cannot write "new.html".*\[foreign-file\]/),
  });
  site.write({ "new.md": null });
  expect((await site.shedu("build")).code).toBe(0);
  expect(snapshot(site.output)).toMatchObject({
    "keep.txt": "mine",
    "a/keep.txt": "mine",
    "new.html": "mine",
  });
});

test("the cache serves a fresh checkout in another folder", async () => {
  const files = {
    ...book,
    "shedu.config.ts": 'export default { title: "T" }',
    "one/b.md": "::include[/../note.md]",
    "../note.md": "Note",
  };
  const [first, second] = [await built(files), project(files)];
  cpSync(first.path("_build/.cache"), second.path("_build/.cache"), { recursive: true });
  expect((await rebuild(second)).read).toEqual([]);
  const third = project(files);
  renameSync(second.path("_build"), third.path("_build"));
  expect(await rebuild(third)).toMatchObject({ redone: [], written: [] });
});

test("the cache does not grow without bound", async () => {
  const site = await built(book);
  const size = () => Object.values(snapshot(site.path("_build/.cache"))).join("").length;
  const first = size();
  for (let round = 0; round < 60; round++) {
    site.write({
      [round % 2 ? "one/b.md" : "two/c.md"]: `# Title ${round}`,
      [`extra${round}.md`]: "Text",
      [`extra${round - 1}.md`]: null,
    });
    await build({ source: site.source });
  }
  expect(size()).toBeLessThan(first * 2.5);
  expect(readdirSync(site.path("_build/.cache/read")).length).toBeLessThan(30);
});

test("--explain says why each page was redone", async () => {
  const site = await built({ ...book, "one/b.md": "# B\n::include[x.inc]", "one/x.inc": "1" });
  site.write({ "one/x.inc": "2" });
  expect((await site.shedu("build", "--explain")).stdout).toMatch(
    /^read one\/b: one\/x\.inc changed\nwrite one\/b: its content changed\n/,
  );
});

test("context.cache skips work whose key and inputs are unchanged", async () => {
  const site = await built({
    "index.md": "::slow",
    "data.txt": "1",
    "shedu.config.js": `import { appendFileSync } from "node:fs"; import { n } from "shedu";
      const read = async (_, page) => n.paragraph(await page.cache("key", () => { appendFileSync(page.absolutePath("../runs"), "x"); return page.readText("data.txt"); }));
      export default { plugins: [{ name: "p", directives: { slow: { read } } }] }`,
  });
  const runsAfter = async (changes: Files) => {
    site.write(changes);
    await build({ source: site.source });
    return site.read("../runs").length;
  };
  expect(await runsAfter({ "index.md": "Prose\n\n::slow" })).toBe(1);
  expect(await runsAfter({ "data.txt": "2" })).toBe(2);
  expect(site.page("index")).toContain("<p>2</p>");
});
