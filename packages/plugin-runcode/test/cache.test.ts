import { cpSync, readFileSync } from "node:fs";
import { build, watch } from "shedu";
import { expect, onTestFinished, test, vi } from "vitest";
import { project, snapshot } from "../../../test/support/project.js";
import { cachedSite, example, logs, needPython } from "./examples.js";

const logged = (language: keyof typeof logs, name: string, code: string, options = "") =>
  example(language, `${logs[language](name)}\n${code}`, options);

test("editing prose, or how an example is shown, runs nothing; editing code runs that example", async () => {
  const page = (prose: string, code: string, options = "") =>
    `${prose}\n\n${logged("js", "a", "console.log(1)", options)}${logged("sh", "b", code)}`;
  const site = cachedSite({ "index.md": page("One.", "echo 2") });
  expect((await site.rebuild()).ran).toBe("a b");
  expect(await site.rebuild({ "index.md": page("Two.\n\nLines.", "echo 2", "showcode") })).toMatchObject({
    ran: "",
    outputs: ["1", "2"],
  });
  expect(await site.rebuild({ "index.md": page("Two.", "echo 3") })).toMatchObject({
    ran: "b",
    outputs: ["1", "3"],
  });
  expect((await site.rebuild({}, { fresh: true })).ran).toBe("a b");
});

test("a failure is reported on every build until it is mended, and its neighbours are not run again", async () => {
  const site = cachedSite({ "index.md": logged("sh", "good", "true") + logged("sh", "bad", "false") });
  expect(await site.rebuild()).toMatchObject({ exitCode: 1, ran: "good bad" });
  expect(await site.rebuild()).toMatchObject({ exitCode: 1, ran: "bad" });
});

test("a Python example that looks at its own module does not depend on the prose", async (context) => {
  needPython(context);
  const page = logged("python", "a", "import inspect, multiprocessing\ninspect.stack()");
  const site = cachedSite({ "index.md": page });
  expect((await site.rebuild()).ran).toBe("a");
  expect((await site.rebuild({ "index.md": `Prose.\n\n${page}` })).ran).toBe("");
});

test("two equal examples each run", async () => {
  const site = cachedSite({ "index.md": logged("sh", "a", "true").repeat(2) });
  expect((await site.rebuild()).ran).toBe("a a");
});

const FS = 'import * as fs from "node:fs";\n';

test.for<[keyof typeof logs, string, string, Record<string, string>, Record<string, string>]>([
  ["js", "a file", `${FS}console.log(fs.readFileSync("n.txt", "utf8"))`, { "n.txt": "1" }, { "n.txt": "2" }],
  [
    "js",
    "a promised file",
    'import { readFile } from "fs/promises"; console.log(await readFile("n.txt", "utf8"))',
    { "n.txt": "1" },
    { "n.txt": "2" },
  ],
  [
    "js",
    "a stream",
    `${FS}fs.createReadStream("n.txt").pipe(process.stdout)`,
    { "n.txt": "1" },
    { "n.txt": "2" },
  ],
  ["js", "a missing file", `${FS}console.log(fs.existsSync("n.txt") ? 2 : 1)`, {}, { "n.txt": "" }],
  ["js", "a folder", `${FS}console.log(fs.readdirSync("data").length)`, { "data/a": "" }, { "data/b": "" }],
  [
    "js",
    "a module's module",
    'import "../src/a.js"',
    { "../src/a.ts": 'import "./b.js"', "../src/b.ts": "console.log(1)" },
    { "../src/b.ts": "console.log(2)" },
  ],
  [
    "js",
    "a module that takes another's place",
    'import "./a.js"',
    { "a.ts": "console.log(1)" },
    { "a.js": "console.log(2)" },
  ],
  [
    "js",
    "a required module",
    'require("./a.cjs")',
    { "a.cjs": "console.log(1)" },
    { "a.cjs": "console.log(2)" },
  ],
  [
    "python",
    "a file",
    'import pathlib; print(pathlib.Path("n.txt").read_text())',
    { "n.txt": "1" },
    { "n.txt": "2" },
  ],
  ["python", "a missing file", 'import os; print(1 + os.path.exists("n.txt"))', {}, { "n.txt": "" }],
  ["python", "a folder", 'import glob; print(len(glob.glob("data/*")))', { "data/a": "" }, { "data/b": "" }],
  [
    "python",
    "a module's module",
    "import a",
    { "a.py": "import p.b", "p/b.py": "print(1)" },
    { "p/b.py": "print(2)" },
  ],
  ["python", "a missing module", "try: import a\nexcept ImportError: print(1)", {}, { "a.py": "print(2)" }],
])(
  "%s that reads %s runs again when that changes, and only then",
  async ([language, , code, before, after], context) => {
    if (language === "python") needPython(context);
    const site = cachedSite({ "index.md": logged(language, "a", code, "current"), ...before });
    expect(await site.rebuild()).toMatchObject({ messages: [], outputs: ["1"] });
    expect((await site.rebuild({ "other.md": "A new page." })).ran).toBe("");
    expect(await site.rebuild(after)).toMatchObject({ outputs: ["2"], ran: "a" });
  },
);

