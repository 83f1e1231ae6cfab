import { directive, missingReference, n, role } from "shedu";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { select, xrefsOf } from "../../../test/support/trees.js";

test("terms that differ in case are two terms, and any other spelling finds the first", async () => {
  const site = await buildSite({
    "index.md": ":::glossary\nMB\n: Byte.\n\nMb\n: Bit.\n:::\n:term[Mb] :term[MB] :term[mb] :any[Mb]",
  });
  expect(xrefsOf(site.tree())).toEqual([
    "Mb → index#term-Mb",
    "MB → index#term-MB",
    "mb → index#term-MB",
    "Mb → index#term-Mb",
  ]);
  expect(site.messages).toEqual([]);
});

test("footnotes of two syntaxes on one page have different numbers", async () => {
  const site = await buildSite({
    "index.md": "a[^a] b[^b]\n\n::include[p.inc]{syntax=rst}\n\n[^a]: A.\n[^b]: B.",
    "p.inc": "c [2]_ d [#]_\n\n.. [2] C.\n.. [#] D.",
  });
  expect(select(site.tree(), "footnoteReference").map(({ marker }) => marker)).toEqual(["3", "4", "2", "1"]);
});

test("a plugin's link to an id is checked, unless the page gets ids while it is resolved", async () => {
  const link = (text: string) => n.xref({ page: text.split("#")[0], id: text.split("#")[1] }, text);
  const plugin = {
    name: "parts",
    roles: {
      part: role({ read: ({ text }) => link(text) }),
      later: role({ resolve: ({ text }) => link(text) }),
    },
    directives: { made: directive({ resolve: () => n.target({ id: "made" }) }) },
  };
  const site = await buildSite(
    { "index.md": ":part[a#a] :part[a#gone] :later[a#lost] :part[b#made]", "a.md": "# A", "b.md": "::made" },
    { plugins: [plugin] },
  );
  expect(site.messages).toEqual([
    expect.stringMatching(/^index.md:1:12: warning: The page "a" has no anchor "gone"/),
    expect.stringMatching(/^index.md:1:26: warning: The page "a" has no anchor "lost"/),
  ]);
});

test("the labels of the indexes and the search are not looked for as another site's", async () => {
  const asked: string[][] = [];
  const plugin = { name: "spy", hooks: [missingReference(({ types }) => void asked.push(types))] };
  const site = await buildSite(
    { "index.md": ":ref[genindex] :ref[modindex] :any[py-modindex] :ref[Search]" },
    { builder: "text", plugins: [plugin] },
  );
  expect(site.text("index.txt").trim()).toBe("Index Python Module Index Python Module Index Search");
  expect(new Set(asked.flat())).toEqual(new Set(["shedu:site-page"]));
});
