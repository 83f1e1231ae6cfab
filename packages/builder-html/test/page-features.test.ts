import { mermaid } from "shedu/mermaid";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";

const HOME = `---
layout: home
---
:::hero[Tidewater]{subtitle="Tides, *on time*"}
For every harbor.

- [Start](start.md)
- [Source](https://example.org/)

Beside it.
:::
`;

test("a hero holds the page's title, and its links are buttons", async () => {
  const files = { "index.md": HOME, "start.md": "# Start" };
  const site = await buildSite(files);
  expect(site.messages).toEqual([]);
  expect(site.main()).toMatch(
    /hero-text">\s*<h1.*Tidewater.*sd-btn-primary[^>]*>Start.*hero-aside">\s*<p>Beside/s,
  );
  expect(site.text("index.html")).toMatch(/<title>Tidewater.*wide-\w+\.css.*class="layout-home"/s);
  expect(site.text("index.html")).not.toContain("page-pagination");
  expect(site.text("start.html").match(/\.css/g)).toHaveLength(1);
  const markdown = await buildSite(files, { builder: "markdown" });
  expect(markdown.text("index.md")).toMatch(
    /^# Tidewater\n\nTides, \*on time\*\n\nFor every harbor.\n\n\[Start\]\(start.md\)/,
  );
});

test("added and removed lines are marked in HTML, and are a diff elsewhere", async () => {
  const files = { "index.md": "```js removed-lines=2 added-lines=3\nkeep;\nold;\nfresh;\n```" };
  expect((await buildSite(files)).main()).toMatch(/<del class="line">old;<\/del>\n<ins class="line">fresh;/);
  expect((await buildSite(files, { builder: "markdown" })).text("index.md")).toContain(
    "```diff\n keep;\n-old;\n+fresh;",
  );
  expect((await buildSite(files, { builder: "text" })).text("index.txt")).toMatch(/-old;\n *\+fresh;/);
});

test("lines out of focus are faint, and a line that is not there is reported", async () => {
  const site = await buildSite({
    "index.rst": ".. code-block:: text\n   :focus-lines: 2,9\n\n   one\n   two\n",
  });
  expect(site.main()).toContain('<span class="line faint">one</span>\n<span class="line">two</span>');
  expect(site.messages).toEqual([expect.stringContaining("There is no line 9")]);
});

test("numbered comments become links to their notes, and stay comments elsewhere", async () => {
  const code = "a = f(1)\nb = 2  # (1)!\nc = 3  # why (2)\nd = 4  # (7)";
  const files = {
    "index.md": `:::code-notes\n\`\`\`text\n${code}\n\`\`\`\n\n1. First\n2. Second\n3. Third\n:::`,
  };
  const site = await buildSite(files);
  expect(site.main()).toMatch(
    /f\(1\)<\/span>.*b = 2<a [^>]*href="#code-note-1".*# why<a [^>]*href="#code-note-2"/s,
  );
  expect(site.main()).toMatch(/<li id="code-note-2">\s*Second/);
  expect(site.messages).toEqual([
    expect.stringMatching(/^index.md:2:1: .*Line 4 of the code names note 7/),
    expect.stringMatching(/^index.md:11:1: .*a comment with \(3\)/),
  ]);
  expect((await buildSite(files, { builder: "markdown" })).text("index.md")).toContain(code);
});

test("link previews get the page's own image or else the site's, and its opening words", async () => {
  const site = await buildSite(
    {
      "index.md": "# Home\n\nAll about tides.",
      "a/b.md": "---\nimage: own.png\n---\n# B",
      "a/own.png": "1",
      "card.png": "2",
    },
    { url: "https://example.org/docs/", html: { openGraph: { image: "card.png" } } },
  );
  expect(site.messages).toEqual([]);
  expect(site.text("index.html")).toContain('og:description" content="All about tides."');
  const imageOf = (page: string) =>
    /og:image" content="https:\/\/example.org\/docs\/(.*?)"/.exec(site.text(page))?.[1] ?? "";
  expect([site.text(imageOf("index.html")), site.text(imageOf("a/b.html"))]).toEqual(["2", "1"]);
});

test("link previews without an address or an image are reported once", async () => {
  const site = await buildSite(
    { "index.md": "# Home", "a.md": "# A" },
    { html: { openGraph: { image: "gone.png" } } },
  );
  expect(site.messages.toSorted()).toEqual([
    expect.stringContaining("gone.png"),
    expect.stringContaining("Set url"),
  ]);
});

test("llms puts what the markdown builder writes beside the HTML", async () => {
  const files = {
    "index.md": `${HOME}\n:octicon[rocket] <b>Bold</b> :ref[nowhere]\n\n\`\`\`mermaid\ngraph\nA-->B\n\`\`\``,
    "start.md": "# Start\n\n:::note\nMind the tide.\n:::",
  };
  const site = await buildSite(files, { plugins: [mermaid()], html: { llms: true } });
  const markdown = await buildSite(files, { plugins: [mermaid()], builder: "markdown" });
  for (const file of ["index.md", "start.md", "llms.txt", "llms-full.txt"])
    expect(site.text(file)).toBe(markdown.text(file));
  expect(site.messages).toEqual(markdown.messages);
  expect(site.text("start.html")).toContain('type="text/markdown" href="start.md"');
  expect((await buildSite(files)).files).not.toContain("llms.txt");
});
