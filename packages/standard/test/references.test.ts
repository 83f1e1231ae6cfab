import { definePlugin, directive, missingReference, n, objectKind } from "shedu";
import { buildSite } from "shedu/testing";
import { describe, expect, test } from "vitest";
import { outlineOf, select, svg, textsOf, xrefsOf } from "../../../test/support/trees.js";

const idsOf = async (text: string) =>
  select((await buildSite({ "index.md": text })).tree(), "heading").map(({ id }) => id);

describe("anchors", () => {
  test("are GitHub's, readable in any script, and do not move when a heading is inserted above", async () => {
    expect(await idsOf("## 安装\n## Files (node:fs)\n## `a.b()`")).toEqual(["安装", "files-nodefs", "ab"]);
    expect(await idsOf("## 简介\n## 安装")).toEqual(["简介", "安装"]);
  });

  test("a heading repeated on many pages gets no warning", async () => {
    const page = "## Fixed\n## Fixed\n## Fixed";
    const site = await buildSite({ "index.md": page, "b.md": page });
    expect(select(site.tree(), "heading").map(({ id }) => id)).toEqual(["fixed", "fixed-1", "fixed-2"]);
    expect(site.messages).toEqual([]);
  });

  test("a label keeps its id even if an earlier heading has the same slug", async () => {
    expect(await idsOf("## Setup\n## Other {#setup}")).toEqual(["setup-1", "setup"]);
  });
});

describe("roles", () => {
  test("ref and doc show a title, or the author's text", async () => {
    const site = await buildSite({
      "index.md":
        ":ref[install], :ref[the *steps*]{to=Install}, :ref[here <my_old_box>], :ref[my_old_box], :ref[next], :doc[guide/start]",
      "guide/start.md":
        "# Start\n## Installing {#install}\n:::note[Box]{#my_old_box}\n:doc[back]{to=../index} :doc[/index]\n:::\n::label[next]\n## Next steps",
    });
    expect(xrefsOf(site.tree())).toEqual([
      "Installing → guide/start#install",
      "the steps → guide/start#install",
      "here → guide/start#my_old_box",
      "Box → guide/start#my_old_box",
      "Next steps → guide/start#next",
      "Start → guide/start",
    ]);
    expect(xrefsOf(site.tree("guide/start"))).toEqual(["back → index", "index → index"]);
    expect(site.messages).toEqual([]);
  });

  test("a broken reference keeps its text and suggests the nearest name", async () => {
    const site = await buildSite({ "index.md": "# T {#install}\nSee :ref[instal] and :doc[indx]." });
    expect(textsOf(site.tree(), "paragraph")).toEqual(["See instal and indx."]);
    expect(site.messages).toEqual([
      'index.md:2:5: warning: There is no label "instal". Did you mean "install"? [broken-reference]',
      'index.md:2:22: warning: There is no page "indx". Did you mean "index"? [broken-reference]',
    ]);
  });

  test("one label on two pages reports both places, and the first page by name wins", async () => {
    const site = await buildSite({
      "index.md": ":ref[x]\n:::toctree{hidden}\nb\na\n:::",
      "b.md": "# B {#x}",
      "a.md": "\n# A {#x}",
    });
    expect(xrefsOf(site.tree())).toEqual(["A → a#x"]);
    expect(site.messages).toEqual([
      'b.md:1:1: warning: Duplicate label "x". References go to the one on the page "a". [duplicate-label]\na.md:2:1: note: the other one is here',
    ]);
  });

  test("names that are properties of objects are names like any other", async () => {
    const site = await buildSite({
      "index.md": "# T {#__proto__}\n:ref[__proto__] :ref[constructor] :doc[constructor]",
      "constructor.md": "# C {#constructor}",
    });
    expect(xrefsOf(site.tree())).toEqual([
      "T → index#__proto__",
      "C → constructor#constructor",
      "C → constructor",
    ]);
  });

  test("numref and eq count through the site, and by chapter under a numbered toctree", async () => {
    const files = (options: string) => ({
      "index.md": `:numref[f2], :numref[see %s]{to=t}, :eq[e]\n:::toctree{hidden ${options}}\nb\na\n:::`,
      "b.md": "# B\n:::figure[i.svg]\nFirst\n:::",
      "a.md":
        "# A\n:::figure[i.svg]{#f2}\nSecond\n:::\n:::csv-table[Data]{#t}\n1,2\n:::\n:::math{#e}\nx\n:::\n\n$$\ny\n$$",
      "i.svg": svg(1, 1),
    });
    const plain = await buildSite(files(""));
    expect(xrefsOf(plain.tree())).toEqual(["Figure 2 → a#f2", "see 1 → a#t", "(1) → a#e"]);
    expect(textsOf(plain.tree("a"), "caption")).toEqual(["Figure 2: Second", "Table 1: Data"]);
    expect(select(plain.tree("a"), "math").map(({ number }) => number)).toEqual(["1", undefined]);
    expect(xrefsOf((await buildSite(files("numbered"))).tree())).toEqual([
      "Figure 2.1 → a#f2",
      "see 2.1 → a#t",
      "(2.1) → a#e",
    ]);
  });

  test("download copies its file, and warns of a missing one", async () => {
    const site = await buildSite({
      "index.md": ":download[data/x.csv] :download[gone]{to=y.zip}",
      "data/x.csv": "1,2",
    });
    expect(site.text(site.files.find((file) => file.endsWith("/x.csv")) ?? "")).toBe("1,2");
    expect(site.messages).toEqual([
      'index.md:1:23: warning: Cannot read "y.zip": there is no such file. [missing-file]',
    ]);
  });

  test("a plugin can supply what is missing", async () => {
    const web = definePlugin({
      name: "web",
      hooks: [
        missingReference(({ target, content }) =>
          target === "known" ? n.link({ url: "https://example.org/" }, content) : undefined,
        ),
      ],
    });
    const site = await buildSite({ "index.md": ":ref[known] :ref[other]" }, { plugins: [web] });
    expect(textsOf(site.tree(), "link")).toEqual(["known"]);
    expect(site.messages).toEqual([expect.stringContaining('no label "other"')]);
  });
});

