import { definePlugin, type NavigationItem, type PageNavigation, pageNavigation } from "shedu";
import { buildSite } from "shedu/testing";
import { describe, expect, test } from "vitest";
import { outlineOf, select, xrefsOf } from "../../../test/support/trees.js";

const toctree = (lines: string, options = "") => `:::toctree${options}\n${lines}\n:::\n`;

async function navigationOf(files: Record<string, string>) {
  const pages = new Map<string, PageNavigation>();
  const spy = definePlugin({
    name: "spy",
    resolve: (_, site) => void pages.set(site.pageName, site.ask(pageNavigation, site.pageName)),
  });
  const site = await buildSite(files, { plugins: [spy] });
  const lines = (items: NavigationItem[], indent = ""): string[] =>
    items.flatMap((item) => [
      `${indent}${item.title}${item.closed ? " …" : ""}`,
      ...lines(item.children, `${indent}  `),
    ]);
  return { site, pages, sidebar: (page: string) => lines(pages.get(page)?.sidebar ?? []) };
}

describe("toctree", () => {
  const book = {
    "a.md": "# A\n## A1\n### A11\n",
    "b/index.md": `# B\n## B1\n${toctree("c")}## B2\n`,
    "b/c.md": "# C\n## C1\n",
  };
  const listed = async (options: string, lines = "a\nb/index") =>
    outlineOf(
      select((await buildSite({ ...book, "index.md": toctree(lines, options) })).tree(), "root")[0] as never,
    );

  test("lists pages, their sections and their own toctrees", async () => {
    expect(await listed("")).toEqual(["A", "  A1", "    A11", "B", "  B1", "    C", "      C1", "  B2"]);
  });

  test("maxdepth, titlesonly, reversed and hidden", async () => {
    expect(await listed("{maxdepth=2}")).toEqual(["A", "  A1", "B", "  B1", "  B2"]);
    expect(await listed("{titlesonly reversed}")).toEqual(["B", "  C", "A"]);
    expect(await listed("{hidden}")).toEqual([]);
  });

  test("numbers pages and sections, through nested toctrees", async () => {
    expect(await listed("{numbered}")).toEqual([
      "1. A",
      "  1.1. A1",
      "    1.1.1. A11",
      "2. B",
      "  2.1. B1",
      "    2.1.1. C",
      "      2.1.1.1. C1",
      "  2.2. B2",
    ]);
    const site = await buildSite({ ...book, "index.md": toctree("a\nb", "{numbered=2}") });
    expect(select(site.tree("a"), "heading").map(({ number }) => number)).toEqual(["1", "1.1", undefined]);
  });

  test("takes titles, suffixes, folders and external links", async () => {
    expect(
      await listed("{maxdepth=1}", "First <a.md>\n[Second](/b)\nElsewhere <https://example.org/>"),
    ).toEqual(["First", "Second", "Elsewhere"]);
  });

  test("a pattern adds the pages that are not named, in natural order", async () => {
    const pages = Object.fromEntries(["p10", "p2", "start"].map((name) => [`guide/${name}.md`, `# ${name}`]));
    const site = await buildSite({ ...pages, "index.md": toctree("guide/start\nguide/*") });
    expect(outlineOf(site.tree())).toEqual(["start", "p2", "p10"]);
    expect(site.messages).toEqual([]);
  });

  test("reports a missing page at its line, an empty pattern and an orphan", async () => {
    const site = await buildSite({
      "index.md": toctree("instal\nnone/*"),
      "install.md": "# I",
      "alone.md": "---\norphan: true\n---\n# A",
    });
    expect(site.messages).toEqual([
      'index.md:2:1: warning: There is no page "instal". Did you mean "install"? [toctree-missing]',
      'index.md:3:1: warning: No page matches "none/*". [toctree-missing]',
      expect.stringMatching(/^install.md:1:1: warning: No toctree lists this page.*\[orphan-page\]$/),
    ]);
  });

  test("a cycle gets a diagnostic that shows it, and the site still builds", async () => {
    const site = await buildSite({
      "index.md": toctree("a"),
      "a.md": `# A\n${toctree("b")}`,
      "b.md": `# B\n${toctree("a")}`,
    });
    expect(site.messages).toEqual(["b.md:3:1: warning: Toctrees form a cycle: a → b → a. [toctree-cycle]"]);
    expect(outlineOf(site.tree())).toEqual(["A", "  B", "    A"]);
  });

  test("gives the sidebar its captions, opens only the current branch, and orders neighbours", async () => {
    const { sidebar, pages } = await navigationOf({
      ...book,
      "index.md": `# Home\n${toctree("a\nb", '{hidden caption="Book"}')}`,
    });
    expect(sidebar("a")).toEqual(["Book", "  A", "  B …"]);
    expect(sidebar("b/c")).toEqual(["Book", "  A", "  B", "    C"]);
    expect(pages.get("b/index")).toMatchObject({ previous: { page: "a" }, next: { page: "b/c" } });
    expect(pages.get("b/c")?.ancestors.map(({ title }) => title)).toEqual(["Home", "Book", "B"]);
  });
});

