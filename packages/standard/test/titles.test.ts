import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { xrefsOf } from "../../../test/support/trees.js";

const STEP = {
  "index.md": "# Home\n:::toctree{numbered}\nstep\nnext\n:::\n:ref[part] :doc[step] [](step.md#part)",
  "step.md":
    "# The $\\alpha$ `step`[^n]\n::contents\n## A [*b*](https://example.org) $c^2$ {#part}\n\n[^n]: Note.",
  "next.md": "---\ntitle: Plain\n---\n# `Other`",
};

test("a title keeps its markup wherever it is listed or referred to, but not its links and notes", async () => {
  const site = await buildSite(STEP, { builder: "markdown" });
  const links = [...site.text("index.md").matchAll(/\[(.*?)\]\(/g)].map(([, text]) => text);
  const [title, part] = ["The $\\alpha$ `step`", "A *b* $c^2$"];
  expect(links).toEqual([`1. ${title}`, `1.1. ${part}`, "2. Plain", part, title, part]);
  expect(site.messages).toEqual([]);
});

test("the sidebar, breadcrumbs, neighbours and contents show a title's markup", async () => {
  const site = await buildSite(STEP);
  const navigationOf = (page: string, name: string) =>
    new RegExp(`<nav class="${name}".*?</nav>`, "s").exec(site.text(page))?.[0];
  const title = /<mi>α<\/mi>.*<code>step<\/code>/s;
  expect(navigationOf("next.html", "site-sidebar")).toMatch(title);
  expect(navigationOf("next.html", "page-pagination")).toMatch(title);
  expect(navigationOf("step.html", "page-breadcrumbs")).toMatch(title);
  expect(navigationOf("step.html", "page-contents")).toMatch(/<em>b<\/em>.*<msup>/s);
  expect((await buildSite(STEP, { builder: "singlehtml" })).text("index.html").split("<main")[0]).toMatch(
    title,
  );
});

test("a reference shows the caption, title or first term of what it marks", async () => {
  const site = await buildSite({
    "index.md": [
      ':::toctree{#a caption="All crops"}\nb\n:::',
      "::contents[Here]{#b}",
      "::label[c]\nTerm\n: Meaning.",
      '::label[d]\n```js title="x.js"\n```',
    ].join("\n\n"),
    "b.md": ":ref[a] :ref[b] :ref[c] :ref[d]",
  });
  expect(xrefsOf(site.tree("b")).map((link) => link.replace(/ →.*/, ""))).toEqual([
    "All crops",
    "Here",
    "Term",
    "x.js",
  ]);
});
