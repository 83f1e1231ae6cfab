import { build } from "shedu";
import { buildSite, type TestOptions } from "shedu/testing";
import { expect, test } from "vitest";
import { manyPages, project } from "../../../test/support/project.js";
import { openSearch } from "../../../test/support/search.js";

async function searchOf(files: Record<string, string>, options?: TestOptions) {
  const site = await buildSite({ "index.md": "# Home", ...files }, options);
  return { site, ...(await openSearch(site.text)) };
}

test("a page is indexed section by section, as the text that a reader sees", async () => {
  const { search } = await searchOf({
    "index.md": [
      "# Home\n\nIn*side* a\nword.\n\n::contents",
      "## Files (node:fs)\n\n- one\n- two\n\n```js\nopen()\n```",
      "## Raw\n\n<table><tr><td>O_<b>RD</b></td><td>a &lt; b&hellip;</td></tr></table>\n\n<!-- no -->\n<script>no()</script>",
    ].join("\n\n"),
  });
  const found = async (query: string) =>
    (await search(query)).results.map(({ url, title, excerpt }) => [url, title.join(""), excerpt.join("")]);
  expect(await found("inside")).toEqual([["index.html", "Home", "Inside a word."]]);
  expect(await found("files")).toEqual([["index.html#files-nodefs", "Files (node:fs)", "one two open()"]]);
  expect(await found("O_RD")).toEqual([["index.html#raw", "Raw", "O_RD a < b…"]]);
});

test("the 404 page, the general index and pages that opt out are not indexed", async () => {
  const { site, urlsOf } = await searchOf({
    "index.md": ":index[tide]",
    "404.md": "# Lost tide",
    "a.md": "---\nsearch: false\n---\n# A tide",
    "b.md": "---\nsearch: { exclude: true }\n---\n# B tide",
  });
  expect(site.files).toContain("genindex.html");
  expect(await urlsOf("tide")).toEqual(["index.html"]);
});

test("search can be left out", async () => {
  const site = await buildSite({ "index.md": "# Home" }, { html: { search: false } });
  expect(site.files.join() + site.text("index.html")).not.toMatch(/search/i);
});

test("one edit rewrites its page, its text and the terms that it touches", async () => {
  const site = project({ "index.md": "# Home", ...manyPages(80) });
  await build({ source: site.source });
  site.write({ "many/p7.md": `${site.read("many/p7.md")}\nQuokka.` });
  const { written } = await build({ source: site.source });
  expect(written.sort()).toEqual([
    "_shedu/search/index.js",
    expect.stringMatching(/^_shedu\/search\/terms\//),
    expect.stringMatching(/^_shedu\/search\/text\//),
    "many/p7.html",
  ]);
});

test("an excerpt shows where the most words match, and marks only whole words", async () => {
  const text = `A tide. ${"Filler words. ".repeat(30)}The riptide and the Tide table. ${"More. ".repeat(40)}`;
  const { search } = await searchOf({ "a.md": `# A\n\n${text}` });
  const pieces = (await search("tide table")).results[0]?.excerpt ?? [];
  expect(pieces.filter((_, index) => index % 2 === 1)).toEqual(["Tide", "table"]);
  expect(pieces.join("")).toMatch(/^….*riptide.*…$/);
});
