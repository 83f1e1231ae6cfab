import { describe, expect, test } from "vitest";
import { first, read, shape, sketch } from "./read.js";

describe("a heading", () => {
  test.each(["## A {#__init__ .wide}", "## A {#__init__ .wide} ##", "A {#__init__ .wide}\n---"])(
    "%j has labels",
    async (text) => {
      const heading = await first("heading", text);
      expect(heading).toMatchObject({ labels: ["__init__"], classes: ["wide"], children: [{ value: "A" }] });
      expect(heading.id).toBeUndefined();
    },
  );

  test.each(["## A \\{#b}", "## A `{#b}`", "## GET /users/{id}", "## f({...rest})", "## :ref[a]{.b}"])(
    "%j has none",
    async (text) => {
      const { labels, classes } = await first("heading", text);
      expect([labels, classes]).toEqual([undefined, undefined]);
    },
  );
});

describe("GitHub's alerts", () => {
  test.each(["NOTE", "TIP", "IMPORTANT", "WARNING", "CAUTION"])("[!%s] is an admonition", async (kind) => {
    expect(await first("admonition", `> [!${kind}]\n> Text`)).toMatchObject({
      kind: kind.toLowerCase(),
      children: [{ position: { start: { line: 2, column: 3 } }, children: [{ value: "Text" }] }],
    });
  });

  test.each([
    ["> [!NOTE]\n>\n> A", 'admonition(paragraph("A"))'],
    ["> [!NOTE]  \n> *A*", 'admonition(paragraph(emphasis("A")))'],
    ["> [!NOTE] A", 'blockquote(paragraph("[!NOTE] A"))'],
    ["> \\[!NOTE]", 'blockquote(paragraph("[!NOTE]"))'],
  ])("%j reads as on GitHub", async (text, expected) => {
    expect(await shape(text)).toBe(expected);
  });
});

describe("a definition list", () => {
  const short = async (text: string) => (await shape(text)).replaceAll("definition", "");

  test("has several terms and descriptions, which hold blocks", async () => {
    expect(await short("A\n*B*\n: C\n\n  - D\n: E\n\nF\n\n:   G")).toBe(
      'List(Term("A") Term(emphasis("B")) Description(paragraph("C") list(listItem(paragraph("D")))) ' +
        'Description(paragraph("E")) Term("F") Description(paragraph("G")))',
    );
  });

  test("needs no blank lines, and may be in a directive", async () => {
    expect(await short(":::glossary\nA\n: B\nC\n: D\n:::")).toBe(
      ':glossary(List(Term("A") Description(paragraph("B")) Term("C") Description(paragraph("D"))))',
    );
  });

  test("stays apart from a list that follows it", async () => {
    expect(await short("A\n: B\n+ C")).toBe(
      'List(Term("A") Description(paragraph("B"))) list(listItem(paragraph("C")))',
    );
  });

  test("needs a term", async () => {
    expect(await shape("# A\n: B")).toBe('heading("A") paragraph(": B")');
  });
});

describe("a code fence", () => {
  const fence = (info: string) => `\`\`\`${info}\na\nb\nc\nd\n\`\`\``;

  test.each([
    ['ts title="a b.ts" twoslash', { lang: "ts", title: "a b.ts", meta: "twoslash" }],
    ["ts linenos", { firstLine: 1, meta: null }],
    ["ts showLineNumbers", { firstLine: 1 }],
    ["ts lineno-start=10 linenos", { firstLine: 10 }],
    ["ts {1,3-4}", { lang: "ts", emphasizedLines: [1, 3, 4] }],
    ["ts{1, 3-4}", { lang: "ts", emphasizedLines: [1, 3, 4] }],
    ['ts emphasize-lines="1,3-"', { emphasizedLines: [1, 3, 4] }],
    ['title="a.txt"', { lang: null, title: "a.txt" }],
    ["{r}", { lang: "r" }],
    ["{r, echo=FALSE}", { lang: "r", meta: "echo=FALSE" }],
    ['{.python .numberLines title="a.py"}', { lang: "python", title: "a.py" }],
    ["rust,ignore", { lang: "rust", meta: "ignore" }],
    ["rust, no_run,linenos", { lang: "rust" }],
    ["rust,hl_lines=1,linenos", { lang: "rust", firstLine: 1 }],
    ["ts:line-numbers {1}", { lang: "ts", meta: "line-numbers", emphasizedLines: [1] }],
    ["js[a.js]", { lang: "js" }],
    ["c++", { lang: "c++" }],
    ["html+jinja", { lang: "html+jinja" }],
  ])("reads %s", async (info, expected) => {
    expect(await first("code", fence(info))).toMatchObject(expected);
  });

  test.each(["ts {3-999999999}", "ts lineno-start=x", "ts emphasize-lines=x"])(
    "warns of %s",
    async (info) => {
      expect((await read(fence(info))).warnings).toEqual([expect.stringContaining("1:1 code-option")]);
    },
  );
});

test("a table's extra cells join its last column, with a warning", async () => {
  const { tree, warnings } = await read("| A |\n|---|\n| b | *c* |\n| d | |");
  expect(sketch(tree)).toContain('tableRow(tableCell("b" " | " emphasis("c"))) tableRow(tableCell("d"))');
  expect(warnings).toEqual([expect.stringContaining("3:5 table-extra-cells")]);
});
