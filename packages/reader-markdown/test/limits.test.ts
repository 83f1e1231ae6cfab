import { InputError } from "@shedu/engine";
import { describe, expect, test } from "vitest";
import { remark, satteri, shape } from "./read.js";

describe.each([
  ["satteri", satteri],
  ["remark", remark],
])("with %s", (_, read) => {
  test.each([
    ["quotes", ">".repeat(100_000), { line: 1, column: 101 }],
    ["lists", `${"- ".repeat(100_000)}a`, { line: 1, column: 201 }],
    ["directives", ":::note\n".repeat(100_000), { line: 101, column: 1 }],
    ["brackets", `${"[".repeat(100_000)}a${"]".repeat(100_000)}`, { line: 1 }],
    ["images", `${"![".repeat(50_000)}a${"](b)".repeat(50_000)}`, { line: 1 }],
    ["roles", `${":sub[".repeat(50_000)}a${"]".repeat(50_000)}`, { line: 1 }],
    ["emphasis", `${"*a ".repeat(300)}${"b* ".repeat(300)}`, { line: 1, column: 301 }],
  ])("too many nested %s are an error with a place", async (_, text, at) => {
    const error = await read(text).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.report).toMatchObject({ rule: "limit", at });
  });
});

test("a hundred levels are read", async () => {
  expect(await shape(`${">".repeat(100)}a`)).toContain('paragraph("a")');
});

test("a table of 20,000 rows is read", async () => {
  const { tree } = await satteri(`| a | b |\n|-|-|\n${"| $c$ | :ref[d] |\n".repeat(20_000)}`);
  expect(tree.children[0]).toHaveProperty("children.length", 20_001);
});

test("a page of 4 MB is read", async () => {
  const section = `## A {#a}\n\n:::note\n${"Some words and $x$. ".repeat(48)}\n:::\n\nB\n: C\n\n`;
  expect((await satteri(section.repeat(4200))).tree.children).toHaveLength(3 * 4200);
});