describe("without a toctree", () => {
  test("navigation follows the folders, and a missing home page lists them", async () => {
    const { sidebar, site } = await navigationOf({
      "README.md": "# Read me",
      "zebra.md": "---\norder: 1\n---\n# Zebra",
      "02-user_guide/one.md": "# One",
      "api/index.md": "# API",
      "api/x.md": "No heading.",
    });
    expect(sidebar("api/x")).toEqual(["Read me", "Zebra", "User guide …", "API", "  x"]);
    expect(outlineOf(site.tree())).toEqual(["Read me", "Zebra", "User guide", "  One", "API", "  x"]);
    expect(site.messages).toEqual([]);
  });

  test("a very long sidebar is cut to the pages around this one", async () => {
    const { sidebar } = await navigationOf(
      Object.fromEntries(Array.from({ length: 260 }, (_, index) => [`p${index}.md`, ""])),
    );
    expect(sidebar("p130")).toHaveLength(202);
    expect(sidebar("p130").slice(0, 2)).toEqual(["…", "p30"]);
  });
});

test("contents lists the page's sections, or only those under it", async () => {
  const site = await buildSite({
    "index.md": "# T\n::contents{depth=1}\n## A\n::contents{local}\n### A1\n## B\n",
  });
  expect(select(site.tree(), "container").map(xrefsOf)).toEqual([
    ["A → index#a", "B → index#b"],
    ["A1 → index#a1"],
  ]);
});

test("a title in the front matter becomes the heading that the page lacks", async () => {
  const site = await buildSite({ "index.md": "---\ntitle: Hello\n---\n## Part\n" });
  expect(select(site.tree(), "heading").map(({ depth, id }) => [depth, id])).toEqual([
    [1, "hello"],
    [2, "part"],
  ]);
});

test("tocdepth limits what toctrees and the page's own contents list of it", async () => {
  const sections = "# T\n## A\n### B";
  const site = await buildSite({
    "index.md": ":::toctree\na\nb\n:::",
    "a.rst": ":tocdepth: 1\n\nOne\n===\n\nHidden\n------\n",
    "b.md": `---\ntocdepth: 2\n---\n${sections}`,
  });
  expect(outlineOf(site.tree())).toEqual(["One", "T", "  A"]);
  expect(site.text("b.html").split("<main")[0]).not.toContain('href="#b"');
});

test("a toctree may list the indexes and the search, where there are such pages", async () => {
  const index = ":::toctree{numbered}\ngenindex\nmodindex\nFind <search>\na\n:::\n";
  const site = await buildSite({ "index.md": `${index}::py-module[m]`, "a.md": "# A" });
  expect(outlineOf(site.tree())).toEqual(["Index", "Python Module Index", "Find", "1. A"]);
  expect(site.main()).toContain('<a href="search.html">Find</a>');
  const bare = await buildSite({ "index.md": index, "a.md": "# A" }, { builder: "text" });
  expect(outlineOf(bare.tree())).toEqual(["1. A"]);
  expect([...site.messages, ...bare.messages]).toEqual([]);
});

test("a pattern matches names and files, from a folder of any name", async () => {
  const site = await buildSite({
    "index.md": ":::toctree{maxdepth=1}\n*/index\na.m*\n{b,c}\n:::",
    "[id] (x)/index.md": ":::toctree\n*\n../d*\n:::",
    ...Object.fromEntries(["a", "b", "c", "d", "[id] (x)/e"].map((name) => [`${name}.md`, ""])),
  });
  expect(outlineOf(site.tree())).toEqual(["[id] (x)", "a", "b", "c"]);
  expect(outlineOf(site.tree("[id] (x)/index"))).toEqual(["e", "d"]);
  expect(site.messages).toEqual([]);
});

test.each(["readme", "Readme"])("a %s page stands for its folder", async (name) => {
  const site = await buildSite({
    "a.md": "[g](guide/) :doc[guide]",
    "guide/b.md": "",
    [`guide/${name}.md`]: "",
  });
  expect(site.main("a").match(/href="[^"]*"/g)).toEqual(Array(2).fill(`href="guide/${name}.html"`));
  expect(outlineOf(site.tree())).toEqual(["a", "guide", "  b"]);
});
