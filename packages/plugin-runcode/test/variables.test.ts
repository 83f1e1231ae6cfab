import { describe, expect, test } from "vitest";
import { cachedSite, example, logs, needPython, show } from "./examples.js";

test("restore has the stored variables, functions, classes and imports, and they stay live", async () => {
  const first = `import { Point, type Shape, unused } from "./lib.js";
let count = 0;
const { x, ...rest } = { x: 1, y: 2 };
const origin = new Point();
function bump() { return ++count; }
class Local {}`;
  const second = `import { Point } from "./lib.js";
count += 10; bump();
const x = "own";
console.log(count, x, { rest }, origin instanceof Point, new Local(), unused);`;
  const site = await show(
    example("ts", first, "store") +
      example("js", "console.log(typeof count)") +
      example("js", second, "restore store") +
      example("ts", "console.log(bump(), x)", "restore"),
    { "lib.ts": "export class Point {} export interface Shape {} export const unused = 'kept';" },
  );
  expect(site.messages).toEqual([]);
  expect(site.outputs).toEqual(["undefined", "11 own { rest: { y: 2 } } true Local {} kept", "12 own"]);
});

test("pages share nothing, nor do examples without restore", async () => {
  const look = "console.log(typeof leaked, typeof stored)";
  const site = await show(example("js", look) + example("js", look, "restore"), {
    "a.md": example("js", "globalThis.leaked = 1; const stored = 1;", "store"),
  });
  expect(site.outputs).toEqual(["undefined undefined"]);
  expect(site.messages).toEqual([expect.stringContaining("There is nothing to restore")]);
});

test("store is refused in a language that cannot do it", async () => {
  expect((await show(example("sh", "x=1", "store"))).messages).toEqual([
    expect.stringContaining("not in sh."),
  ]);
});

describe.for([
  {
    language: "js",
    set: (name: string, value: string) => `let ${name} = ${value};`,
    print: (value: string) => `console.log(${value});`,
    read: 'Number(require("node:fs").readFileSync(__WD__ + "/n.txt", "utf8"))',
    fail: "throw new Error('no');",
  },
  {
    language: "python",
    set: (name: string, value: string) => `${name} = ${value}`,
    print: (value: string) => `print(${value})`,
    read: 'int(open(__WD__ + "/n.txt").read())',
    fail: "raise Exception('no')",
  },
] as const)("in $language", ({ language, set, print, read, fail }) => {
  test.beforeEach((context) => void (language === "python" && needPython(context)));
  const block = (name: string, code: string, options: string) =>
    example(language, `${logs[language](name)}\n${code}`, options);

  test("a chain stays right under the cache, and runs each example once", async () => {
    const page = (a: string, c: string, prose = "") =>
      prose +
      block("a", set("a", a), "store") +
      block("b", `${set("b", `a + ${read}`)}\n${print("b")}`, "restore store") +
      block("c", print(c), "restore");
    const site = cachedSite({ "index.md": page("1", "a + b"), "n.txt": "10" });
    expect(await site.rebuild()).toMatchObject({ outputs: ["11", "12"], ran: "a b c" });
    expect(await site.rebuild({ "index.md": page("1", "a + b", "Prose.\n\n") })).toMatchObject({ ran: "" });
    expect(await site.rebuild({ "index.md": page("1", "a * b") })).toMatchObject({ outputs: ["11", "11"] });
    expect(await site.rebuild({ "index.md": page("2", "a * b") })).toMatchObject({ outputs: ["12", "24"] });
    expect(await site.rebuild({ "n.txt": "20" })).toMatchObject({ outputs: ["22", "44"], ran: "a b c" });
  });

  test("without store nothing is kept, and store alone starts afresh", async () => {
    const site = await show(
      example(language, set("a", "1"), "store") +
        example(language, `a = 2\n${set("b", "3")}`, "restore") +
        example(language, print("a"), "restore") +
        example(language, print("b"), "restore exception hide-err") +
        example(language, set("c", "4"), "store") +
        example(language, print("a"), "restore exception hide-err"),
    );
    expect(site.messages).toEqual([]);
    expect(site.outputs).toEqual(["1"]);
  });

  test("an example that must throw still stores what it had set", async () => {
    const site = await show(
      example(language, `${set("a", "1")}\n${fail}`, "store exception hide-err") +
        example(language, print("a"), "restore"),
    );
    expect([site.messages, site.outputs]).toEqual([[], ["1"]]);
  });

  test("a failure is reported once, and stops only the examples that needed its variables", async () => {
    const site = await show(
      example(language, set("a", "1"), "store") +
        example(language, fail, "restore") +
        example(language, print("a"), "restore") +
        example(language, fail, "restore store") +
        example(language, print("a"), "restore"),
    );
    expect(site.messages.map((message) => message.split(":")[1])).toEqual(["9", "21"]);
    expect(site.outputs.filter((text) => text === "1")).toHaveLength(1);
  });
});
