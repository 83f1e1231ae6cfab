import { watch } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { cachedSite, example, show } from "./examples.js";

const js = (code: string, options = "") => example("js", code, options);

/** No realm has `process`. */
const IN_PROCESS = "void process;";

const COUNTER = {
  "counter.ts": 'console.log("imported"); let count = 0; export const bump = () => ++count;',
};

test("examples that only compute and print leave nothing for the next one", async () => {
  const look = `import { bump } from "./counter.js";
console.log(bump(), [].leak, globalThis.leak, console.log.leak, { a: { b: { c: { d: 1 } } } }); console.count();`;
  const spoil = `import { bump } from "./counter.js";
bump(); Array.prototype.leak = globalThis.leak = console.log.leak = 1; console.count(); console.group();
console.log({ [Symbol.for("nodejs.util.inspect.custom")](_, __, inspect) { inspect.defaultOptions.depth = 0; return 1; } });`;
  const { outputs, messages } = await show(js(look) + js(spoil) + js(look), COUNTER);
  const clean = "imported\n1 undefined undefined undefined { a: { b: { c: [Object] } } }\ndefault: 1";
  expect([messages, outputs]).toEqual([[], [clean, "imported\ndefault: 1\n  1", clean]]);
});

test("they share a process, and so its temporary folder", async () => {
  const page = js('import { bump } from "./counter.js"; console.log(bump());').repeat(10);
  const site = cachedSite({ "index.md": page, "../temporary/.keep": "", ...COUNTER });
  const folders = new Set<string | null>();
  const watcher = watch(site.path("../temporary"), (_, name) => folders.add(name));
  onTestFinished(() => void [watcher.close(), vi.unstubAllEnvs()]);
  vi.stubEnv("TMPDIR", site.path("../temporary"));
  expect((await site.rebuild()).outputs).toEqual(Array(10).fill("imported\n1"));
  // A busy machine may make one seem slow, and it then gets a process.
  expect(folders.size).toBeOneOf([1, 2, 3, 4]);
});

test("each draws its own random numbers", async () => {
  const { outputs } = await show(js("console.log(Math.random())").repeat(3));
  expect(new Set(outputs).size).toBe(3);
});

test("they print what they would in a process of their own", async () => {
  const programs = [
    `class Point { x = 1; get y() { return 2; } } class Points extends Array {}
console.log(new Point(), Points.of(1), Point, Points, new Map([[1, new Set([2n])]]), new Float64Array(2), /a/g, -0);
console.log(new Date(0), String(new Date(0)), (1234.5).toLocaleString(), Promise.resolve(1), Object(1), new WeakSet());
console.log("%s %o %O %j %d%%", new Point(), [() => {}], Object.create(null), { a: 1 }, "2", Symbol("s"), "\\ud800");
console.log(Array.from({ length: 120 }, (_, index) => index), new Proxy({}, {}), [].values(), Math, async () => {});
console.table([{ a: 1 }, { b: "東" }]); console.table(new Map([[1, 2]])); console.group("g"); console.error("a\\nb");
console.log(await Promise.all([1]), __WD__, import.meta.url, "\\x1b[31mred\\r100%");`,
    'import * as counter from "./counter.js"; console.log(counter);',
    "console.log(1); console.log(typeof structuredClone);",
    "console.log(typeof Symbol.dispose);",
    "try { Buffer.of(1); console.log('there'); } catch { console.log('missing'); }",
    "function Old() {} Old.prototype = Object.create(Error.prototype); console.log(new Old());",
    "class Abort extends globalThis.DOMException {} console.log(global === globalThis, URL === URL, typeof window);",
    "class Abort extends DOMException {} console.log(Abort);",
    "class Abort extends DOMException {} console.log(new Abort('a', 'AbortError').code);",
    "console.log([URL]);",
    "console.log(String(globalThis));",
    "console.log(1 instanceof URL, {} instanceof URL, Object.keys(globalThis).includes('fetch'));",
    "console.log([new RangeError('far')]);",
    "try { undeclared = () => {}; } catch (error) { console.log(error.message); }",
    "console.log = console.error.bind(console, 'patched'); console.log(1);",
    "console.log(Function('return typeof process')());",
    "console.log((await Function('return import(`node:path`)')()).sep);",
    "await 0; for (const start = Date.now(); Date.now() < start + 150; ); console.log('slow');",
    "console.log('once'); for (const start = Date.now(); Date.now() < start + 150; );",
  ];
  const [tried, plain] = await Promise.all(
    ["", IN_PROCESS].map((first) => show(programs.map((code) => js(`${first}\n${code}`)).join(""), COUNTER)),
  );
  expect([tried?.messages, tried?.outputs.length]).toEqual([[], programs.length]);
  expect(tried?.outputs).toEqual(plain?.outputs);
}, 60_000);

test("a loop that follows an await is stopped, and does not harm the next example", async () => {
  const site = await show(js("for (;;) await 0;", "timeout=0.5") + js("console.log('next')"));
  expect(site.messages).toEqual([expect.stringContaining("[example-timeout]")]);
  expect(site.outputs.at(-1)).toBe("next");
});

test("what NODE_OPTIONS loads is there", async () => {
  const site = cachedSite({ "index.md": "", "setup.cjs": "Math.abs = () => 'patched';" });
  const page = js("console.log(Math.abs(1))", `env="NODE_OPTIONS=--require ${site.path("setup.cjs")}"`);
  expect((await site.rebuild({ "index.md": page })).outputs).toEqual(["patched"]);
});

test("a .js file is a module only where Node takes it for one", async () => {
  const site = cachedSite({
    "index.md": js('import { a } from "./a.js"; console.log(a);'),
    "a.js": "export const a = 1;",
    "package.json": '{ "type": "module" }',
  });
  expect(await site.rebuild()).toMatchObject({ exitCode: 0, outputs: ["1"] });
  expect(await site.rebuild({ "package.json": '{ "type": "commonjs" }' })).toMatchObject({ exitCode: 1 });
});
