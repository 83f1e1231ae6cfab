import { textOf } from "shedu";
import { intersphinx } from "shedu/intersphinx";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { select, xrefsOf } from "../../../test/support/trees.js";
import { buildMyst, mystTree } from "./myst.js";

const OTHERS = {
  "guide.md":
    '# Guide\n(My_Label)=\n## 1. It\'s "hot"\n(fig:lid)=\n## Lid\n```{py:function} kettle.boil()\n```',
  "notes.txt": "Notes.",
};
const linksOf = (tree) => select(tree, "link").map((link) => `${textOf(link)} → ${link.url}`);

test.each([
  ["[](guide.md)", "Guide → guide"],
  ["[*a*](guide)", "a → guide"],
  ["[](guide.rst)", "Guide → guide"],
  ["<project:guide.md>", "Guide → guide"],
  ["[](guide.md#1-its-hot)", "1. It’s “hot” → guide#1-its-hot"],
  ["[a](guide.md#it-s-hot)", "a → guide#it-s-hot"],
  ["[a](guide.md#my_label)", "a → guide#my-label"],
  ["[](#my_label)", "1. It’s “hot” → guide#my-label"],
  ["[a](My_Label)", "a → guide#my-label"],
  ["<project:#fig:lid>", "Lid → guide#fig-lid"],
  ["[a][b]\n\n[b]: fig:lid", "a → guide#fig-lid"],
  ["[](#kettle.boil)", "kettle.boil → guide#kettle.boil"],
  ["{ref}`a<my_label>`", "a → guide#my-label"],
  ["[](#home)", "Home → index#home"],
])("%j leads to %j", async (text, expected) => {
  const site = await buildMyst({ ...OTHERS, "index.md": `# Home\n${text}` }, { headingAnchors: 2 });
  expect(site.messages).toEqual([]);
  expect(xrefsOf(site.tree())).toEqual([expected]);
});

test("a file is offered for download, under its name if the link has no text", async () => {
  const site = await buildMyst({
    ...OTHERS,
    "index.md": "[](notes.txt) <path:notes.txt> [a](path:guide.md)",
  });
  expect(select(site.tree(), "download").map((node) => `${textOf(node)} → ${node.file}`)).toEqual([
    "notes.txt → notes.txt",
    "notes.txt → notes.txt",
    "a → guide.md",
  ]);
});

test.each(["#gone", "gone", "gone.md", "fig:gone", "inv:#gone"])(
  "a link to %s is reported, and shows its address",
  async (url) => {
    const site = await buildMyst(`[](${url})`);
    expect(site.messages).toEqual([expect.stringMatching(/^index.md:1:1: .*gone/)]);
    expect(textOf(site.tree())).toContain("gone");
  },
);

test("inventories are searched by name, site, type and pattern", async () => {
  const inventory = (
    await buildSite({ "index.md": "# Lib\n## Go {#start}\n::py-function[lib.run()]" })
  ).bytes("objects.inv");
  const site = await buildSite(
    {
      "index.md":
        "<inv:#start> [a](inv:lib:py:function#lib.run) <inv:*:py#*.run> [](#lib.run) <inv:lib:js#lib.run>",
      "lib.inv": inventory,
    },
    {
      markdown: { dialect: "myst" },
      plugins: [intersphinx({ sites: { lib: { url: "/lib", inventory: "lib.inv" } } })],
    },
  );
  expect(linksOf(site.tree())).toEqual([
    "Go → /lib/index.html#start",
    "a → /lib/index.html#lib.run",
    "lib.run → /lib/index.html#lib.run",
    "lib.run → /lib/index.html#lib.run",
  ]);
  expect(site.messages).toEqual([expect.stringContaining("inv:lib:js#lib.run")]);
});

test("a scheme may have templates, and links may be left as typed", async () => {
  const urlSchemes = {
    doi: "https://doi.org/{{path}}",
    bug: { url: "https://b.example/{{path}}", title: "Bug {{path}}" },
    app: null,
  };
  const site = await buildMyst("[a](doi:1/2) <bug:3> [b](app:go)", { urlSchemes });
  expect(linksOf(site.tree())).toEqual([
    "a → https://doi.org/1/2",
    "Bug 3 → https://b.example/3",
    "b → app:go",
  ]);
  const literal = await buildMyst("[a](gone.md)", { allLinksExternal: true });
  expect([...linksOf(literal.tree()), ...site.messages, ...literal.messages]).toEqual(["a → gone.md"]);
});

test("headings have Sphinx's anchors and levels", async () => {
  const tree = await mystTree("## Top\n#### Use\n#### Use\n(lid)=\n### Lid\n### 1.0");
  expect(select(tree, "heading").map(({ depth, id }) => `${depth} ${id}`)).toEqual([
    "1 top",
    "2 use",
    "2 id1",
    "2 lid",
    "2 id3",
  ]);
});

test("with the smartquotes extension, a heading's anchor loses its apostrophe, as in Sphinx", async () => {
  const site = await buildMyst("# Don't boil", { enableExtensions: ["smartquotes"] });
  expect(select(site.tree(), "heading").map(({ id }) => id)).toEqual(["dont-boil"]);
});
