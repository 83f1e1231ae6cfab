import { expect, test } from "vitest";
import { cachedSite, example, needPython, show } from "./examples.js";

test("imports resolve from the page, as TypeScript means them", async () => {
  const code = `import { a, type A } from "./lib/a.js";
import { b, B } from "./lib";
import data from "./data.json";
import common from "./common.cjs";
const name = "./lib/a.ts";
const typed: B = b;
console.log(a, typed, data.c, common, require("./common.cjs"), (await import(name)).url.endsWith("/lib/a.ts"));`;
  const site = await show("::include[guide/part.txt]", {
    "guide/part.txt": example("ts", code),
    "guide/lib/a.ts":
      "export type A = 1; export enum E { X = 1 } export const a = E.X, url = import.meta.url;",
    "guide/lib/index.ts": 'import { a } from "./a"; export type B = number; export const b: B = a + 1;',
    "guide/data.json": '{ "c": 3 }',
    "guide/common.cjs": "module.exports = 4;",
  });
  expect(site.messages).toEqual([]);
  expect(site.outputs).toEqual(["1 2 3 4 4 true"]);
});

test("packages come from the site, and Shedu's own modules need no installing", async () => {
  const code = `import { n } from "shedu";
import { runcode } from "shedu/runcode";
import answer from "answer";
console.log(n.text("a").type, runcode().name, answer);`;
  const site = await show(example("js", code), { "node_modules/answer/index.js": "module.exports = 42;" });
  expect(site.outputs).toEqual(["text runcode 42"]);
});

test("the paths of a tsconfig.json are followed", async () => {
  const site = await show(example("ts", 'import { a } from "@/a"; console.log(a);'), {
    "../tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    "../src/a.ts": "export const a = 1;",
  });
  expect(site.outputs).toEqual(["1"]);
});

test("an alias stands for a package, in examples and in what they import, and its file is an input", async () => {
  const code = `import { a } from "shapes"; import { a as b } from "shedu/numeric"; import { c } from "./c.ts";
console.log(a, b, c);`;
  const alias = { shapes: "../src/index.ts", "shedu/numeric": "../src" };
  const site = cachedSite({
    "shedu.config.ts": `import { runcode } from "shedu/runcode";
export default { plugins: [runcode({ alias: ${JSON.stringify(alias)} })] };`,
    "index.md": example("ts", code),
    "c.ts": 'export { a as c } from "shapes";',
    "node_modules/shapes/index.js": "exports.a = 0;",
    "../src/index.ts": "export const a: number = 1;",
  });
  expect((await site.rebuild()).outputs).toEqual(["1 1 1"]);
  expect((await site.rebuild({ "../src/index.ts": "export const a = 2;" })).outputs).toEqual(["2 2 2"]);
});

test("an alias that leads nowhere fails the example, and names the file", async () => {
  const site = await show(example("ts", 'import "shapes";'), {}, { alias: { shapes: "gone.ts" } });
  expect(site.messages).toEqual([expect.stringMatching(/Cannot find module .*gone\.ts/)]);
});

test("import.meta names the page", async () => {
  const code = `import { readFileSync } from "node:fs";
console.log(readFileSync(new URL("note.txt", import.meta.url), "utf8"), import.meta.dirname === __WD__);`;
  expect((await show(example("js", code), { "note.txt": "beside" })).outputs).toEqual(["beside true"]);
});

test("store_in_file saves the code beside the page, where later examples can import it", async (context) => {
  needPython(context);
  const code = "import inspect\ndef f(): return 1\nprint(inspect.getsource(f).strip())";
  const site = cachedSite({
    "index.md": example("python", code, "store_in_file=saved.py") + example("python", "import saved"),
  });
  expect((await site.rebuild()).outputs).toEqual(["def f(): return 1", "def f(): return 1"]);
  await site.rebuild({ "saved.py": null });
  expect(site.read("saved.py")).toBe(`${code}\n`);
});

test.for(["index.md", "../out.js"])("store_in_file will not write %s", async (path) => {
  const site = await show(example("js", "1", `store_in_file=${path}`));
  expect(site.messages).toEqual([expect.stringContaining("must name a file of its own")]);
});

test("TypeScript is compiled as its tsconfig.json says, in examples and in what they import", async () => {
  const decorated =
    "const log = (_: object, name: string) => console.log(name);\nclass Gate { @log open() {} }";
  const { outputs, messages } = await show(example("ts", decorated) + example("ts", 'import "./gate.js";'), {
    "tsconfig.json": '{ "compilerOptions": { "experimentalDecorators": true, } } // With a comment',
    "gate.ts": decorated,
  });
  expect([outputs, messages]).toEqual([["open", "open"], []]);
});
