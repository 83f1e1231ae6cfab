import { textOf } from "shedu";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { select, textsOf } from "../../../test/support/trees.js";
import { read } from "./read.js";

const linksOf = (tree) => select(tree, "link").map((link) => `${textOf(link)} → ${link.url}`);

test("a label matches its definition as typed, whatever it holds", async () => {
  const { tree } = await read(
    "[a $k$], [A $k$][], [b][a $k$], [a $j$], [**注：**见], ![a $k$], x[^$n$]\n\n> [a\n> $k$]\n\n" +
      "[a $k$]\n: Term.\n\n[a $k$]: /k\n[**注：**见]:\n  /note\n\n[^$n$]: Note.",
  );
  expect(linksOf(tree)).toEqual([
    "a k → /k",
    "A k → /k",
    "b → /k",
    "注：见 → /note",
    "a\nk → /k",
    "a k → /k",
  ]);
  expect(textOf(tree)).toContain("[a j]");
  expect(select(tree, "image")).toMatchObject([{ url: "/k", alt: "a $k$" }]);
  expect(select(tree, "footnoteReference")).toMatchObject([{ identifier: "$n$" }]);
});

test("a part of a file uses the definitions in the rest of it", async () => {
  const site = await buildSite({
    "index.md":
      '::include[readme.inc]{start-after="## Usage" end-before="## End"}\n\n' +
      ':::csv-table[T]\n"[cell][own]", b\n:::\n[own]: https://example.org/own',
    "readme.inc":
      "## Usage\n    code\n\n:::note[[Guide]]\n[the guide][guide] [none] ![b][badge] x[^far]\n:::\n## End\n\n" +
      "[guide]: https://example.org/guide\n[badge]: https://example.org/b.svg\n\n[^far]: Left out.",
  });
  expect(linksOf(site.tree())).toEqual([
    "Guide → https://example.org/guide",
    "the guide → https://example.org/guide",
    "cell → https://example.org/own",
  ]);
  expect(textsOf(site.tree(), "code")).toEqual(["code"]);
  expect(select(site.tree(), "image")).toMatchObject([{ url: "https://example.org/b.svg" }]);
  expect(site.messages).toEqual([
    expect.stringMatching(/^readme.inc:5:40: warning: There is no footnote "far"/),
  ]);
});

test.each(["{#12, #15}", "{#12 #15}", "{#a,}", "{.js, .ts}", "{.5}", "{#why?}"])(
  "%s at the end of a heading is text",
  async (braces) => {
    expect(textsOf((await read(`## Fixed ${braces}`)).tree, "heading")).toEqual([`Fixed ${braces}`]);
  },
);

test("an included file uses the page's definitions where it has none of its own", async () => {
  const site = await buildSite({
    "index.md": "::include[a.inc]\n\n[a]: https://page.example/a\n[b]: https://page.example/b\n\n[^n]: Note.",
    "a.inc": "[a] [b] c[^n]\n\n[b]: https://own.example/b",
  });
  expect(linksOf(site.tree())).toEqual(["a → https://page.example/a", "b → https://own.example/b"]);
  expect(select(site.tree(), "footnoteReference")).toMatchObject([{ marker: "1" }]);
  expect(site.messages).toEqual([]);
});
