import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { crc32, deflateSync } from "node:zlib";
import { strFromU8, unzipSync } from "fflate";
import { buildSite } from "shedu/testing";
import { describe, expect, type TestContext, test } from "vitest";
import { randomSite } from "../../../test/support/doctrees.js";
import { need } from "../../../test/support/programs.js";
import { CLI, project, run } from "../../../test/support/project.js";
import { pagesOf } from "../../../test/support/same-content.js";
import { buildQuietly, FIXTURE, filesIn, MANUAL } from "../../../test/support/sites.js";
import { convert, findPassages, pandoc } from "./pandoc.js";

async function build(files: string | Record<string, string | Uint8Array>, config = {}) {
  const site = await buildSite(typeof files === "string" ? { "index.md": files } : files, {
    builder: "docx",
    docx: { contentsDepth: 0 },
    ...config,
  });
  const bytes = site.bytes("documentation.docx");
  const parts = unzipSync(bytes);
  return {
    messages: site.messages,
    parts,
    xml: (name = "document.xml") => strFromU8(parts[`word/${name}`]),
    read: (context: TestContext, format = "markdown") =>
      convert(need(context, pandoc, "pandoc"), bytes, format),
  };
}

const all = (xml: string, pattern: RegExp) => [...xml.matchAll(pattern)].map((match) => match[1]);

describe("pandoc reads back", () => {
  test.for([
    ["the manual", MANUAL, "shedu.docx"],
    ["the fixture", FIXTURE, "tidewater.docx"],
  ])("the text of %s", { timeout: 180_000 }, async ([, site, name], context) => {
    const program = need(context, pandoc, "pandoc");
    const html = filesIn(await buildQuietly(site, "html"));
    const document = readFileSync(join(await buildQuietly(site, "docx"), name));
    const { missing, characters } = findPassages(program, document, pagesOf(html.files, html.text));
    expect(missing).toEqual([]);
    expect(characters).toBeGreaterThan(1500);
  });

  test("pages in toctree order, with headings as deep as their page, and links between them", async (context) => {
    const document = await build({
      "index.md": "# Home\n\nSee :ref[deep].\n\n:::toctree{hidden caption=Guide}\nb\na\n:::",
      "a.md": "No heading.\n\n::include[part.md]",
      "b.md": "# B\n\n#### Skipped\n\n:::toctree{hidden}\nc\n:::",
      "c.md": "# C\n\n## Deep {#deep}",
      "part.md": "Once.",
    });
    const blocks = [
      "# Home",
      "See [Deep](#deep).",
      "# B",
      "## Skipped",
      "## C",
      "### Deep",
      "# a",
      "No heading.",
      "Once.",
    ];
    expect(document.read(context).trim().split("\n\n")).toEqual(blocks);
  });

  test("a folder that has no page, as a heading", async (context) => {
    const document = await build({ "index.md": "# Home", "guide/a.md": "# A", "guide/b.md": "# B" });
    expect(document.read(context)).toBe("# Home\n\n# Guide\n\n## A\n\n## B\n");
  });

  test.for([
    [
      "inline markup",
      "*a* **b** ~~c~~ `d` [e](https://example.org/?a&b)",
      '<p><em>a</em> <strong>b</strong> <del>c</del> <code>d</code> <a href="https://example.org/?a&amp;b">e</a></p>',
    ],
    [
      "nested lists, which restart",
      "1. a\n   - b\n\n   More.\n\n***\n\n5. c\n\n***\n\n1. d",
      /<ol type="1"><li><p>a<\/p><ul><li><p>b.*More.*<ol start="5" type="1"><li><p>c.*<ol type="1"><li><p>d/,
    ],
    [
      "a table's head and spans",
      '<table><tr><th colspan="2">a<tr><td rowspan="2">b<td>c<tr><td>d</table>',
      /<thead>.*<th colspan="2">a<\/th>.*<tbody>.*<td rowspan="2">b<\/td><td>c<\/td>.*<td>d<\/td>/,
    ],
    ["code", "```\na  <b>\n\tc\n```", /<pre><code>a {2}&lt;b&gt;\s+c<\/code><\/pre>/],
    ["a quotation", "> a", "<blockquote><p>a</p></blockquote>"],
    ["a definition", "a\n: b", /<dl><dt>a<\/dt><dd><p>b<\/p><\/dd><\/dl>/],
    [
      "a footnote",
      "a[^n]\n\n[^n]: [b](https://example.org/)",
      /a<a href="#fn1".*<li id="fn1".*<a href="https:\/\/example.org\/">b<\/a>/,
    ],
  ] as const)("%s", async ([, source, expected], context) => {
    expect((await build(`# T\n\n${source}`)).read(context, "html").replace(/(?<=>)\n/g, "")).toMatch(
      expected,
    );
  });

  test.for([
    [String.raw`\frac{a}{\sqrt[3]{b}}`, String.raw`\frac{a}{\sqrt[3]{b}}`],
    [String.raw`\sum_{i=1}^n x_i^2 + 1`, String.raw`\sum_{i = 1}^{n}x_{i}^{2} + 1`],
    [String.raw`\left(\hat x\right]`, String.raw`\left( \widehat{x} \right\rbrack`],
    [
      String.raw`\begin{pmatrix}1&2\\3&4\end{pmatrix}`,
      String.raw`\begin{pmatrix} 1 & 2 \\ 3 & 4 \\ \end{pmatrix}`,
    ],
    [String.raw`\Field \text{a<b}`, String.raw`{\mathbb{R}}\text{a<b}`],
  ])("the equation %s", async ([source, expected], context) => {
    const document = await build(`# T\n\n$$${source}$$`, { html: { macros: { "\\Field": "\\mathbb{R}" } } });
    expect(document.read(context).replaceAll("\n", " ")).toContain(`$$${expected}$$`);
  });
});

