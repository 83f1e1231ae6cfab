import { expect, test } from "vitest";
import { select, xrefsOf } from "../../../test/support/trees.js";
import { document } from "./library.js";

test("types and variables are shown as they were declared", async () => {
  const declarations = [
    "let count: number",
    "var old: string",
    "type Log = (level?: number, ...parts: string[]) => void",
    "type Maker = abstract new <T extends object = {}>(seed: T) => T",
    "type Calls = (() => void)[] | (new () => Date)",
    "type Guard = (value: unknown) => asserts value is string",
    `type Loose<T> = { -readonly [K in keyof T as \`a\${K & string}\`]?: T[K] }`,
    "type Head<T> = T extends [first: infer U extends string, ...unknown[]] ? U : never",
    "type Bag = Promise<{ [key: string]: 1; readonly a?: 1; b(): 1 }>",
  ];
  const site = await document(declarations.map((line) => `export declare ${line};`).join("\n"));
  expect(site.signatures).toEqual(declarations);
});

test("call, construct and index signatures are members, each with its comment", async () => {
  const site = await document(`export type Courier = {
    /** Sends. */ (address: string): string;
    /** Hires. */ new (name: string): Courier;
    /** By name. */ readonly [name: string]: unknown;
    /** Drops. */ drop(): void;
  };`);
  expect(site.signatures[0]).toBe("type Courier");
  for (const member of [
    "(address: string): stringSends.",
    "(name: string): CourierHires.",
    "readonly [name: string]: unknownBy name.",
    "drop(): voidDrops.",
  ])
    expect(site.boxes.join()).toContain(member);
});

test("comments inside the types of properties, parameters, results and unions are shown", async () => {
  const site = await document(`
    export interface Settings { server: { /** One. */ port?: number }; list: Array<{ /** Two. */ id: 1 }> }
    export type Shape = { /** Three. */ side: 1 } | { /** Four. */ radius: 1 };
    export declare function start(options: { /** Five. */ loud: boolean }, /** Six. */ at: 1): { /** Seven. */ stop(): void };`);
  for (const word of ["One", "Two", "Three", "Four", "Five", "Six", "Seven"])
    expect(site.main()).toContain(`${word}.`);
});

test("what a hidden base declares is described in full, and what a shown one does is linked", async () => {
  const site = await document(`
    class Hidden { /** Opens. Slowly. */ open(): void {} }
    export class Box extends Hidden { /** Shuts. Firmly. */ shut(): void {} }
    export class Crate extends Box {}
    type Common = { /** Waits. Long. */ timeout: number; secret: 1 };
    export interface Options extends Omit<Common, "secret"> {}`);
  const box = (start: string) => site.boxes.find((text) => text.startsWith(start));
  expect(box("class Box")).toContain("Opens. Slowly.");
  expect(box("class Crate")).toMatch(/Inherited from Box.*shut\(\): voidShuts\.(?! Firmly)/);
  expect(xrefsOf(site.tree())).toContain("shut → index#lib.Box.shut");
  expect(box("interface Options")).toMatch(/timeout: numberWaits. Long.$/);
});

test("second names, namespaces and default exports are all there", async () => {
  const site = await document(
    'export { pack, pack as bundle } from "./tools.js"; export * as tools from "./more.js"; export default 1;',
    {
      "tools.ts": "/** Wraps. */ export function pack(): void {}",
      "more.ts": "/** Cuts. */ export function cut(): void {}",
    },
  );
  expect(site.boxes.toSorted()).toEqual([
    "const default: 1",
    "function bundle(): voidWraps.Another name for pack.",
    "function cut(): voidCuts.",
    "function pack(): voidWraps.",
    "namespace toolsfunction cut(): voidCuts.",
  ]);
});

test("a value and a type of one name each have their comment and their links", async () => {
  const site = await document(`
    /** A type. */ export interface Jug { litres: number }
    /** A value. */ export const Jug = [1];
    export type Pair = [Jug, typeof Jug];`);
  expect(site.boxes.filter((text) => /^\w+ Jug/.test(text))).toEqual([
    expect.stringMatching(/^const Jug.*A value.$/),
    expect.stringMatching(/^interface JugA type./),
  ]);
  expect(xrefsOf(select(site.tree(), "signature").at(-1))).toEqual([
    "Jug → index#lib.Jug-interface",
    "Jug → index#lib.Jug",
  ]);
});

test("what is tagged as internal is shown only if asked for", async () => {
  const code = "/** @internal Keep out. */ export const key = 1; export const door = 2;";
  expect((await document(code)).signatures).toEqual(["const door: 2"]);
  expect((await document(code, {}, { internal: true })).boxes[0]).toBe("const key: 1InternalKeep out.");
});