test("deps names files, folders and globs, and warns of one that matches nothing", async () => {
  const site = cachedSite({
    "index.md": logged("sh", "a", "cat n.txt data/*.csv", 'current deps="n.txt, data/*.csv, more, typo.txt"'),
    ...{ "n.txt": "1", "data/a.csv": "2", "more/x": "" },
  });
  expect((await site.rebuild()).messages.map(String)).toEqual([
    expect.stringContaining('"typo.txt" in "deps"'),
  ]);
  expect((await site.rebuild({ "data/other.txt": "" })).ran).toBe("");
  expect((await site.rebuild({ "n.txt": "3" })).outputs).toEqual(["32"]);
  expect((await site.rebuild({ "data/b.csv": "4" })).outputs).toEqual(["324"]);
  expect((await site.rebuild({ "more/x": "changed" })).ran).toBe("a");
});

test.for([
  ["js", "require('child_process').execSync('true'); console.log(process.env.SHEDU_TEST_READ)"],
  ["python", "import os, subprocess; subprocess.run('true'); print(os.getenv('SHEDU_TEST_READ'))"],
  ["sh", "echo $SHEDU_TEST_READ"],
] as const)("%s depends on the variables that it reads, and no others", async ([language, code], context) => {
  if (language === "python") needPython(context);
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("SHEDU_TEST_READ", "1").stubEnv("SHEDU_TEST_OTHER", "1");
  const site = cachedSite({ "index.md": logged(language, "a", code) });
  await site.rebuild();
  vi.stubEnv("SHEDU_TEST_OTHER", "2");
  expect((await site.rebuild()).ran).toBe("");
  vi.stubEnv("SHEDU_TEST_READ", "2");
  expect((await site.rebuild()).outputs).toEqual(["2"]);
});

test.for([
  ["js", "console.log({ SHEDU_TEST_NEW: 1, ...process.env }.SHEDU_TEST_NEW)"],
  ["js", "import { env } from 'node:process'; console.log(env.SHEDU_TEST_NEW ?? 1)"],
  ["python", "import os; print(os.environ.copy().get('SHEDU_TEST_NEW', 1))"],
] as const)("%s runs again for a variable that is new: %s", async ([language, code], context) => {
  if (language === "python") needPython(context);
  onTestFinished(() => void vi.unstubAllEnvs());
  const site = cachedSite({ "index.md": example(language, code) });
  expect((await site.rebuild()).outputs).toEqual(["1"]);
  expect((await site.rebuild()).redone).toEqual([]);
  vi.stubEnv("SHEDU_TEST_NEW", "2");
  expect((await site.rebuild()).outputs).toEqual(["2"]);
});

