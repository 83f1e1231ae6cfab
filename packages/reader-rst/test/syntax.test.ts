import { textOf } from "shedu";
import { expect, test } from "vitest";
import { select } from "../../../test/support/trees.js";
import { read } from "./read.js";

test.for([
  [
    "markup needs space or punctuation around it",
    "2*3*4 (*a*) '*' __init__",
    "‹paragraph|2*3*4 (‹emphasis|a›) '*' __init__›",
  ],
  ["an escaped space joins markup to a word", "``list``\\ s", "‹paragraph|‹inlineCode|list›s›"],
  [
    "only known schemes make links",
    "build:docs, https://a.org/b.",
    "‹paragraph|build:docs, ‹link https://a.org/b|https://a.org/b›.›",
  ],
  [
    "levels follow the order of adornments",
    "A\n~~\n\nB\n==\n\nA\n~~",
    "‹heading 1 #a|A›‹heading 2 #b|B›‹heading 1 #id1|A›",
  ],
  ["a transition", "a\n\n----\n\nb", "‹paragraph|a›‹thematicBreak›‹paragraph|b›"],
  ["an initial starts no list", "A. Einstein was\nclever.", "‹paragraph|A. Einstein was\nclever.›"],
  [
    "Roman numerals",
    "(iv) a\n(v) b",
    "‹list lower-roman 4|‹listItem|‹paragraph|a››‹listItem|‹paragraph|b›››",
  ],
  ["a literal block", "So::\n\n  *a*\n    b", '‹paragraph|So:›‹code "*a*\\n  b"›'],
  ["a line block", "| a\n|   b\n  c", "‹paragraph|a‹break›\u00a0\u00a0b\nc›"],
  ["an attribution", "a\n\n  b\n\n  -- c", "‹paragraph|a›‹blockquote|‹paragraph|b›‹paragraph|— c››"],
  [
    "a field list",
    "a\n\n:param int x: b",
    "‹paragraph|a›‹fields|‹definitionTerm|param int x›‹definitionDescription|‹paragraph|b›››",
  ],
  [
    "an option list",
    "-a, --all=N  b",
    "‹options|‹definitionTerm|‹inlineCode|-a, --all=N››‹definitionDescription|‹paragraph|b›››",
  ],
  ["comments vanish", ".. a\n   b\n\nc", "‹paragraph|c›"],
  [
    "wide characters take two columns",
    "+----+---+\n|東京| a |\n+----+---+\n| b      |\n+--------+",
    "‹grid|‹row|‹cell 1 1|‹paragraph|東京››‹cell 1 1|‹paragraph|a›››‹row|‹cell 1 2|‹paragraph|b››››",
  ],
  [
    "a first row may start with a blank cell",
    "==  ==\n    a\n==  ==",
    "‹grid|‹row|‹cell 1 1›‹cell 1 1|‹paragraph|a››››",
  ],
  [
    "automatic footnotes skip numbers that are taken",
    "[#]_ [1]_\n\n.. [1] a\n.. [#] b",
    "‹paragraph|‹footnoteReference 2 #id4› ‹footnoteReference 1 #id3››‹footnoteDefinition 1|‹paragraph|a››‹footnoteDefinition 2|‹paragraph|b››",
  ],
  [
    "an alias may repeat its link's text",
    "`PyPI <pypi_>`_\n\n.. _pypi: \\\n   https://pypi.org",
    "‹paragraph|‹link https://pypi.org|PyPI››",
  ],
  ["a substitution may trim", "a |-| b\n\n.. |-| unicode:: U+2014\n   :trim:", "‹paragraph|a—b›"],
  [
    "a substitution may hold a role and a reference",
    "|a|\n\n.. |a| replace:: :sub:`b` c_\n.. _c: https://c.org",
    "‹paragraph|‹subscript|b› ‹link https://c.org|c››",
  ],
  ["standard entities", ".. include:: <isonum.txt>\n\n|copy| |rarr|", "‹paragraph|© →›"],
  [
    "the first line of a note is its body",
    ".. note:: :sub:`a`\n   b",
    "‹admonition|‹paragraph|‹subscript|a›\nb››",
  ],
  [
    "a body may start with fields",
    ".. note::\n   :a: b",
    "‹admonition|‹fields|‹definitionTerm|a›‹definitionDescription|‹paragraph|b››››",
  ],
  [
    "a default role lasts until it is reset",
    ".. default-role:: code\n\n`a`\n\n.. default-role::\n\n`b`",
    "‹paragraph|‹inlineCode|a››‹paragraph|‹emphasis|b››",
  ],
  [
    "a parsed literal keeps its spaces",
    ".. parsed-literal::\n\n   a  *b*\n     c",
    "‹paragraph|a  ‹emphasis|b›‹break›  c›",
  ],
  [
    "an escaped brace in samp",
    ":samp:`\\{a\\} {b}`",
    "‹paragraph|‹inlineCode|{a} ›‹emphasis|‹inlineCode|b›››",
  ],
  [
    "sectnum",
    ".. sectnum::\n\nT\n==\n\nA\n--\n\nB\n~~",
    "‹heading 1 #t|1 T›‹heading 2 #a|1.1 A›‹heading 3 #b|1.1.1 B›",
  ],
  [
    "header and footer",
    ".. footer:: z\n\nm\n\n.. header:: a",
    "‹container|‹paragraph|a››‹paragraph|m›‹container|‹paragraph|z››",
  ],
  [
    "target-notes",
    "a_\n\n.. _a: https://a.org\n.. target-notes::",
    "‹paragraph|‹link https://a.org|a› ‹footnoteReference 1 #footnote-1››‹container|‹footnoteDefinition 1|‹paragraph|‹link https://a.org|https://a.org››››",
  ],
] as const)("%s", async ([, text, outline]) => {
  expect(await read(text)).toMatchObject({ outline, messages: [] });
});

