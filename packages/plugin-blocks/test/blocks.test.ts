import { blocks } from "shedu/blocks";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { textsOf, xrefsOf } from "../../../test/support/trees.js";

const block = (head: string) => `:::${head}\nBody\n:::\n`;

test("blocks are numbered by tag within a page, and can be referred to and indexed", async () => {
  const page = [
    "mathdef[A *b*]{tag=Definition lid=a index=alpha}",
    "mathdef{tag=Theorem}",
    'mathdef{tag=Definition title="C $x$"}',
    "faqref[Why?]",
  ]
    .map(block)
    .join("");
  const site = await buildSite(
    { "index.md": page, "b.md": `${block("mathdef[D]{tag=Definition}")}:ref[a]` },
    { plugins: [blocks()] },
  );
  expect(textsOf(site.tree(), "title")).toEqual([
    "Definition 1: A b",
    "Theorem 1",
    "Definition 2: C x",
    "Why?",
  ]);
  expect(textsOf(site.tree("b"), "title")).toEqual(["Definition 1: D"]);
  expect(xrefsOf(site.tree("b"))).toEqual(["Definition 1: A b → index#mathdef-1"]);
  expect(site.main("genindex")).toContain("alpha");
  expect(site.messages).toEqual([]);
});

test.each([
  ["", ["Apple", "Mango", "Zebra"]],
  ["{sort=file}", ["Zebra", "Mango", "Apple"]],
  ["{sort=number tag=faq}", ["Zebra", "Apple"]],
])("faqreflist%s", async (options, titles) => {
  const files = {
    "index.md": `::faqreflist${options}`,
    "a.md": block("faqref[Zebra]") + block("faqref[Mango]{tag=other}"),
    "b.md": block("faqref[Apple]") + block("exref[Not a question]"),
  };
  expect(textsOf((await buildSite(files, { plugins: [blocks()] })).tree(), "title")).toEqual(titles);
});

test("a list can start with its contents, and links back", async () => {
  const site = await buildSite(
    { "index.md": "::exreflist{contents}", "a.md": `# Page\n${block("exref[One]")}` },
    { plugins: [blocks()] },
  );
  expect(xrefsOf(site.tree())).toEqual(["One → a#exref-1", "Page → a#exref-1"]);
});

test("the config can add kinds and change the title's format", async () => {
  const plugin = blocks({
    format: "{tag} {initial}{number} : {title}",
    kinds: { task: { tag: "Task", numbered: true } },
  });
  const site = await buildSite({ "index.md": `${block("task[Sweep]")}::tasklist` }, { plugins: [plugin] });
  expect(textsOf(site.tree(), "title")).toEqual(["Task T1 : Sweep", "Task T1 : Sweep"]);
});

test("a missing title or tag, and a mistyped tag, are reported", async () => {
  const site = await buildSite(
    { "index.md": `${["faqref", "mathdef[A]", "faqref[B]"].map(block).join("")}::faqreflist{tag=fag}` },
    { plugins: [blocks()] },
  );
  expect(site.messages).toEqual([
    expect.stringContaining('index.md:1:1: error: "faqref" needs a title.'),
    expect.stringContaining('index.md:4:1: error: Missing option "tag"'),
    expect.stringContaining('Did you mean "faq"?'),
  ]);
});
