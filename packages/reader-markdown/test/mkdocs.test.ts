import type { Config } from "shedu";
import { autodoc } from "shedu/autodoc";
import { buildSite, type TestOptions } from "shedu/testing";
import { expect, test } from "vitest";
import { sketch } from "./read.js";

type Mkdocs = NonNullable<NonNullable<Config["markdown"]>["mkdocs"]>;

const build = (files: Record<string, string>, mkdocs: Mkdocs = {}, options: TestOptions = {}) =>
  buildSite(files, { ...options, markdown: { dialect: "mkdocs", mkdocs } });

/** A page that must build with no message, less its title. */
async function page(text: string, mkdocs: Mkdocs = {}, files: Record<string, string> = {}) {
  const site = await build({ "index.md": `# Home\n\n${text}`, ...files }, mkdocs);
  expect(site.messages).toEqual([]);
  const nodes = site.tree().children.slice(1);
  return { nodes, shape: nodes.map(sketch).join(" "), html: site.main() };
}

const idsIn = (html: string) => [...html.matchAll(/ id="([^"]+)"/g)].map(([, id]) => id);

test("an admonition takes what is indented under it, and may fold", async () => {
  const { shape, nodes } = await page(
    '!!! bug\n    One\n\n    ???+ tip "A *title*"\n\t\tTwo\nThree\n\n- Item\n\n    !!! note\n        Four\n',
  );
  expect(shape).toBe(
    'admonition(title("Bug") paragraph("One") collapse(title("A " emphasis("title")) paragraph("Two"))) ' +
      'paragraph("Three") list(listItem(paragraph("Item") admonition(title("Note") paragraph("Four"))))',
  );
  expect(nodes[0]).toMatchObject({ kind: "danger", classes: ["bug"], children: [{}, {}, { open: true }] });
});

test("tabs that follow each other are a set, until one starts another", async () => {
  const text = '## Use\n\n=== "A"\n    a\n\n===+ "B c"\n    b\n\n===! "A"\n    c\n';
  const { nodes } = await page(text, { linkTabs: true, tabAnchors: "section" });
  expect(nodes.slice(1)).toMatchObject([
    { group: "tab", children: [{ id: "use-a" }, { id: "use-b-c", selected: true }] },
    { children: [{ id: "use-a_1" }] },
  ]);
});