test("an example runs again when a tsconfig.json that its own extends changes", async () => {
  const base = (file: string) => JSON.stringify({ compilerOptions: { paths: { "@n": [file] } } });
  const site = cachedSite({
    "index.md": example("ts", 'import "@n";'),
    "tsconfig.json": '{ "extends": "./base" }',
    ...{ "base.json": base("./one.ts"), "one.ts": "console.log(1)", "two.ts": "console.log(2)" },
  });
  expect((await site.rebuild()).outputs).toEqual(["1"]);
  expect((await site.rebuild({ "base.json": base("./two.ts") })).outputs).toEqual(["2"]);
});

test("an example runs again when a file that it wrote is gone or changed", async () => {
  const write = (name: string) =>
    logged("js", name, `${FS}fs.writeFileSync("out.txt", "${name}");`, "current");
  const site = cachedSite({ "index.md": `${write("a")}${write("b")}::literalinclude[out.txt]` });
  await site.rebuild();
  expect((await site.rebuild()).ran).toBe("");
  for (const content of [null, "edited"]) {
    expect(await site.rebuild({ "out.txt": content })).toMatchObject({ ran: "a b", messages: [] });
    expect(site.read("out.txt")).toBe("b");
  }
});

test("what an example writes is not its input, but is an input of a later one", async () => {
  const page = (text: string) =>
    logged(
      "js",
      "writer",
      `${FS}fs.writeFileSync("out.txt", "${text}"); fs.readFileSync("out.txt");`,
      "current",
    ) + logged("js", "reader", `${FS}console.log(fs.readFileSync("out.txt", "utf8"))`, "current");
  const site = cachedSite({ "index.md": page("1") });
  await site.rebuild();
  expect((await site.rebuild()).ran).toBe("");
  expect(await site.rebuild({ "index.md": page("2") })).toMatchObject({
    ran: "writer reader",
    outputs: ["2"],
  });
  expect(await site.rebuild({ "out.txt": "3" })).toMatchObject({ ran: "writer", outputs: ["2"] });
});

test("a file that changes while the example runs makes it run again", async () => {
  const code = `${FS}console.log(fs.readFileSync("n.txt", "utf8"));
require("child_process").execSync("grep -q 2 n.txt || printf 2 > n.txt");`;
  const site = cachedSite({ "index.md": example("js", code, "current"), "n.txt": "1" });
  expect((await site.rebuild()).outputs).toEqual(["1"]);
  expect((await site.rebuild()).outputs).toEqual(["2"]);
});

test("an example that writes a file beside its page starts no rebuild loop", async () => {
  const code = `${FS}fs.existsSync("a.txt"); fs.writeFileSync("a.txt", String(Math.random())); fs.readFileSync("a.txt");
require("child_process").execSync("date +%N > b.txt"); fs.readFileSync("b.txt"); fs.readdirSync(".");`;
  const site = cachedSite({ "index.md": logged("js", "a", code, "current"), "other.md": "One." });
  let builds = 0;
  const watcher = await watch({ source: site.source, onBuild: () => builds++ });
  site.write({ "other.md": "Two." });
  await expect.poll(() => site.page("other"), { timeout: 30_000 }).toContain("Two.");
  await watcher.close();
  expect([builds, site.read("../runs.log")]).toEqual([2, "a "]);
});

test("the cache holds no path of this machine, and still hits in another folder", async () => {
  const site = cachedSite({
    "index.md": logged("js", "a", 'import "./lib.js";', "exception"),
    "lib.ts": "console.log(import.meta.url); throw new Error(import.meta.dirname);",
  });
  expect((await site.rebuild()).outputs).toEqual(["./lib.ts\nError: ."]);
  expect(Object.values(snapshot(site.path("_build"))).join()).not.toContain(site.root);

  const moved = project({ "../runs.log": "" });
  cpSync(site.source, moved.source, { recursive: true });
  await build({ source: moved.source });
  expect(readFileSync(moved.path("../runs.log"), "utf8")).toBe("");
});
