import { expect, test } from "vitest";
import { cellsOf, textsOf, xrefsOf } from "../../../test/support/trees.js";
import { document } from "./library.js";

const pagesOf = ({ files }: { files: string[] }) =>
  files.flatMap((file) => /^api\/(?!all-)(.*)\.html$/.exec(file)?.[1] ?? []);

test("an entry point has one page, and the page of each of its files leads there by every anchor", async () => {
  const site = await document(
    'export * from "./shapes.js";',
    {
      "index.md": ":api[Circle.area]",
      "shapes.ts": "/** @module\nFlat things. */\nexport interface Circle { area(): number }",
    },
    { pages: "api" },
  );
  expect(pagesOf(site)).toEqual(["index", "lib", "lib/shapes"]);
  expect(cellsOf(site.tree("api/index"))).toEqual([["lib", ""]]);
  expect(cellsOf(site.tree("api/lib")).at(-1)).toEqual(["shapes", "Flat things."]);
  expect(xrefsOf(site.tree())).toEqual(["Circle.area → api/lib#lib.Circle.area"]);
  expect(site.main("api/lib/shapes")).toMatch(
    /id="lib.Circle".*id="lib.Circle.area".*href="..\/lib.html#lib.Circle"/,
  );
  expect(site.messages).toEqual([]);
});

test("a large module is split by kind, then by name, and a large class has its own page", async () => {
  const many = (count: number, line: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => line(index)).join("\n");
  const site = await document(
    `${many(400, (index) => `export function f${index}(): void {}`)}
    export class Small {}
    export class Large { ${many(300, (index) => `m${index}(): void {}`)} }`,
    {},
    { pages: "api" },
  );
  const counts = pagesOf(site).map((name) => [name, textsOf(site.tree(`api/${name}`), "signature").length]);
  expect(Object.fromEntries(counts)).toEqual({
    index: 0,
    lib: 0,
    "lib.functions": 200,
    "lib.functions-2": 200,
    "lib.classes": 2,
    "lib.Large": 302,
  });
  expect(xrefsOf(site.tree("api/lib"))).toContain("f399 → api/lib.functions-2#lib.f399");
  expect(site.messages).toEqual([]);
});