test("blocks between slashes are boxes, tabs and captions", async () => {
  const { shape } = await page(
    "//// tab | A\n/// details | Why\n    type: tip\n\nSo.\n///\n////\n\n    code\n\n/// caption\nWords\n///\n",
  );
  expect(shape).toMatch(
    /^tabs\(tab\(title\("A"\) collapse\(title\("Why"\) paragraph\("So."\)\)\)\) figure\(caption/,
  );
});

test("the blocks of a list item stand four columns in, and its code eight", async () => {
  const { shape } = await page("- a\n\n      b\n\n- c\n\n        d\n          e\n");
  expect(shape).toBe(
    'list(listItem(paragraph("a") paragraph("b")) listItem(paragraph("c") code("d\\n  e")))',
  );
});

test("headings get Python-Markdown's anchors, which other pages may have too", async () => {
  const text = "## Café & `tea` - 1.0\n\n## A\n\n## A\n\n## 茶\n\n## B { #own .wide }\n\n##Tight\n";
  const { html } = await page(text, {}, { "other.md": "# C {#own}\n" });
  expect(idsIn(html)).toEqual(["home", "cafe-tea-10", "a", "a_1", "_1", "own", "tight"]);
  expect(idsIn((await page("## 茶 Pot\n", { anchors: { style: "unicode" } })).html)).toContain("茶-pot");
});

test("a page with no title takes the one in nav, or its file's name", async () => {
  const files = { "index.md": "Hi\n", "a.md": "## Use\n", "first-steps.md": "Go\n" };
  const site = await build(files, {}, { nav: [{ title: "Use", page: "a.md" }] });
  expect(site.main("a")).toMatch(/<h1 id="use_1">Use.*<h2 id="use">Use/s);
  expect(site.main("first-steps")).toContain(">First steps<");
});

test("attribute lists go to the markup before them, or to their block", async () => {
  const { nodes, shape } = await page(
    '![](https://example.org/a.png){: style="height: 5px" loading=lazy }[Go](#x){ .md-button }\n{ #x }\n\nA {set} and {.b}\n',
  );
  expect(nodes[0]).toMatchObject({
    id: "x",
    children: [{ height: "5px" }, { classes: expect.arrayContaining(["sd-btn"]) }],
  });
  expect(shape).toContain('"A {set} and " "{.b}"');
  const { messages } = await build({ "index.md": "*a*{ onclick=b }\n" });
  expect(messages).toEqual([
    'index.md:1:4: warning: The attribute "onclick" has no effect here. [bad-attribute]',
  ]);
});

test("code has marked lines, numbers and notes", async () => {
  const { nodes } = await page('``` py hl_lines="1 3" linenums="5"\na\nb  # (1)!\nc\n```\n\n1. Note\n');
  expect(nodes).toMatchObject([
    {
      classes: ["code-notes"],
      children: [{ emphasizedLines: [1, 3], firstLine: 5, notes: [{ line: 2 }] }, {}],
    },
  ]);
});

test("snippets fill code and prose, by section or by lines", async () => {
  const files = {
    "../a.py": "one\n# --8<-- [start:b]\n    two\n# --8<-- [end:b]\nthree\n",
    "../part.txt": "!!! note\n    Included\n",
  };
  const text =
    '```\n--8<-- "a.py"\n--8<-- "a.py:b"\n--8<-- "a.py:5"\n;--8<-- "x"\n```\n\n--8<--\npart.txt\n--8<--\n';
  const { shape } = await page(text, { snippets: { dedent: true } }, files);
  expect(shape).toBe(
    'code("one\\n    two\\nthree\\ntwo\\nthree\\n--8<-- \\"x\\"") admonition(title("Note") paragraph("Included"))',
  );
});

test("a snippet that is missing, circular or outside the project is reported, and stays as typed", async () => {
  const site = await build({
    "index.md": '--8<-- "no.md"\n\n```\n--8<-- "a.txt"\n--8<-- "../b.txt"\n--8<-- "a.txt:part"\n```\n',
    "../a.txt": '--8<-- "a.txt"\n',
  });
  expect(site.messages).toEqual([
    expect.stringMatching(/^index.md:1:1: warning: .*no such file/),
    expect.stringMatching(/^index.md:4:1: warning: Includes form a cycle/),
    expect.stringMatching(/^index.md:5:1: warning: .*outside/),
    expect.stringMatching(/^index.md:6:1: warning: .* has no region "part"/),
  ]);
  expect(site.main()).toContain("no.md");
});

test("links and abbreviations may be defined anywhere, also in an appended snippet", async () => {
  const { html } = await page(
    "[a], [b], [c], [d] and [e] in HTML, not `HTML`.\n[a]: https://a.example\n\n[d]: https://d.example\n[e]: https://e.example\n\n!!! note\n    [b]: https://b.example\n",
    { snippets: { append: ["end.txt"] } },
    { "../end.txt": "[c]: https://c.example\n*[HTML]: Hypertext\n" },
  );
  expect(html.match(/(?<=href="https:\/\/)\w/g)).toEqual(["a", "b", "c", "d", "e"]);
  expect(html.match(/<abbr.*?<\/abbr>/g)).toEqual(['<abbr title="Hypertext">HTML</abbr>']);
  expect(html).not.toContain("]:");
});

test("HTML holds Markdown where it says so, and a grid of cards is Shedu's", async () => {
  const { html } = await page(
    '<figure markdown="span">\n    *a*\n</figure>\n\n<div>\n\n    <b>*b*</b>\n</div>\n\n<div class="grid cards" markdown>\n- One\n- Two\n</div>\n',
  );
  expect(html).toMatch(/<figure>.*<em>a<\/em>.*<\/figure>.*<b>\*b\*<\/b>/s);
  expect(html.match(/class="sd-card"/g)).toHaveLength(2);
});

test("inline extensions are read only if they are listed", async () => {
  const text = "++ctrl+f++ :tada: ==a== ^^b^^ x^2^ H~2~O \\(y\\) (c) 10:30:15 C++ a==b\n";
  const { html } = await page(text, {
    extensions: ["keys", "emoji", "mark", "caret", "tilde", "arithmatex", "smartsymbols"],
  });
  for (const part of [
    "<kbd>Ctrl</kbd>+<kbd>F</kbd>",
    "🎉",
    "<mark>a</mark>",
    "<ins>b</ins>",
    "<sup>2</sup>",
    "<sub>2</sub>",
    "katex",
    "© 10:30:15 C++ a==b",
  ])
    expect(html).toContain(part);
  expect((await page(text, { extensions: [] })).html).toContain(text.replaceAll("\\", "").trim());
});

test("a link may be typed from where its page is published", async () => {
  const files = { "index.md": "# A\n", "a/b.md": "[c](../c/#c)\n", "a/c.md": "# C\n" };
  const site = await build(files, {}, { addresses: "folder" });
  expect([site.messages, site.main("a/b/index")]).toEqual([[], expect.stringContaining('href="../c/#c"')]);
});

test("mkdocstrings' blocks and references go through autodoc, by any name of an object", async () => {
  const site = await build(
    {
      "index.md": "# A\n\n[`kettle.core.Kettle.boil`][] and [the *end*][end] of grid[a][b]\n",
      "api.md":
        "# API\n\n::: kettle.Kettle\n    options:\n      members: [boil]\n      show_source: false\n\n## End\n",
      "../kettle/__init__.py": "from .core import Kettle\n",
      "../kettle/core.py":
        'class Kettle:\n    """!!! tip\n        Fill it.\n\n    More.\n    """\n    def boil(self): ...\n    def pour(self): "Pours."\n',
    },
    { extensions: ["autorefs"] },
    { plugins: [autodoc({ paths: [".."], docstrings: { syntax: "markdown" } })], exec: false },
  );
  expect(site.messages).toEqual([]);
  expect(idsIn(site.main("api"))).toEqual(["api", "kettle.Kettle", "kettle.Kettle.boil", "end"]);
  expect(site.main("api")).toContain("admonition tip");
  expect(site.main()).toMatch(/api.html#kettle.Kettle.boil.*api.html#end.*<em>end<\/em>.*grid\[a\]\[b\]/s);
});

test("a page in another dialect's site gets one warning", async () => {
  const { messages } = await buildSite({ "index.md": "# A\n\n!!! note\n    a\n\n!!! tip\n    b\n" });
  expect(messages).toEqual([expect.stringMatching(/^index.md:3:1: .*"!!! note" is MkDocs's Markdown/)]);
});
