import { buildSite } from "shedu/testing";
import { describe, expect, test } from "vitest";
import { cellsOf, select, svg, textsOf } from "../../../test/support/trees.js";

const build = (text: string, files = {}, options = {}) => buildSite({ "index.md": text, ...files }, options);

test("admonitions have their own title or a default one in the site's language", async () => {
  const text =
    ":::note\nA\n:::\n:::tip[My *tip*]\nB\n:::\n> [!WARNING]\n> C\n\n::versionadded[1.2 With `x`.]\n:::collapse\nD\n:::";
  expect(textsOf((await build(text)).tree(), "title")).toEqual([
    "Note",
    "My tip",
    "Warning",
    "Added in version 1.2",
    "Details",
  ]);
  const french = await build(text, {}, { language: "fr-CA", phrases: { Note: "Remarque" } });
  expect(textsOf(french.tree(), "title")).toEqual([
    "Remarque",
    "My tip",
    "Avertissement",
    "Ajouté dans la version 1.2",
    "Détails",
  ]);
});

test("tabs hold tabs and code blocks, and keep what is neither", async () => {
  const site = await build(
    '::::tabs{group=os}\n:::tab[Linux]\nA\n:::\n```sh title="npm"\nb\n```\nStray\n::::',
  );
  expect(textsOf(site.tree(), "tab")).toEqual(["LinuxA", "npmb"]);
  expect(site.tree().children.map(({ type }) => type)).toEqual(["tabs", "paragraph"]);
  expect(site.messages).toEqual([expect.stringMatching(/^index.md:8:1: warning: Only tabs/)]);
});

test("only keeps or drops its body, sections and labels included", async () => {
  const text =
    ":::only[html and not (draft or rst)]\n## Public\n:::\n:::only[draft]\n## Secret\n![](missing.png)\n:::";
  const site = await build(text);
  expect(textsOf(site.tree(), "heading")).toEqual(["Public"]);
  expect(site.files.filter((file) => /secret/i.test(site.text(file)))).toEqual([]);
  expect(site.messages).toEqual([]);
  expect(textsOf((await build(text, {}, { tags: ["draft"] })).tree(), "heading")).toEqual(["Secret"]);
  expect((await build(":::only[html and]\nx\n:::")).messages).toEqual([
    expect.stringContaining("It ends too soon"),
  ]);
});

test("raw passes only to its format", async () => {
  const site = await build(":::raw[html]\n<b>*x*</b>\n:::\n:::raw[latex]\n\\newpage\n:::");
  expect(site.main()).toBe("<b>*x*</b>");
});

describe("images", () => {
  test("carry their size, scaled if asked", async () => {
    const site = await build("![a](<my pic.svg>)\n\n::image[/my%20pic.svg]{scale=50 alt=b}", {
      "my pic.svg": svg(40, 20),
    });
    expect(select(site.tree(), "image")).toMatchObject([
      { size: { width: 40, height: 20 } },
      { width: "20px", alt: "b" },
    ]);
    expect(site.files.filter((file) => file.startsWith("_images/"))).toHaveLength(1);
  });

  test("a missing one is a warning at its place", async () => {
    expect((await build("Text ![a](gone.png)")).messages).toEqual([
      'index.md:1:6: warning: Cannot read "gone.png": there is no such file. [missing-image]',
    ]);
  });

  test("a figure has a caption and a legend", async () => {
    const site = await build(":::figure[a.svg]\nThe *caption*.\n\nThe legend.\n:::", { "a.svg": svg(1, 1) });
    expect(select(site.tree(), "figure")[0]?.children.map(({ type }) => type)).toEqual([
      "paragraph",
      "caption",
      "paragraph",
    ]);
    expect(select(site.tree(), "image")[0]?.alt).toBe("The caption.");
  });
});

describe("tables", () => {
  test("list-table cells hold blocks, and a short row is reported and filled", async () => {
    const site = await build(
      ':::list-table{header-rows=1 widths="1 3"}\n- - A\n  - B\n- - one\n\n    two\n:::',
    );
    expect(cellsOf(site.tree())).toEqual([
      ["A", "B"],
      ["onetwo", ""],
    ]);
    expect(select(site.tree(), "grid")).toMatchObject([{ widths: [1, 3], children: [{ header: true }, {}] }]);
    expect(site.messages).toEqual([
      "index.md:4:1: warning: This row has 1 cells, but the first has 2. [ragged-table]",
    ]);
  });

  test("csv-table reads markup in its body", async () => {
    const site = await build(':::csv-table{header="Name, Says"}\n*a*, "x, ""y"""\n\n:ref[gone],2\n:::');
    expect(cellsOf(site.tree())).toEqual([
      ["Name", "Says"],
      ["a", 'x, "y"'],
      ["gone", "2"],
    ]);
    expect(site.messages).toEqual([expect.stringMatching(/^index.md:4:1: warning: There is no label/)]);
  });

  test.each([
    ["commas", 'a,b\n2*3*4,"1,5"\n'],
    ["semicolons", "a;b\r\n2*3*4;1,5\r\n;\r\n"],
    ["tabs", "a\tb\n2*3*4\t1,5"],
    ["a declared separator", "sep=|\na|b\n2*3*4|1,5"],
  ])("csv-table reads a file with %s as text", async (_, data) => {
    const site = await build("::csv-table{file=d.csv header-rows=1}", { "d.csv": data });
    expect(cellsOf(site.tree())).toEqual([
      ["a", "b"],
      ["2*3*4", "1,5"],
    ]);
  });

  test("bad CSV is an error at its line", async () => {
    const site = await build("::csv-table{file=d.csv}", { "d.csv": 'a,b\n1,"2\n3,4' });
    expect(site.messages[0]).toMatch(/^d.csv:2:1: error: This is not valid CSV\. Quote Not Closed/);
  });

  test("table gives Markdown's table a caption", async () => {
    const site = await build(":::table[Sizes]\n| a |\n|--:|\n| 1 |\n:::");
    expect(textsOf(site.tree(), "caption")).toEqual(["Table 1: Sizes"]);
    expect(select(site.tree(), "gridCell").map(({ align }) => align)).toEqual(["right", "right"]);
  });
});