test("a formula that cannot be converted is reported, and shown as its source", async () => {
  const document = await build("A $\\nosuch{x}$.");
  expect(document.messages).toEqual([
    expect.stringMatching(/^index.md:1:3: warning: .*\\nosuch.*\[bad-math\]$/),
  ]);
  expect(document.xml()).toContain(">\\nosuch{x}</w:t>");
});

test("the table of contents is a field whose entries lead to the headings", async (context) => {
  const document = await build("# One\n\n## Two\n\n### Three", { docx: {} });
  expect(document.xml()).toContain(String.raw`TOC \o "1-2" \h`);
  expect(document.read(context)).toMatch(/^Contents\n\n\[One ?\]\(#one\)\n\n\[Two ?\]\(#two\)\n\n# One/);
});

test("a second mention of a footnote repeats its number, and a note that only a note mentions is kept", async () => {
  const document = await build("a[^x] b[^x]\n\n[^x]: Outer[^y]\n\n[^y]: Inner");
  expect(all(document.xml(), /<w:footnoteReference w:id="(\d)"/g)).toEqual(["1"]);
  expect(document.xml()).toMatch(/NOTEREF.*\[2\] .*Inner/);
  expect(document.xml("footnotes.xml")).toMatch(/Outer.*\[2\]/);
});

function png(width: number, height: number) {
  const word = (number: number) => Buffer.from(number.toString(16).padStart(8, "0"), "hex");
  const chunk = (type: string, data: Buffer) => {
    const content = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([word(data.length), content, word(crc32(content))]);
  };
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", Buffer.concat([word(width), word(height), Buffer.from([8, 0, 0, 0, 0])])),
    chunk("IDAT", deflateSync(Buffer.alloc((width + 1) * height))),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

describe("images", () => {
  const sizesOf = (xml: string) =>
    all(xml, /<wp:extent (cx="\d+" cy="\d+")/g).map((size) =>
      all(size, /(\d+)/g).map((length) => Number(length) / 9525),
    );

  test("have their own size or the one asked for, and never overflow the page", async () => {
    const source = "![](a.png)\n\n::image[a.png]{width=1in}\n\n::image[a.png]{height=10px}\n\n![](wide.png)";
    const document = await build({ "index.md": source, "a.png": png(40, 20), "wide.png": png(2000, 100) });
    expect(sizesOf(document.xml())).toEqual([
      [40, 20],
      [96, 48],
      [20, 10],
      [620, 31],
    ]);
  });

  test("an SVG comes with a PNG, in which its text is drawn", async () => {
    const drawing = (text: string) =>
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 60 20"><text y="15">${text}</text></svg>`;
    const document = await build({
      "index.md": "![](a.svg) ![](b.svg)",
      "a.svg": drawing("é"),
      "b.svg": drawing("π"),
    });
    expect(sizesOf(document.xml())).toEqual([
      [60, 20],
      [60, 20],
    ]);
    expect(all(Object.keys(document.parts).join(" "), /media\/\w+\.(\w+)/g).sort()).toEqual([
      "png",
      "png",
      "svg",
      "svg",
    ]);
  });

  test("one that Word cannot show is reported, and one on the web becomes a link", async (context) => {
    const document = await build({
      "index.md": "![Bad](a.svg) ![Far](https://example.org/a.png)",
      "a.svg": "<svg",
    });
    expect(document.messages).toEqual([expect.stringMatching(/^index.md:1:1: warning: .*\[bad-image\]$/)]);
    expect(document.read(context)).toContain(String.raw`\[Bad\] [\[Far\]](https://example.org/a.png)`);
  });
});

test("raw XML passes if it is well formed, and control characters cannot break the file", async (context) => {
  const raw = (xml: string) => `:::raw[docx]\n${xml}\n:::\n\n`;
  const document = await build(
    `# T\n\n${raw("<w:p><w:r><w:t>Raw</w:t></w:r></w:p>")}${raw("<w:p>")}a\u001Bb`,
  );
  expect(document.messages).toEqual([expect.stringMatching(/^index.md:7:1: warning: .*\[bad-raw\]$/)]);
  expect(document.read(context)).toBe("# T\n\nRaw\n\na\uFFFDb\n");
});

test("for generated doctrees, every id is unique and every link has its target", async (context) => {
  const { files, plugins } = randomSite(
    Number(process.env.DOCTREE_SEED ?? 1),
    Number(process.env.DOCTREE_PAGES ?? 60),
  );
  const document = await build(files, { plugins, docx: {} });
  const xml = document.xml() + document.xml("footnotes.xml");
  const bookmarks = all(xml, /<w:bookmarkStart w:name="(\w{1,40})"/g);
  for (const ids of [
    bookmarks,
    all(xml, /<w:bookmarkEnd w:id="(\d+)"/g),
    all(xml, /<wp:docPr id="(\d+)"/g),
  ]) {
    expect(ids.length).toBeGreaterThan(10);
    expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
  }
  expect(all(xml, /(?:w:anchor="|REF )(\w+)/g).filter((name) => !bookmarks.includes(name))).toEqual([]);
  for (const part of ["document.xml", "footnotes.xml"]) {
    const known = all(document.xml(`_rels/${part}.rels`), / Id="(\w+)"/g);
    expect(all(document.xml(part), / r:(?:id|embed)="([^"]*)"/g).filter((id) => !known.includes(id))).toEqual(
      [],
    );
  }
  expect(xml).not.toMatch(/<verbatim|w:val="\{/);
  expect(document.read(context, "plain").match(/Notes/g)?.length).toBeGreaterThanOrEqual(60);
});

test("the bytes are the same in any time zone, and the options choose the name and the paper", async () => {
  const site = project({
    "index.md": "[a](https://example.org/)",
    "shedu.config.ts": 'export default { docx: { file: "out/book.docx", paper: "letter" } };',
  });
  const documents = [];
  for (const TZ of ["America/Los_Angeles", "Pacific/Auckland"]) {
    await run(process.execPath, [CLI, "build", "-E", "-b", "docx"], { cwd: site.source, env: { TZ } });
    documents.push(readFileSync(site.path("_build/docx/out/book.docx")));
  }
  expect(documents[0].equals(documents[1])).toBe(true);
  expect(strFromU8(unzipSync(documents[0])["word/document.xml"])).toContain('w:w="12240"');
});

test("code is highlighted with named styles, and pandoc still reads it as code", async (context) => {
  const document = await build("```js\nconst a = 'b';\n```");
  expect(all(document.xml(), /<w:rStyle w:val="(\w+Tok)"/g)).toEqual(
    expect.arrayContaining(["KeywordTok", "StringTok"]),
  );
  expect(document.xml("styles.xml")).toContain('w:styleId="KeywordTok"');
  expect(document.read(context)).toContain("    const a = 'b';");
});

test("a negated relation is one sign, and the rows of an align keep their numbers", async () => {
  const document = await build("$a \\not= b \\not\\in c$\n\n\\begin{align} a &= 1 \\\\ b &= 2 \\end{align}");
  expect(document.xml()).toMatch(/>\u2260<.*>\u2209<.*>\(1\)<.*>\(2\)</);
});

test("a page in a right-to-left language runs so, but for its code and Latin words", async () => {
  const text = "---\nlanguage: he\n---\n# בית\n\nאחד (one two) שניים.\n\n| א |\n|-|\n\n```\ncode\n```";
  const xml = (await build({ "index.md": "# Home", "he.md": text })).xml();
  expect(all(xml, /<w:rtl\/><\/w:rPr><w:t [^>]*>([^<]*)/g)).toEqual(["בית", "אחד (", ") שניים.", "א"]);
  const paragraphs = xml.split("<w:p>").filter((paragraph) => /Home|בית|>code</.test(paragraph));
  expect(paragraphs.map((paragraph) => paragraph.includes("<w:bidi/>"))).toEqual([false, true, false]);
  expect(xml).toContain("<w:bidiVisual/>");
});

test("a table of 30,000 cells is written within a heap of 128 MB", { timeout: 120_000 }, () => {
  const site = project({
    "index.md": "::csv-table{file=a.csv}",
    "a.csv": `${"a,".repeat(9)}a\n`.repeat(3000),
  });
  const command = ["--max-old-space-size=128", CLI, "build", ".", "-j", "1", "-b", "docx"];
  expect(spawnSync(process.execPath, command, { cwd: site.path(".") }).status).toBe(0);
});
