import { expect, test } from "vitest";
import { read, shape, sketch } from "./read.js";

test("front matter is JSON, with dates as typed, and leaves lines where they are", async () => {
  const { tree } = await read("---\ndate: 2024-01-01\ntags: [a, 1]\ndraft: true\n---\n# A");
  expect(tree.frontMatter).toEqual({ date: "2024-01-01", tags: ["a", 1], draft: true });
  expect(tree.children).toMatchObject([{ type: "heading", position: { start: { line: 6 } } }]);
});

test("a byte order mark and Windows line ends do not hide it", async () => {
  expect((await read("\uFEFF---\r\na: 1\r\n---\r\n")).tree.frontMatter).toEqual({ a: 1 });
});

test("a part of a page has none", async () => {
  expect(await shape("---\na: 1\n---", "block")).toBe('thematicBreak() heading("a: 1")');
});

test("prose between two rules is not front matter", async () => {
  expect(await shape("---\n\nA\n\n---")).toBe('thematicBreak() paragraph("A") thematicBreak()');
});

test("broken YAML is reported at its line, and stays on the page", async () => {
  const { tree, warnings } = await read("---\na: 1\ntitle: b: c\n---\nText");
  expect(warnings).toEqual([expect.stringMatching(/^3:8 front-matter/)]);
  expect(sketch(tree)).toBe('code("a: 1\\ntitle: b: c") paragraph("Text")');
});

test("aliases cannot grow without bound, or refer to themselves", async () => {
  const levels = Array.from(
    { length: 12 },
    (_, index) => `a${index + 1}: &a${index + 1} [${`*a${index},`.repeat(9)}]`,
  );
  for (const yaml of [`a0: &a0 x\n${levels.join("\n")}`, "a: &a [*a]"]) {
    const { tree, warnings } = await read(`---\n${yaml}\n---`);
    expect(tree.frontMatter).toBeUndefined();
    expect(warnings).toEqual([expect.stringMatching(/front-matter.*alias/)]);
  }
});
