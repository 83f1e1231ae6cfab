import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { select, svg, textsOf } from "../../../test/support/trees.js";

const FILES = {
  "index.md":
    "[p](m.pdf#page=3) :download[a/m.cfg] :download[q <m.pdf#page=4>] ![s](s.svg?raw=1#right) ![h](<a#b.svg>)",
  "m.pdf": "%PDF",
  "a/m.cfg": "",
  "s.svg": svg(2, 1),
  "a#b.svg": svg(1, 1),
};

test.each([
  ["html", "index.html"],
  ["singlehtml", "index.html"],
  ["markdown", "index.md"],
  ["rst", "index.rst"],
])("%s keeps the fragments of files and images", async (builder, page) => {
  const site = await buildSite(FILES, { builder });
  for (const ending of ["/m.pdf#page=3", "/m.pdf#page=4", ".svg#right"])
    expect(site.text(page)).toContain(ending);
  expect(site.text(page)).not.toContain("#b.svg");
  expect(site.messages).toEqual([]);
});

test("a download shows its path as typed, and a place in a file is opened, not saved", async () => {
  const site = await buildSite(FILES);
  expect(textsOf(site.tree(), "download")).toEqual(["p", "a/m.cfg", "q"]);
  expect(site.main().match(/ download[ >]/g)).toHaveLength(1);
});

test("a linked web page is copied to its own path", async () => {
  const site = await buildSite({
    "guide/a.md": "[d](../demo/page.html?x=1#top) [f](../game/)",
    "demo/page.html": "<p>Demo",
    "game/index.html": "<p>Game",
  });
  expect(site.main("guide/a")).toContain(
    '<a href="../demo/page.html?x=1#top">d</a> <a href="../game/index.html">',
  );
  expect(site.files).toEqual(expect.arrayContaining(["demo/page.html", "game/index.html"]));
  expect(site.messages).toEqual([]);
});

test.each(["html", "markdown"])("%s finds a static file by its path in the output", async (builder) => {
  const site = await buildSite(
    {
      "guide/a.md": "![](/k.svg) ![](../img/l.svg) [m](../m.pdf) :download[/m.pdf] ![](/gone.svg)",
      "public/k.svg": svg(3, 4),
      "public/m.pdf": "%PDF",
      "art/logo.svg": svg(5, 6),
    },
    {
      builder,
      html: {
        static: [
          { from: "public", to: "." },
          { from: "art/logo.svg", to: "img/l.svg" },
        ],
      },
    },
  );
  expect(select(site.tree("guide/a"), "image").map(({ size }) => size?.width)).toEqual([3, 5, undefined]);
  expect(site.files).toContain("m.pdf");
  expect(site.messages).toEqual([expect.stringMatching(/gone.svg/)]);
});
