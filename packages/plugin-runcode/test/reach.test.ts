import { describe, expect, test } from "vitest";
import type { Files } from "../../../test/support/project.js";
import { cachedSite, example, logs, outputsOf } from "./examples.js";

const LIBRARY = {
  "lib/index.ts": 'export * from "./a.js"; export { b, Big } from "./b.js"; export * as c from "./c.js";',
  "lib/a.ts": `import { shared } from "./shared.js";
export const a = () => shared(1);
export function unused() { return 0; }`,
  "lib/b.ts": `import { shared } from "./shared.js";
class Base { size = 2; }
export class Big extends Base { *[Symbol.iterator]() { yield this.size; } }
export const b = () => shared(20);`,
  "lib/c.ts": "export const c = () => 3; export const d = () => 4;",
  "lib/shared.ts": "const STEP = 100; export const shared = (n: number) => n + STEP;",
};

const edit = (file: keyof typeof LIBRARY, from: string | RegExp, to: string): Files => ({
  [file]: LIBRARY[file].replace(from, to),
});

/** A page, its files, and an edit to them. */
type Scene = [page: string, files: Files, changes: Files];

/** Builds all scenes as one site, edits and rebuilds it, and then builds it clean. Returns what each page showed. */
async function play(scenes: Scene[]) {
  const inFolders = (pick: (scene: Scene) => Files): Files =>
    Object.fromEntries(
      scenes.flatMap((scene, index) =>
        Object.entries(pick(scene)).map(([name, text]) => [`${index}/${name}`, text]),
      ),
    );
  const site = cachedSite({
    "index.md": "",
    ...inFolders(([page, files]) => ({ "page.md": page, ...files })),
  });
  const blocks = async (changes: Files, options = {}) => {
    await site.rebuild(changes, options);
    return scenes.map((_, index) => outputsOf(site.page(`${index}/page`)));
  };
  expect((await site.rebuild()).exitCode).toBe(0);
  const before = await blocks({});
  const after = await blocks(inFolders(([, , changes]) => changes));
  return { before, after, clean: await blocks({}, { fresh: true }) };
}