test.for([
  ["a *b", "1:3", "unclosed-markup", "a *b"],
  ["Title\n====", "2:1", "bad-title", "Title"],
  ["- a\nb", "2:1", "missing-blank-line", "ab"],
  ["a\nb\n  c", "3:3", "unexpected-indentation", "a\nbc"],
  ["a::\n\nb", "1:1", "missing-literal-block", "a:b"],
  ["- A\n  ====", "1:3", "unexpected-section", "A"],
  ["+---+\n| a  |\n+---+", "2:1", "bad-table", "+---+\n| a  |\n+---+"],
  ["==  ==\nabc d\n==  ==", "2:1", "bad-table", "==  ==\nabc d\n==  =="],
  ["-\ta\t:nope:`b`", "1:5", "unknown-role", "a       :nope:`b`"],
  ["see a_", "1:5", "broken-reference", "see a"],
  ["a__", "1:1", "broken-reference", "a"],
  ["[2]_", "1:1", "broken-reference", "[2]"],
  ["|a|", "1:1", "unknown-substitution", "|a|"],
  ["|a|\n\n.. |a| replace:: |b|\n.. |b| replace:: |a|", "1:1", "bad-substitution", "|a|"],
  ["|a|\n\n.. |a| date::", "1:1", "no-date", ""],
  [".. _a: https://a.org\n.. _a: https://b.org", "2:1", "duplicate-target", ""],
  [".. code:: js\n   a = 1", "2:4", "missing-blank-line", "a = 1"],
  [".. image:: https://a.org/a.png\n   :wdth: 1", "2:4", "unknown-option", ""],
  [".. nope:: f(*a)\n\n   *b*", "1:1", "unknown-directive", "nope: f(*a)b"],
  [".. nope::\n\n   *b", "1:1", "unknown-directive", ".. nope::\n\n   *b"],
] as const)("%j gets one warning, and its text stays", async ([text, place, rule, shown]) => {
  const { messages, tree } = await read(text);
  expect(messages).toEqual([
    expect.stringMatching(new RegExp(`^index.rst:${place}: warning: .*\\[${rule}\\]`)),
  ]);
  expect(textOf(tree)).toBe(shown);
});

test("a leading field list, meta and title are front matter", async () => {
  const { tree } = await read(
    ".. A comment\n\n:orphan:\n:nosearch:\n:author: A\n  B\n\n.. title:: T\n.. meta::\n   :description lang=en: D",
  );
  expect(tree.frontMatter).toEqual({
    orphan: true,
    search: false,
    author: "A B",
    title: "T",
    description: "D",
  });
});

test("only simple lists are tight", async () => {
  const { tree } = await read("- a\n\n- b\n\n  - c\n\n* d\n\n  e");
  expect(select(tree, "list").map(({ spread }) => spread)).toEqual([false, false, true]);
});

test("classes and custom roles", async () => {
  const { site } = await read(
    ".. role:: red\n.. role:: html(raw)\n   :format: html\n.. role:: js(code)\n   :class: x\n.. rst-class:: Big One\n\n:red:`a` :html:`<br>` :js:`b`",
    {},
    { builder: "html" },
  );
  expect(site.main()).toContain(
    '<p class="big one"><span class="red">a</span> <br> <code class="x">b</code></p>',
  );
});

test("an image may be a substitution, with a wildcard and a named target", async () => {
  const { tree, messages } = await read(
    "a |logo|\n\n.. |logo| image:: logo.*\n   :target: home_\n   :align: middle\n.. _home: https://a.org",
    { "logo.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>' },
  );
  expect(messages).toEqual([]);
  expect(select(tree, "paragraph")).toHaveLength(1);
  expect(select(tree, "link")).toMatchObject([
    { url: "https://a.org", children: [{ alt: "logo", file: "logo.svg" }] },
  ]);
});

test("the options give a prolog, an epilog, a default role and a language", async () => {
  const rst = {
    prolog: ".. |a| replace:: A",
    epilog: "End",
    defaultRole: "code",
    highlightLanguage: "js",
    indent: 4,
  };
  const { tree, outline } = await read(":orphan:\n\n|a| `b`::\n\n  c\n\n>>> d", {}, { rst });
  expect(outline).toBe('‹paragraph|A ‹inlineCode|b›:›‹code "c"›‹code ">>> d"›‹paragraph|End›');
  expect(select(tree, "code").map(({ lang }) => lang)).toEqual(["js", "pycon"]);
});

test("substitutions that double at each step are stopped", async () => {
  const steps = Array.from({ length: 40 }, (_, step) => `.. |s${step + 1}| replace:: |s${step}| |s${step}|`);
  const { messages } = await read(["|s40|\n", ".. |s0| replace:: a", ...steps].join("\n"));
  expect(messages).toEqual([expect.stringContaining('"s40" grows too large')]);
});

test("nesting past 100 levels is an error", async () => {
  expect((await read(`${"- ".repeat(100)}a`)).messages).toEqual([]);
  expect((await read(`${"- ".repeat(5000)}a`)).messages).toEqual([
    expect.stringMatching(/error: .*100 levels/),
  ]);
});
