import { definePlugin, directive, n, option } from "shedu";
import { buildSite, type TestOptions } from "shedu/testing";
import { expect, test } from "vitest";
import { sketch } from "./read.js";

const FILES = {
  "../a.rs": "one\n// ANCHOR: b\ntwo\n// ANCHOR: c\n# hidden\n// ANCHOR_END: b\nthree\n// ANCHOR: b\nfour\n",
  "../part.txt": "## Part\n\n```\n{{#include a.rs:1}}\n```\n",
  "../version.txt": "*1.0*\n",
};

async function build(text: string, options: TestOptions = {}) {
  const markdown = { dialect: "mdbook", ...options.markdown } as const;
  const site = await buildSite({ "index.md": text, ...FILES }, { ...options, markdown });
  return { ...site, shape: sketch(site.tree()) };
}

test.each([
  ["include ../a.rs:b", "two"],
  ["rustdoc_include ../a.rs:b", "two\nfour"],
  ["include ../a.rs:3", "two"],
  ["include ../a.rs::1", "one"],
  ["include ../a.rs:9:", "four"],
  ["include ../a.rs:3:4", "two\n// ANCHOR: c"],
])("{{#%s}} fills code", async (helper, code) => {
  const { shape, messages } = await build(`\`\`\`rust,ignore\n{{#${helper}}}\n\`\`\`\n`);
  expect([shape, messages]).toEqual([`code(${JSON.stringify(code)})`, []]);
});

test("an include is Markdown among blocks or within a line, and can be escaped", async () => {
  const { shape } = await build(
    "{{#include ../part.txt}}\n\nv{{#include ../version.txt}}\n\n    \\{{#include x}}\n",
  );
  expect(shape).toBe(
    'heading("Part") code("one") paragraph("v" span(emphasis("1.0"))) code("{{#include x}}")',
  );
});

test("a missing anchor is reported at its line, and stays as typed", async () => {
  const { shape, messages } = await build("```\na\n{{#include ../a.rs:d}}\n```\n");
  expect(messages).toEqual([expect.stringMatching(/^index.md:3:1: warning: "..\/a.rs" has no region "d"/)]);
  expect(shape).toContain("{{#include");
});

test("hidden lines are left out", async () => {
  const text =
    "```rust\n# use a;\n#\n#[test]\n## b\n```\n\n```python\n~a\nb\n```\n\n```sh,hidelines=!\n!a\n# b\n```\n";
  const { shape } = await build(text, { markdown: { mdbook: { hideLines: { python: "~" } } } });
  expect(shape).toBe('code("#[test]\\n# b") code("b") code("# b")');
});

test("headings get mdBook's anchors, and the first is the title", async () => {
  const { main } = await build("## It's `Box<T>` -- 1.0\n\n### A\n\n### A\n\n### B {#own}\n");
  expect(main().match(/<h\d id="[^"]+"/g)).toEqual([
    '<h1 id="its-boxt----10"',
    '<h2 id="a"',
    '<h2 id="a-1"',
    '<h2 id="own"',
  ]);
  expect(main()).toContain("It’s");
});

const SAMPLE = '<CodeSample number="1" caption="A `Box<T>`">\n\n```\na\n```\n\n</CodeSample>\n';

test("an unknown component keeps its children and its words, with one warning for the page", async () => {
  const { shape, messages } = await build(`${SAMPLE}\n${SAMPLE}`);
  expect(shape).toContain(
    'code("a") paragraph(emphasis("CodeSample" " " "1" " · " "A " inlineCode("Box<T>")))',
  );
  expect(messages).toEqual([expect.stringMatching(/^index.md:1:1: .*<CodeSample>.*\[unknown-component\]$/)]);
});

test("a directive of its name takes a component's place", async () => {
  const sample = directive({
    options: { number: option.integer(), caption: option.string() },
    body: "markup",
    read: ({ options, body }) => [n.rubric(`No. ${options.number}`), ...body],
  });
  const plugins = [definePlugin({ name: "samples", directives: { "code-sample": sample } })];
  const { shape, messages } = await build(SAMPLE, { plugins });
  expect([shape, messages]).toEqual(['rubric("No. 1") code("a")', []]);
});
