import { textOf } from "shedu";
import { blog } from "shedu/blog";
import { epkg } from "shedu/epkg";
import { graphviz } from "shedu/graphviz";
import { runcode } from "shedu/runcode";
import { sqltable } from "shedu/sqltable";
import { buildSite } from "shedu/testing";
import { todo } from "shedu/todo";
import { afterEach, expect, test, vi } from "vitest";
import { findProgram, need } from "../../../test/support/programs.js";
import { cellsOf, select, textsOf } from "../../../test/support/trees.js";
import { read } from "./read.js";

afterEach(() => vi.unstubAllEnvs());

test("pages in both syntaxes refer to each other", async () => {
  const site = await buildSite({
    "index.md": "# Home {#home}\n\n:ref[Old Label] :term[B] [link](old.rst#the-part) :ref[pic]",
    "old.rst": `Old\n===\n\n:ref:\`back<home>\` :doc:\`index\` [Knuth]_\n\n.. _Old Label:\n\nThe part\n--------\n
.. glossary::\n\n   A : key\n   B\n      Letters.\n\n.. figure:: https://a.org/a.png\n   :name: Pic\n\n   A picture`,
    "books.rst": "Books\n=====\n\n.. [KNUTH] A book.",
  });
  expect(site.messages).toEqual([]);
  expect(
    select(site.tree(), "xref")
      .map(({ anchor }) => anchor)
      .slice(0, 4),
  ).toEqual(["old-label", "term-B", "the-part", "pic"]);
  expect(site.main("old")).toMatch(/index.html#home">back.*index.html">Home.*books.html#knuth">\[Knuth\]/s);
});

test("a label at the end of a nested block marks the section after it", async () => {
  expect(textsOf((await read(":ref:`a`\n\n- b\n\n  .. _a:\n\nTitle\n=====")).tree, "xref")).toEqual([
    "Title",
  ]);
});

test("as in Sphinx, a section whose title gives no id takes its label's, and contents have a name", async () => {
  const { tree, messages } = await read(
    ".. contents::\n\n.. _usage:\n\nUsage\n=====\n\n:ref:`usage` usage_ Contents_",
  );
  expect(messages).toEqual([]);
  expect(select(tree, "heading")).toMatchObject([{ id: "usage" }]);
  expect(select(tree, "target").flatMap(({ id }) => id ?? [])).toEqual(["contents", "id1"]);
  expect(select(tree, "xref").map(({ anchor }) => anchor)).toEqual(["usage", "usage", "contents"]);
});

test("an included file shares levels, names, substitutions, roles and footnotes with its page", async () => {
  const { outline, messages } = await read(
    "T\n==\n\n[#]_\n\n.. include:: part.txt\n\nC\n~~\n\n|s| :low:`x` B_ [#]_\n\n.. [#] two",
    {
      "part.txt": "B\n--\n\n.. role:: low(sub)\n.. |s| replace:: :strong:`S` T_\n.. [#] one",
    },
  );
  expect(messages).toEqual([]);
  expect(outline).toContain("‹heading 2 #b|B›‹footnoteDefinition 1|‹paragraph|one››‹heading 3 #c|C›");
  expect(outline).toContain("‹strong|S› ‹link #t|T› ‹subscript|x› ‹link #b|B› ‹footnoteReference 2 ");
});

test("a fault in an included file is reported there", async () => {
  const { messages } = await read(".. include:: part.txt\n   :start-line: 2", {
    "part.txt": "*a\n\nb\n\nc_",
  });
  expect(messages).toEqual([expect.stringMatching(/^part.txt:5:1: warning: There is no target "c"/)]);
});

test("a Markdown page may include it, and the other way round", async () => {
  const site = await buildSite({
    "index.md": "::include[part.txt]{syntax=rst}",
    "part.txt": "a_\n\n.. _a: https://a.org\n.. include:: more.txt\n   :parser: myst_parser.sphinx_",
    "more.txt": "[b](https://b.org)",
  });
  expect(select(site.tree(), "link").map(({ url }) => url)).toEqual(["https://a.org", "https://b.org"]);
});

test("includes take lines, Python objects and differences", async () => {
  const python =
    'class A:\n    @property\n    def b(self):\n        return """\nc\n"""\n\n    def d(self): pass\n';
  const { tree, messages } = await read(
    `.. literalinclude:: a.py\n   :pyobject: A.b\n.. literalinclude:: new.txt\n   :diff: old.txt
.. include:: new.txt\n   :literal:\n   :start-line: -2\n   :end-line: -1\n   :number-lines: 7`,
    { "a.py": python, "old.txt": "a\nb\n", "new.txt": "a\nc\n" },
  );
  expect(messages).toEqual([]);
  expect(select(tree, "code")).toMatchObject([
    { value: '    @property\n    def b(self):\n        return """\nc\n"""' },
    { value: "--- old.txt\n+++ new.txt\n@@ -1,2 +1,2 @@\n a\n-b\n+c", lang: "diff" },
    { value: "a", firstLine: 7 },
  ]);
});

test("the cells of a CSV file are markup", async () => {
  expect((await read(".. csv-table::\n   :file: a.csv", { "a.csv": "*a*,b" })).outline).toContain(
    "‹emphasis|a›",
  );
});

test("a date comes from SOURCE_DATE_EPOCH", async () => {
  vi.stubEnv("SOURCE_DATE_EPOCH", "1709251200");
  expect(textOf((await read("|d|; |today|\n\n.. |d| date:: %A %-d %B %Y")).tree)).toBe(
    "Friday 1 March 2024; Mar 01, 2024",
  );
});

test("a todo's references and substitutions work in a list on another page", async () => {
  const { site, messages } = await read(
    ".. todolist::",
    {
      "a.rst": "Part\n====\n\n.. todo:: See Part_ and |x|.\n\n.. include:: x.txt",
      "x.txt": ".. |x| replace:: :epkg:`pandas`",
    },
    {
      plugins: [todo({ include: true }), epkg({ links: { pandas: "https://pandas.example/" } })],
      builder: "html",
    },
  );
  expect(messages).toEqual([]);
  expect(site.main()).toMatch(
    /See <a[^>]* href="a.html#part">Part<\/a> and .*href="https:\/\/pandas.example\/"/,
  );
});

test("sqltable, gdot and blogpost take their options", async () => {
  const { site, tree, messages } = await read(
    ".. sqltable:: Words\n   :connection_string: sqlite:///data.sql\n\n   SELECT * FROM words\n\n.. gdot::\n   :format: svg\n\n   digraph { a -> b }",
    {
      "data.sql": "CREATE TABLE words AS SELECT 'x' AS one;",
      "post.rst":
        ".. blogpost::\n   :title: First *post*\n   :date: 2024-01-02\n   :categories: news\n\n   Hello_.\n\n   Hello\n   -----\n\n   There.",
    },
    { plugins: [sqltable(), graphviz(), blog()], builder: "html" },
  );
  expect(messages).toEqual([]);
  expect(cellsOf(tree)).toEqual([["one"], ["x"]]);
  expect(site.main()).toContain('<img class="graphviz"');
  expect(site.main("post")).toMatch(/First <em>post<\/em>.*href="#hello".*<h2 id="hello"/s);
});

test("what runpython prints under :rst: is part of the page", async (context) => {
  need(context, findProgram("python3"), "Python");
  const { outline, messages } = await read(
    'T\n==\n\nMade_\n\n.. runpython::\n   :rst:\n\n   print("Made\\n----\\n\\n*a* T_")',
    {},
    { plugins: [runcode()] },
  );
  expect(messages).toEqual([]);
  expect(outline).toMatch(
    /‹link #made\|Made›.*‹heading 2 #made\|Made›‹paragraph\|‹emphasis\|a› ‹link #t\|T››/,
  );
});

test("the links that a new Sphinx project has to its indexes and its search need nothing behind them", async () => {
  const files = { "index.rst": "Home\n====\n\n:ref:`genindex`, :ref:`modindex`, :ref:`search`" };
  const [html, text] = [await buildSite(files), await buildSite(files, { builder: "text" })];
  expect([html.messages, text.messages]).toEqual([[], []]);
  expect(html.main()).toContain('Index, Python Module Index, <a href="search.html">Search</a>');
  expect(text.text("index.txt")).toContain("Index, Python Module Index, Search");
});

test("grouped tabs switch together", async () => {
  const site = await buildSite({
    "index.rst": ".. tabs::\n\n   .. group-tab:: Bash\n\n      One\n\n   .. group-tab:: Fish\n\n      Two",
  });
  expect(site.messages).toEqual([]);
  expect(select(site.tree(), "tabs")).toMatchObject([{ group: "group-tab", children: [{}, {}] }]);
});

test("a signature keeps the backslashes in its strings", async () => {
  const site = await buildSite({ "index.rst": String.raw`.. function:: join(\*parts, sep='\r\n')` });
  expect(textsOf(site.tree(), "signature")).toEqual([String.raw`join(*parts, sep='\r\n')`]);
});

test("accents are joined to their letters, and signs that only look like letters are kept", async () => {
  const site = await buildSite({ "index.rst": "e\u0301 \u1112\u1161\u11ab \u212a \u2126 \uf900" });
  expect(textsOf(site.tree(), "paragraph")).toEqual(["\u00e9 \ud55c \u212a \u2126 \uf900"]);
});

test("prose gets the dashes and quotation marks of print, and code, escapes, names and ids stay as typed", async () => {
  const text = `What's --- new\n==============\n
"*It's*" the '90s... 1--2, \\--flag, \`\`'--'\`\`'s \`What's --- new\`_\n\n.. parsed-literal::\n\n   "*a--b*"`;
  const site = await buildSite({ "index.rst": text });
  expect(site.messages).toEqual([]);
  expect(select(site.tree(), "heading")).toMatchObject([{ id: "what-s-new" }]);
  expect(site.tree().children.map(textOf).filter(Boolean)).toEqual([
    "What’s — new",
    "“It’s” the ’90s… 1–2, --flag, '--'’s What's --- new",
    '"a--b"',
  ]);
  const french = await buildSite({ "index.rst": `"l'eau" -- 'x'` }, { language: "fr" });
  expect(textOf(french.tree())).toBe(`"l’eau" – 'x'`);
});