describe("links", () => {
  test("to pages and fragments are resolved", async () => {
    const site = await buildSite({
      "index.md": '# Home\n<a id="old"></a>',
      "g/a.md":
        "# A\n[1](../index.md#home) [2](/index.md#old) [3](#a) [4](my%20page.md#安装) [](<my page.md>) [6](..) [7](#far)",
      "g/my page.md": "# Mine\n## 安装\n## Far {#far}",
    });
    expect(xrefsOf(site.tree("g/a"))).toEqual([
      "1 → index#home",
      "2 → index#old",
      "3 → g/a#a",
      "4 → g/my page#安装",
      "Mine → g/my page",
      "6 → index",
      "7 → g/my page#far",
    ]);
    expect(site.messages).toEqual([]);
  });

  test("to an absent fragment or page get a warning with the position and the nearest match", async () => {
    const site = await buildSite({
      "index.md": "A [x](faq.md#absent) [y](fqa.md)",
      "faq.md": "# FAQ\n## Absence",
    });
    expect(site.messages).toEqual([
      'index.md:1:3: warning: The page "faq" has no anchor "absent". Did you mean "absence"? [broken-anchor]',
      'index.md:1:22: warning: There is no page or file "fqa.md". Did you mean "faq.md"? [broken-link]',
    ]);
  });

  test("to what is outside the sources are left alone", async () => {
    const site = await buildSite({
      "index.md": "[a](https://example.org/x.md) [b](/blog/) [c](rss.xml) [d](mailto:a@example.org)",
    });
    expect(select(site.tree(), "link").map(({ url }) => url)).toEqual([
      "https://example.org/x.md",
      "/blog/",
      "rss.xml",
      "mailto:a@example.org",
    ]);
    expect(site.messages).toEqual([]);
  });
});

test("footnotes are numbered by first use, and an unused one is kept", async () => {
  const site = await buildSite({ "index.md": "a[^z] b[^y] c[^z]\n\n[^y]: Why\n[^z]: Zed\n[^x]: Spare" });
  expect(select(site.tree(), "footnoteReference").map(({ marker }) => marker)).toEqual(["1", "2", "1"]);
  expect(site.main()).toContain("Spare");
  expect(site.messages).toEqual([
    'index.md:5:1: warning: Nothing refers to the footnote "x". [unused-footnote]',
  ]);
});

test("glossary terms can be referred to, and are in the general index with other entries", async () => {
  const site = await buildSite({
    "index.md":
      ":term[Doctree] and :term[builders]{to=builder}. :index[zebra]\n\n:::index\npair: loop; event\nsee: tree; doctree\n_private\n:::",
    "terms.md": "# Terms\n:::glossary{sorted}\ndoctree\n: A tree.\n\nbuilder\n: Writes.\n:::",
  });
  expect(xrefsOf(site.tree())).toEqual(["Doctree → terms#term-doctree", "builders → terms#term-builder"]);
  expect(textsOf(site.tree("terms"), "definitionTerm")).toEqual(["builder", "doctree"]);
  expect(outlineOf(site.tree("genindex")).slice(1)).toEqual([
    "_private",
    "builder",
    "doctree",
    "event",
    "  loop",
    "loop",
    "  event",
    "tree",
    "  see doctree",
    "zebra",
  ]);
  expect(site.messages).toEqual([]);
});

test("one call declares a kind of object, with its directive, role and index entries", async () => {
  const plugins = [
    objectKind({ name: "setting" }),
    objectKind({ name: "topic-mark", role: "about", visible: false, index: "pair: %s; topic" }),
  ];
  const site = await buildSite(
    {
      "index.md": ":setting[max.size] :about[speed] :setting[Max.size]",
      "a.md": "# A\n:::setting[max.size]\nA limit.\n:::\n::topic-mark[speed]",
    },
    { plugins },
  );
  expect(xrefsOf(site.tree())).toEqual(["max.size → a#setting-max.size", "speed → a#topic-mark-speed"]);
  expect(textsOf(site.tree("a"), "signature")).toEqual(["max.size"]);
  expect(outlineOf(site.tree("genindex")).slice(1)).toEqual([
    "max.size",
    "  setting",
    "speed",
    "  topic",
    "topic",
    "  speed",
  ]);
  expect(site.messages).toEqual([
    expect.stringContaining('There is no setting "Max.size". Did you mean "max.size"?'),
  ]);
});

test("a footnote takes no id that a plugin, a label, a heading or raw HTML has", async () => {
  const plugin = definePlugin({
    name: "p",
    directives: { mine: directive({ read: () => ({ ...n.paragraph("Mine"), id: "footnote-1" }) }) },
  });
  const site = await buildSite(
    {
      "index.md":
        'a[^a]\n\n[^a]: Note\n\n::mine\n\n# B {#footnote-2}\n\n# Footnote 3\n\n<a id="footnote-4"></a>',
    },
    { plugins: [plugin] },
  );
  expect(select(site.tree(), "footnoteReference")).toMatchObject([{ anchor: "footnote-5" }]);
  expect(select(site.tree(), "footnoteDefinition")).toMatchObject([{ id: "footnote-5" }]);
  expect(select(site.tree(), "heading")).toMatchObject([{ id: "footnote-2" }, { id: "footnote-3" }]);
  expect(site.main()).toContain('<p id="footnote-1">Mine</p>');
});
