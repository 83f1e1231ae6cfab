import { type Root, walk } from "@shedu/doctree";
import fc from "fast-check";
import remarkBreaks from "remark-breaks";
import remarkDirective from "remark-directive";
import remarkGemoji from "remark-gemoji";
import noHeadingPunctuation from "remark-lint-no-heading-punctuation";
import remarkMath from "remark-math";
import remarkSmartypants from "remark-smartypants";
import remarkWikiLink from "remark-wiki-link";
import type { VFile } from "vfile";
import { describe, expect, test } from "vitest";
import { pages } from "./documents.js";
import { readerWith, satteri, sketch } from "./read.js";

const onEach = (type: string, change: (node: object) => void) => () => (tree: Root) =>
  walk(tree, (node) => {
    if (node.type === type) change(node);
  });

describe.each(["satteri", "remark"] as const)("with %s", (parser) => {
  const read = (text: string, ...remarkPlugins: unknown[]) =>
    readerWith({ parser, remarkPlugins: remarkPlugins as [] })(text);

  test("published plugins change prose, but not a role's text or a raw body", async () => {
    const text = ':::note["T"]\n"A" :smile:\n:ref[b--c]\n:::\n\n:::run\n"d"\n:::';
    const { tree } = await read(text, remarkGemoji, remarkSmartypants, remarkBreaks);
    expect(tree.children).toMatchObject([
      {
        argumentContent: [{ value: "“T”" }],
        children: [{ children: [{ value: "“A” 😄" }, { type: "break" }, { type: "role", text: "b--c" }] }],
      },
      { body: { text: '"d"' } },
    ]);
    walk(tree, (node) =>
      expect([node.position?.start.line, node.data]).toEqual([expect.any(Number), undefined]),
    );
  });

  test("a linter's messages are diagnostics", async () => {
    const text = "A\n\n# B!";
    expect((await read(text, noHeadingPunctuation)).warnings).toEqual([
      expect.stringMatching(/^3:1 no-heading-punctuation: Unexpected/),
    ]);
    expect((await read(text, [noHeadingPunctuation, [2]])).warnings).toEqual([
      expect.stringContaining("(error)"),
    ]);
  });

  test("a plugin is told the file and its front matter, and may fail it", async () => {
    const fail = () => async (tree: Root, file: VFile) =>
      file.fail(`${file.path} ${JSON.stringify(file.data.matter)}`, tree.children[0]);
    await expect(read("---\na: 1\n---\nB", fail)).rejects.toMatchObject({
      name: "InputError",
      message: '/site/guide/page.md {"a":1}',
      report: { at: { line: 4 } },
    });
  });

  test("a plugin may rename a directive and change its options", async () => {
    const rename = onEach("containerDirective", (node) =>
      Object.assign(node, { name: "tip", attributes: { id: "a" } }),
    );
    const { tree } = await read(":::hint[*B*]\nC\n:::", rename);
    expect(tree.children).toMatchObject([
      { name: "tip", options: [{ name: "name", value: "a" }], argumentContent: [{ type: "emphasis" }] },
    ]);
  });

  test("a plugin may turn a role of its own into HTML, and other unknown roles are still reported", async () => {
    const abbreviate = onEach("textDirective", (node) => {
      if ("name" in node && node.name === "abbr")
        Object.assign(node, { data: { hName: "abbr", hProperties: { title: '"' } } });
    });
    const { tree, warnings } = await read(":abbr[A] :nope[b]{c}", abbreviate);
    expect(sketch(tree)).toBe(
      'paragraph(html("<abbr title=\\"&#x22;\\">") "A" html("</abbr>") " " ":nope[" "b" "]{c}")',
    );
    expect(warnings).toEqual(["1:10 unknown-role: nope"]);
  });

  test("a plugin may give a node classes", async () => {
    const mark = onEach("paragraph", (node) =>
      Object.assign(node, { data: { hProperties: { className: ["a"] } } }),
    );
    expect((await read("B", mark)).tree.children).toMatchObject([{ classes: ["a"] }]);
  });

  test("a plugin may add syntax", async () => {
    const { tree } = await read(":::note\n[[Page]] $x$\n:::", remarkWikiLink);
    expect(sketch(tree)).toMatch(/^:note\(paragraph\(html\("<a .*>Page<\/a>"\) " " inlineMath\("x"\)\)\)$/);
  });

  test("listing the syntax that is built in changes nothing", async () => {
    const { tree } = await read("10:30, $5 or $6", remarkDirective, { plugins: [[remarkMath, {}]] });
    expect(sketch(tree)).toBe('paragraph("10:30, $5 or $6")');
  });
});

test("a plugin that copies the tree changes nothing", async () => {
  const copying = readerWith({ remarkPlugins: [() => (tree: unknown) => structuredClone(tree) as Root] });
  const property = fc.asyncProperty(pages, async (page) => {
    const text = page.replaceAll(":nothing[", ":ref[");
    expect(await copying(text)).toEqual(await satteri(text));
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
