// Seen through the markdown builder, whose output shows the nodes that raw HTML became.
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { svg } from "../../../test/support/trees.js";

const build = (source: string, others = {}) =>
  buildSite({ "index.md": source, ...others }, { builder: "markdown" });

test.each([
  [
    "tags around Markdown",
    "A <b>bold *and* big</b> 2<sup>`n`</sup> &amp; <u>more</u>.",
    "A **bold *and* big** 2<sup>`n`</sup> & more.",
  ],
  [
    "what a reader does not see",
    "<!-- note -->\n<script>x()</script><style>p{}</style>\n\n<p hidden>No</p><p>Yes</p>",
    "Yes",
  ],
  [
    "an element that spans blocks",
    "<details open>\n<summary>Why</summary>\n\n- Because\n\n</details>",
    "<details open>\n<summary>Why</summary>\n\n- Because\n\n</details>",
  ],
  [
    "a link around blocks",
    '<a href="https://example.org/">\n<h2>Go</h2><p>Now</p></a>',
    "## [Go](https://example.org/)\n\n[Now](https://example.org/)",
  ],
  [
    "a table without end tags",
    "<table><tr><th>A<th>B<tr><td><code>1</code><td>two\nlines</table>",
    "| A   | B         |\n| --- | --------- |\n| `1` | two lines |",
  ],
  [
    "Markdown in a cell",
    "<table><tr><th>A</th></tr><tr><td>\n\n*One*\n\n</td></tr></table>",
    "| A     |\n| ----- |\n| *One* |",
  ],
  ["a list in a list", '<ol start="3"><li>One</li><ul><li>Two</li></ul></ol>', "3. One\n   - Two"],
  ["an item outside any list", "<li>Alone</li>", "Alone"],
  ["code", '<pre><code class="language-js">a &lt; b\n  c\n</code></pre>', "```js\na < b\n  c\n```"],
  [
    "code that holds a link",
    '<pre>see\n<a href="https://example.org/">this</a>\n</pre>',
    "`see`\\\n[`this`](https://example.org/)",
  ],
  [
    "a video",
    '<video controls><source src="https://example.org/a.mp4">Sorry</video>',
    "<https://example.org/a.mp4>",
  ],
  ["a link that runs code", '<a href="javascript:go()">Go</a>', "Go"],
  [
    "an anchor",
    '<a name="Top"></a>\n\n# Title\n\n<a href="#Top">Up</a>',
    '<a id="Top"></a>\n\n# Title\n\n[Up](#Top)',
  ],
])("%s", async (_, source, expected) => {
  const site = await build(source);
  expect([site.text("index.md"), site.messages]).toEqual([`${expected}\n`, []]);
});

test("links to pages and local images follow the output, and other relative URLs stay", async () => {
  const source =
    '<p><a href="a/b.md#x">1</a> <a href="a/b.html">2</a> <a href="api/">3</a> <img src="a/w.svg" alt="W"></p>';
  const site = await build(source, { "a/b.md": "# X", "a/w.svg": svg(1, 1) });
  expect(site.text("index.md")).toBe(`[1](a/b.md#x) [2](a/b.md) [3](api/) ![W](${site.files[0]})\n`);
  expect(site.text(site.files[0])).toBe(svg(1, 1));
});

test("a drawing in the page becomes an image file", async () => {
  const site = await build('<div><svg width="4" height="4"><circle r="2"/></svg></div>');
  expect(site.text(site.files[0])).toBe(
    '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><circle r="2"></circle></svg>',
  );
});

test("a Markdown link that runs code is reported, as it is for HTML", async () => {
  const site = await build("[Go](javascript:go)");
  expect([site.text("index.md"), site.messages]).toEqual([
    "Go\n",
    [expect.stringMatching(/^index.md:1:1: warning: .*\[unsafe-link\]$/)],
  ]);
});
