import { runInNewContext } from "node:vm";
import { build } from "shedu";
import { buildSite, type TestSite } from "shedu/testing";
import { expect, test } from "vitest";
import { manyPages, project } from "../../../test/support/project.js";
import { excerptOf } from "../browser/search/excerpts.js";
import { termsOf } from "../browser/search/terms.js";

function indexOf(site: TestSite) {
  const document = { currentScript: { payload: { pages: [{ url: "", sections: [] }] } } };
  runInNewContext(site.text("_shedu/search/0.js"), { document });
  return document.currentScript.payload.pages;
}

test("a page is indexed section by section, as the text that a reader sees", async () => {
  const site = await buildSite({
    "index.md": [
      "# Home\n\nIn*side* a\nword.\n\n::contents",
      "## Files (node:fs)\n\n- one\n- two\n\n```js\nopen()\n```",
      "## Raw\n\n<table><tr><td>O_<b>RD</b></td><td>a &lt; b&hellip;</td></tr></table>\n\n<!-- no -->\n<script>no()</script>",
    ].join("\n\n"),
  });
  expect(indexOf(site)[0]?.sections).toEqual([
    ["", "", "Inside a word."],
    ["files-nodefs", "Files (node:fs)", "one two open()"],
    ["raw", "Raw", "O_RD a < b…"],
  ]);
});

test("the 404 page, the general index and pages that opt out are not indexed", async () => {
  const site = await buildSite({
    "index.md": ":index[tide]",
    "404.md": "# Lost",
    "a.md": "---\nsearch: false\n---\n# A",
  });
  expect(site.files).toContain("genindex.html");
  expect(indexOf(site).map(({ url }) => url)).toEqual(["index.html"]);
});

test("search can be left out", async () => {
  const site = await buildSite({ "index.md": "# Home" }, { html: { search: false } });
  expect(site.files.join() + site.text("index.html")).not.toMatch(/search/i);
});

test("one edit rewrites its page and one shard", async () => {
  const site = project({ "index.md": "# Home", ...manyPages(80) });
  const first = await build({ source: site.source });
  expect(first.written.filter((path) => path.startsWith("_shedu/search/"))).toHaveLength(4);
  site.write({ "many/p7.md": `${site.read("many/p7.md")}\nMore words.` });
  const { written } = await build({ source: site.source });
  expect(written.sort()).toEqual([expect.stringMatching(/^_shedu\/search\/\d\.js$/), "many/p7.html"]);
});

test.for([
  ["MAX_RETRY_COUNT", "max_retry_count max retry count"],
  ["fs.readFileSync()", "fs readfilesync read file sync"],
  ["XMLHttpRequest URLs", "xmlhttprequest xml http request urls"],
  ["Crème ＡＢＣ", "creme abc"],
  ["用npm安装它。", "用 npm 它 安装 装它"],
  ["サーバー", "ー サー ーバ バー"],
])("%s is indexed as %s", ([text = "", terms]) => {
  expect(termsOf(text).join(" ")).toBe(terms);
});

test("an excerpt shows where the most words match, and marks only the starts of words", () => {
  const text = `A tide. ${"Filler words. ".repeat(30)}The riptide and the Tide table. ${"More. ".repeat(40)}`;
  const pieces = excerptOf(text, ["tide", "table"]);
  expect(pieces.filter((_, index) => index % 2 === 1)).toEqual(["Tide", "table"]);
  expect(pieces.join("")).toMatch(/^….*riptide.*…$/);
});