/** It shows a random stamp, which stays as long as the example is not run again. */
const stamped = (code: string) => example("ts", `${code}\nconsole.log("#" + Math.random());`);
const unstamped = (outputs: string[]) => outputs.map((text) => text.replace(/#\S+/, ""));

describe("an edit behind a barrel runs the examples that can reach it, and no others", () => {
  const page = [
    'import { a } from "./lib"; console.log(a());',
    'import * as lib from "./lib"; console.log(lib.b());',
    'import { Big } from "./lib"; console.log(...new Big());',
    'import { c } from "./lib"; console.log(c.c());',
  ].map(stamped);

  const EDITS: Array<[string, Files, rerun: number[]]> = [
    ["a function", edit("lib/a.ts", "shared(1)", "shared(2)"), [0]],
    ["one that none uses", edit("lib/a.ts", "return 0", "\n\nreturn shared(0)"), []],
    ["a new function", edit("lib/c.ts", /$/, 'import { a } from "./a.js"; export const e = () => a();'), []],
    ["a type or a comment", edit("lib/shared.ts", "n: number", "/* A step. */ n: 1 | 20"), []],
    ["a constant", edit("lib/shared.ts", "100", "200"), [0, 1]],
    ["a base class", edit("lib/b.ts", "size = 2", "size = 3"), [2]],
    ["a member of a namespace", edit("lib/c.ts", "3", "5"), [3]],
    ["another member", edit("lib/c.ts", "4", "5"), []],
    [
      "what the barrel exports",
      edit("lib/index.ts", "{ b, Big }", '{ a as b } from "./a.js"; export { Big }'),
      [1],
    ],
    ["a side effect", edit("lib/c.ts", /$/, 'console.log("imported");'), [0, 1, 2, 3]],
  ];

  test("and the rebuild equals a clean build", async () => {
    const { before, after, clean } = await play(
      EDITS.map(([, changes]) => [page.join(""), LIBRARY, changes]),
    );
    for (const [index, [name, , rerun]] of EDITS.entries()) {
      const changed = page.flatMap((_, place) => (after[index][place] === before[index][place] ? [] : place));
      expect.soft(changed, name).toEqual(rerun);
    }
    expect(after.map(unstamped)).toEqual(clean.map(unstamped));
  });

  test("in a process, in a chain, and through the paths of a tsconfig.json", async () => {
    const logged = (name: string, code: string, options = "") =>
      example("ts", `${logs.js(name)}\n${code}`, options);
    const site = cachedSite({
      ...LIBRARY,
      "lib/c.ts": null,
      "lib/c.js": LIBRARY["lib/c.ts"],
      "tsconfig.json": '{ "compilerOptions": { "paths": { "lib": ["./lib/index.ts"] } } }',
      "index.md":
        logged("a", 'import { a } from "lib"; console.log(a());') +
        logged("store", 'import { b } from "lib";', "store") +
        logged("restore", "console.log(b());", "restore"),
    });
    await site.rebuild();
    expect(await site.rebuild({ "lib/c.js": "export const c = () => 5;" })).toMatchObject({ ran: "" });
    expect(await site.rebuild(edit("lib/a.ts", "(1)", "(2)"))).toMatchObject({
      ran: "a",
      outputs: ["102", "120"],
    });
    expect(await site.rebuild(edit("lib/b.ts", "20", "30"))).toMatchObject({
      ran: "store restore",
      outputs: ["102", "130"],
    });
  });
});

/** In each, the example imports `a` from `lib.ts`, and each `«A|B»` is edited from A to B. */
const TRAPS: Array<[name: string, printed: string, files: Record<string, string>]> = [
  [
    "a function that runs on import",
    "a()",
    { "lib.ts": "let n; function set() { n = «1|2»; } set(); export const a = () => n;" },
  ],
  [
    "a value that is computed and not used",
    "a",
    { "lib.ts": "export let a; const set = () => a = «1|2»; const b = /* @__PURE__ */ set();" },
  ],
  ["a static block", "a", { "lib.ts": "export let a; class B { static { a = «1|2»; } }" }],
  [
    "a getter that is read",
    "a",
    { "lib.ts": "export let a; const o = { get b() { a = «1|2»; } }; const c = { ...o };" },
  ],
  [
    "a base that is no class",
    "a",
    { "lib.ts": "export const a = 1, f = () => {}; class A {} class B extends «A|f» {}" },
  ],
  [
    "a base that comes too late",
    "a",
    { "lib.ts": "export const a = 1; class A {} class B extends «A|C» {} class C {}" },
  ],
  ["a name that has no value yet", "a", { "lib.ts": "export const a = 1; const b = «a|c»; const c = 1;" }],
  [
    "a global that is shadowed",
    "a()",
    { "lib.ts": "export const a = () => isNaN(1); const «other|isNaN» = () => 0;" },
  ],
  [
    "an import that is not there",
    "a",
    {
      "lib.ts": 'import { «b|c» as d } from "./b.js"; export const a = 1, e = () => d;',
      "b.ts": "export const b = 1;",
    },
  ],
  [
    "one that Node does not have",
    "a",
    { "lib.ts": 'import { «join|nothing» as d } from "node:path"; export const a = 1, e = () => d;' },
  ],
  ["a syntax error", "a", { "lib.ts": "export const a = 1; function b() { «1|=» }" }],
  [
    "the order of side effects",
    "a",
    {
      "lib.ts": 'import "./«b|c».js"; import "./«c|b».js"; export const a = 1;',
      "b.ts": "console.log(1)",
      "c.ts": "console.log(2)",
    },
  ],
  [
    "a namespace that is handed on",
    "Object.keys(a)",
    { "lib.ts": 'export * as a from "./b.js";', "b.ts": "export const «b|c» = 1;" },
  ],
  [
    "a namespace as `this`",
    "a.b()",
    {
      "lib.ts": 'export * as a from "./b.js";',
      "b.ts": "export function b() { return this.c; } export const c = «1|2»;",
    },
  ],
  ["eval", "a()", { "lib.ts": 'const b = «1|2»; export const a = () => eval("b");' }],
  [
    "a dynamic import",
    "(await a()).b",
    { "lib.ts": 'export const b = «1|2», a = () => import("./lib.js");' },
  ],
  [
    "an import by CommonJS",
    "(await a()).b",
    {
      "lib.ts": 'export { a } from "./a.cjs"; export const b = «1|2»;',
      "a.cjs": 'exports.a = () => import("./lib.ts");',
    },
  ],
  [
    "a module that is also required",
    'a, require("./b.mjs").c',
    {
      "lib.ts": 'export { b as a } from "./b.mjs";',
      "b.mjs": 'export const b = 1; export { c } from "./c.mjs";',
      "c.mjs": "export const c = «1|2»;",
    },
  ],
  [
    "an import by a module that is required",
    'a, require("./c.mjs").c',
    {
      "lib.ts": 'export { b as a } from "./b.mjs";',
      "b.mjs": "export const b = 1, c = «1|2»;",
      "c.mjs": 'export { c } from "./b.mjs";',
    },
  ],
  [
    "a module that is also read",
    'a, require("node:fs").readFileSync(__WD__ + "/lib.ts").length',
    { "lib.ts": "export const a = 1; // «|More»" },
  ],
  ["a line in a stack", "a()", { "lib.ts": "«|\n»export const a = () => new Error().stack;" }],
];

test("an example is not left stale by an edit that reaches it in a roundabout way", async () => {
  const version = (files: Record<string, string>, choice: string) =>
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => [name, text.replace(/«(.*?)\|(.*?)»/gs, choice)]),
    );
  const { before, after, clean } = await play(
    TRAPS.map(([, printed, files]) => [
      example("ts", `import { a } from "./lib.js"; console.log(${printed});`),
      version(files, "$1"),
      version(files, "$2"),
    ]),
  );
  for (const [index, [name]] of TRAPS.entries()) {
    expect.soft(after[index], name).toEqual(clean[index]);
    expect.soft(after[index], name).not.toEqual(before[index]);
  }
}, 90_000);
