import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { expect, test } from "vitest";
import { type Project, REPOSITORY } from "../../../test/support/project.js";
import { cachedSite, example, needPython, show } from "./examples.js";

/** Starts a child, and on Linux one that leaves its group and parent, and notes their ids and its own. */
const TREE = `sleep 300 & echo $! >> "$__WD__/ids"
if command -v setsid > /dev/null; then (env -i setsid sleep 300 & echo $! >> "$__WD__/ids"); fi
echo $$ >> "$__WD__/ids"
pwd > "$__WD__/folder.tmp"; mv "$__WD__/folder.tmp" "$__WD__/folder"`;

const stateOf = (id: string) => spawnSync("ps", ["-o", "stat=", "-p", id], { encoding: "utf8" }).stdout;

async function expectAllGone(site: Project) {
  const ids = site.read("ids").trim().split("\n");
  expect(ids.length).toBeGreaterThan(1);
  const options = { timeout: 20_000 };
  await expect.poll(() => ids.filter((id) => /^\s*[^Z\s]/.test(stateOf(id))), options).toEqual([]);
  await expect.poll(() => existsSync(site.read("folder").trim()), options).toBe(false);
}

const started = (site: Project) =>
  expect.poll(() => existsSync(site.path("folder")), { timeout: 30_000 }).toBe(true);

test.for([
  ["ends", "", "", []],
  ["runs out of time", "while :; do :; done", "timeout=2", ["example-timeout"]],
  ["prints too much", "yes", "", ["output-limit"]],
  ["signals its own group", "kill 0", "", ["example-failed"]],
] as const)("the whole process tree ends when an example %s", async ([, code, options, rules]) => {
  const site = cachedSite({ "index.md": example("sh", `${TREE}\n${code}`, options) });
  const { messages } = await site.rebuild();
  expect(messages.map(({ ruleId, line }) => [ruleId, line])).toEqual(rules.map((rule) => [rule, 1]));
  await expectAllGone(site);
});

test.for([
  ["build", "SIGINT"],
  ["build", "SIGKILL"],
  ["dev", "SIGINT"],
] as const)("the whole process tree ends when shedu %s gets %s", async ([command, signal]) => {
  const site = cachedSite({ "index.md": example("sh", `${TREE}\nwait`, "timeout=300") });
  const { child } = site.start(command, ...(command === "dev" ? ["--port", "0"] : []));
  await started(site);
  child.kill(signal);
  await expectAllGone(site);
});

test("the whole process tree ends when the thread that builds is terminated", async () => {
  const site = cachedSite({ "index.md": example("sh", `${TREE}\nwait`, "timeout=300") });
  const shedu = JSON.stringify(pathToFileURL(join(REPOSITORY, "dist/index.js")));
  const code = `import(${shedu}).then(({ build }) => build({ source: ${JSON.stringify(site.source)} }))`;
  const worker = new Worker(code, { eval: true });
  await started(site);
  await worker.terminate();
  await expectAllGone(site);
});

test("the process that keeps a page's variables ends with the page", async () => {
  const code = `require("child_process").execSync(${JSON.stringify(TREE)}, { stdio: "ignore" });
require("fs").appendFileSync(__WD__ + "/ids", String(process.pid));`;
  const site = cachedSite({ "index.md": example("js", code, "store") });
  expect((await site.rebuild()).messages).toEqual([]);
  await expectAllGone(site);
});

test("standard input is closed", async () => {
  const site = await show(
    example("js", 'console.log(require("fs").readFileSync(0).length)') + example("sh", "cat; echo end"),
  );
  expect(site.outputs).toEqual(["0", "end"]);
});

test("a loop that never yields is stopped by either limit", async () => {
  const site = await show(
    example("js", "for (;;);", "timeout=0.5") + example("js", "for (;;) console.log('line');"),
    {},
    { outputLimit: 200_000 },
  );
  expect(site.messages).toEqual([
    'index.md:1:1: error: The example was stopped after 0.5 s. To allow more, set "timeout". [example-timeout]',
    expect.stringMatching(/^index.md:7:1: error: The example printed more than 200000 bytes/),
  ]);
});

test("work that outlasts the last line is waited for, and a timer that never ends is a warning", async () => {
  const site = await show(
    example("js", "setTimeout(() => console.log('late'), 50);") +
      example("js", "setInterval(() => {}, 10); console.log('done');"),
  );
  expect(site.outputs).toEqual(["late", "done"]);
  expect(site.messages).toEqual([
    expect.stringMatching(/^index.md:7:1: warning: The example left a timer running/),
  ]);
});

test("a Python thread that never ends is a warning", async (context) => {
  needPython(context);
  const site = await show(example("python", "import threading\nthreading.Timer(300, print).start()"));
  expect(site.messages).toEqual([expect.stringContaining("left a thread running")]);
});

test("Python's workers and `inspect` find an example's code, and not its page", async (context) => {
  needPython(context);
  const pool = `import inspect, multiprocessing
class Box: pass
if __name__ == "__main__":
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        print(pool.map(square, [2, 3]), inspect.getsource(Box))`;
  const { outputs, messages } = await show(
    example("python", "def square(side): return side * side\nprint('once')", "store") +
      example("python", pool, "restore"),
  );
  expect([outputs, messages]).toEqual([["once", "[4, 9] class Box: pass"], []]);
});
