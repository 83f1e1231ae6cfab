import { execFileSync } from "node:child_process";
import { buildSite } from "shedu/testing";
import { describe, expect, test } from "vitest";
import { need } from "../../../test/support/programs.js";
import { lexers } from "../src/languages.js";
import { python, readWithDocutils } from "./docutils.js";

const build = (files: Record<string, string>, rst = {}) => buildSite(files, { builder: "rst", rst });
const page = async (source: string, rst = {}) => (await build({ "index.md": source }, rst)).text("index.rst");

test("code inside a link, bold inside a word and a cell holding 東京 read back as they were", async (context) => {
  const site = await build({
    "index.md": "Call [`load()`](https://example.org/) un**believ**ably.\n\n| City |\n| - |\n| 東京 |",
  });
  expect(site.text("index.rst")).toBe(String.raw`Call |load()|_ un\ **believ**\ ably.

+------+
| City |
+======+
| 東京 |
+------+

.. |load()| replace:: ${"``load()``"}
.. _load(): https://example.org/
`);
  const { pages, warnings } = readWithDocutils(need(context, python, "docutils"), site.files, site.text);
  expect(warnings).toEqual([]);
  expect(pages.get("index")).toMatch(
    /href="https:\/\/example.org\/"><span class="docutils literal">load\(\)<.*un<strong>believ<\/strong>ably.*<td><p>東京</s,
  );
});

test.each([
  [
    "text that looks like markup",
    String.raw`1\. a\_ \*b\* |c| node:fs ends::`,
    String.raw`\1. a\_ \*b\* \|c\| node\:fs ends\:\:`,
  ],
  ["a skipped heading level", "# Aaaa\n\n#### Bbbb\n\n## Cccc", "Aaaa\n====\n\nBbbb\n----\n\nCccc\n----"],
  ["a heading in a box", ":::note\n## Inner\n:::", ".. note::\n\n   .. _inner:\n\n   .. rubric:: Inner"],
  ["a label", "# Install {#setup}\n\n:ref[setup]", ".. _setup:\n\nInstall\n=======\n\n`Install <setup_>`__"],
  ["a list after a list, and a quotation after that", "- a\n\n* b\n\n> c", "- a\n\n..\n\n- b\n\n..\n\n   c"],
  ["a language by another name", "```mjs\nx\n```", ".. code:: javascript\n\n   x"],
  ["an unknown language", "```tide\nx\n```", ".. code::\n   :class: language-tide\n\n   x"],
  [
    "combining marks in a table",
    "| a |\n| - |\n| हिन्दी |",
    ".. list-table::\n   :header-rows: 1\n\n   * - a\n   * - हिन्दी",
  ],
  ["maths and a footnote", "$x^2$[^a]\n\n[^a]: Note.", ":math:`x^2`\\ [1]_\n\n.. [1] Note."],
  ["raw text", ":::raw[rst]\n.. sectnum::\n:::\n\n:::raw[latex]\nnever\n:::", ".. sectnum::"],
])("%s", async (_, source, expected) => {
  expect(await page(source)).toBe(`${expected}\n`);
});

test("an anchor moves, for every page, if docutils gives it to an earlier section", async () => {
  const site = await build({
    "index.md": "[second](a.md#tide-table)",
    "a.md": "# tide.table\n\n# Tide table",
  });
  expect(site.text("a.rst")).toContain(".. _tide-table-x:\n\nTide table\n");
  expect([site.text("index.rst"), site.messages]).toEqual(["`second <a.rst#tide-table-x>`__\n", []]);
});

test("Pygments knows every language that is named", (context) => {
  const script =
    "import sys; from pygments.lexers import get_lexer_by_name as get; print(len([get(name) for name in sys.argv[1:]]))";
  const printed = execFileSync(need(context, python, "docutils"), ["-c", script, ...lexers.values()], {
    encoding: "utf8",
  });
  expect(Number(printed)).toBe(lexers.size);
});

describe("options", () => {
  const files = { "index.md": "[A](guide/a.md#b)", "guide/a.md": "# B\n\n[Home](../index.md)" };
  const flatten = (name: string) => `pages/${name.replaceAll("/", "-")}`;

  test.each([
    [{ fileSuffix: ".txt" }, "guide/a.txt", "../index.txt"],
    [{ linkSuffix: ".html" }, "guide/a.rst", "../index.html"],
    [{ fileTransform: flatten }, "pages/guide-a.rst", "index.rst"],
    [
      { linkTransform: (name: string) => `https://example.org/${name}`, linkSuffix: "/" },
      "guide/a.rst",
      "https://example.org/index/",
    ],
  ])("%o writes %s, which links to %s", async (options, path, link) => {
    expect((await build(files, options)).text(path)).toContain(`\`Home <${link}>\`__`);
  });

  test("indent", async () => {
    expect(await page(":::tip\nRest.\n:::", { indent: 4 })).toBe(".. tip::\n\n    Rest.\n");
  });

  test.each([
    [() => "same", 'rst.fileTransform gives "same.rst" for both "guide/a" and "index"'],
    [() => undefined, "rst.fileTransform must return a string"],
    [(name: string) => `../${name}`, "is not a path inside the output folder"],
  ])("a transform that cannot work is an error: %s", async (fileTransform, message) => {
    const site = await build(files, { fileTransform });
    expect([site.exitCode, site.messages.join("\n")]).toEqual([1, expect.stringContaining(message)]);
  });
});
