import fc from "fast-check";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import type { MdxOptions } from "../src/dialects/mdx/options.js";
import { sketch } from "./read.js";

async function build(text: string, mdx: MdxOptions = {}, files: Record<string, string> = {}) {
  const site = await buildSite({ "index.mdx": text, ...files }, { markdown: { dialect: "mdx", mdx } });
  return { ...site, shape: sketch(site.tree()), blocks: site.tree().children };
}

const TABS = 'tabs(tab(title("A") paragraph("One")) tab(title("b") code("two")))';

test.each([
  ["<FileTree>\n- a.js the start\n</FileTree>", 'list(listItem(paragraph(inlineCode("a.js") " the start")))'],
  [
    'import A from "a"\nexport const b = () => {\n\n  return <i>it\'s</i>\n}\n\nimport duties are high',
    'paragraph("import duties are high")',
  ],
  ["{/* one\n\ntwo */}\n\nText", 'paragraph("Text")'],
  ['export const cups = 2\n\n{cups}{" "}\\{cups}', 'paragraph("2" " " "{cups}")'],
  [":::tip[Mind *this*]\nHot\n:::", 'admonition(title("Mind " emphasis("this")) paragraph("Hot"))'],
  ['<Aside type="caution">Hot</Aside>', 'admonition(title("Caution") paragraph("Hot"))'],
  ["    *Not* code", 'paragraph(emphasis("Not") " code")'],
  [
    '<Tabs>\n    <TabItem label="A">\nOne\n    </TabItem><TabItem value="b">\n\t```\n\ttwo\n\t```\n</TabItem>\n</Tabs>',
    TABS,
  ],
  [
    '```mdx-code-block\n<Tabs values={[{ label: "A", value: "a" }]}>\n<TabItem value="a">One</TabItem>\n<TabItem value="b">\n```\n\n```\ntwo\n```\n\n```mdx-code-block\n</TabItem>\n</Tabs>\n```',
    TABS,
  ],
  ["<Steps>\n1. One\n</Steps>", 'list(listItem(paragraph("One")))'],
  ['<Code lang="js" code={`a > {b}`} />', 'code("a > {b}")'],
])("%j is read", async (text, expected) => {
  const { shape, messages } = await build(text);
  expect([shape, messages]).toEqual([expected, []]);
  expect((await build(`\uFEFF${text.replaceAll("\n", "\r\n")}`)).shape).toBe(expected);
});

test("JSX becomes HTML, with Markdown in it", async () => {
  const { blocks } = await build(
    '<div className="a" style={{ marginTop: 2 }} hidden={false}>\n*One*\n</div>\n',
  );
  expect(blocks).toMatchObject([
    { value: '<div class="a" style="margin-top: 2px">' },
    { children: [{ type: "emphasis" }] },
    { value: "</div>" },
  ]);
});

test("an imported page is included, and an imported file is shown as code", async () => {
  const { shape } = await build(
    'import Part from "@site/part.mdx"\nimport text from "!!raw-loader!./a.js"\n\n<Part />\n\n<CodeBlock>{text}</CodeBlock>\n',
    { aliases: { "@site/": ".." } },
    { "../part.mdx": ":::note\nOne\n:::\n", "a.js": "two\n" },
  );
  expect(shape).toBe('admonition(title("Note") paragraph("One")) code("two")');
});

test("comments and markers mark lines", async () => {
  const { blocks } = await build(
    '```js\n// highlight-next-line\na\nb\n# highlight-start\nc\nd\n# highlight-end\n```\n\n```js ins={1} del="b"\na\nb\n```\n\n```diff lang="js"\n-a\n b\n```\n',
  );
  expect(blocks).toMatchObject([
    { value: "a\nb\nc\nd", emphasizedLines: [1, 3, 4] },
    { addedLines: [1], removedLines: [2] },
    { lang: "js", value: "a\nb", removedLines: [1] },
  ]);
});

test("headings get GitHub's anchors, or their own", async () => {
  const { blocks } = await build("# A_b, c\n## One {#two}\n## Three {/* #four */}\n");
  expect(blocks.map(({ id }) => id)).toEqual(["a_b-c", "two", "four"]);
});

test("links start at the base, and in Starlight from the page's own folder", async () => {
  const { tree, shape, messages } = await build(
    "[a](/docs/guide/a/)",
    { flavor: "starlight", base: "/docs/" },
    { "guide/a.md": "# A\n\n[b](../b/) {kept}\n", "guide/b.mdx": "# B\n" },
  );
  expect([shape, messages]).toEqual(['paragraph(xref("a"))', []]);
  expect(tree("guide/a").children[1]).toMatchObject({
    children: [{ page: "guide/b" }, { value: " {kept}" }],
  });
});

test("what needs React is reported at its line, and its text stays", async () => {
  const { shape, messages } = await build(
    "---\nslug: /other\n---\n<Figure of={() => 1 > 0}>\n  Kept {a()}\n</Figure>\n",
  );
  expect(shape).toBe('paragraph("Kept " "{a()}")');
  expect(messages.map((message) => message.replace(/^[^:]+:(\d+):.*\[(.*)\]$/s, "$1 $2"))).toEqual([
    "1 front-matter",
    "4 unknown-component",
    "5 page-script",
  ]);
});

test("DocCardList links to the pages beside its own", async () => {
  const files = { "a.md": "# Tea\n", "b/index.md": "# Cake\n", "b/c.md": "# Crumbs\n" };
  const { shape } = await build("<DocCardList />\n", {}, files);
  expect(shape).toBe('list(listItem(paragraph(xref("Tea"))) listItem(paragraph(xref("Cake"))))');
});

test.each(["mdx", "vitepress"] as const)(
  "in %s, broken markup loses no word and fails no build",
  async (dialect) => {
    const piece = fc.constantFrom(
      ...[
        "<Own>",
        "</Own>",
        "<Tabs>",
        "</Tabs>",
        '<TabItem label="a">',
        "</TabItem>",
        "<div>",
        "</div>",
        "<Own />",
      ],
      ...[
        "\n",
        "\n",
        "\n\n",
        "    ",
        "\t",
        "- ",
        "> ",
        "\n:::tip\n",
        "\n:::\n",
        "{",
        "}",
        "```\n",
        " word ",
        " word ",
      ],
    );
    const texts = fc
      .sample(fc.array(piece, { maxLength: 30, size: "max" }), { seed: 1, numRuns: 150 })
      .map((all) => all.join(""));
    const pages = Object.fromEntries(texts.map((text, index) => [`p${index}.md`, text]));
    const site = await buildSite(pages, { markdown: { dialect } });
    const count = (text: string): number => text.split("word").length;
    expect(site.messages.filter((message) => message.includes("error:"))).toEqual([]);
    expect(
      texts.filter((text, index) => count(JSON.stringify(site.tree(`p${index}`))) < count(text)),
    ).toEqual([]);
  },
);

test("attributes that are spread into a tag are named as left out", async () => {
  const site = await build('<div {...props.rest} id="a">Text</div>');
  expect(site.main()).toContain('<div id="a">');
  expect(site.messages).toEqual([expect.stringMatching(/1:6: .*`\{\.\.\.props\.rest\}` is left out/)]);
});
