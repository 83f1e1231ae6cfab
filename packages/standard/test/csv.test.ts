import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { cellsOf } from "../../../test/support/trees.js";

async function tableOf(files: Record<string, string>) {
  const site = await buildSite(files, { builder: "doctree" });
  const choice = site.messages.map((message) => /split at (\w+)/.exec(message)?.[1] ?? message);
  return [
    cellsOf(site.tree())
      .map((row) => row.join("|"))
      .join(" / "),
    ...choice,
  ];
}

test.each([
  ["", "Bean, green; tall\nPea, yellow; short", "Bean|green; tall / Pea|yellow; short"],
  ["", "a;b\nc;d", "a;b / c;d"],
  [":header: A; B\n", "a;b", "A; B / a;b"],
  [":delim: ;\n:header: A, B\n", "a,1;b", "A|B / a,1|b"],
  [":delim: !\n:header: A!B\n", "a!b", "A|B / a|b"],
  [":delim: space\n:header: A, B\n", "a b", "A|B / a|b"],
])(
  "in reStructuredText, %j and %j are split at commas unless they say otherwise",
  async (options, rows, table) => {
    const text = `.. csv-table::\n${`${options}\n${rows}`.replace(/^/gm, "   ")}`;
    expect(await tableOf({ "index.rst": text })).toEqual([table]);
  },
);

test.each([
  ["name;size\na;1,5", ["name|size / a|1,5"]],
  ["1,5;2,5\n3,5;4,0", ["1,5|2,5 / 3,5|4,0"]],
  ["name;note\na;x, y", ["name|note / a|x, y"]],
  ["a;b;c\nd;e", ["a|b|c / d|e|"]],
  ['a;"b\nc"\nd;"e;f"', ["a|b\nc / d|e;f"]],
  ["a, b\tc\nd, e\tf", ["a, b|c / d, e|f"]],
  ["name,tags\na,x;y\nb,x;y", ["name|tags / a|x;y / b|x;y"]],
  [`${"a,x;y\n".repeat(30)}b,z`, [`${"a|x;y / ".repeat(30)}b|z`]],
  ["a, b; c\nd, e; f", ["a|b; c / d|e; f", "commas"]],
  ["a, b;c\nd, e;f", ["a, b|c / d, e|f", "semicolons"]],
  ["Title\na;b\nc;d", ["Title / a;b / c;d", "commas"]],
])("another separator is detected in %j only if every row agrees", async (data, expected) => {
  expect(await tableOf({ "index.rst": ".. csv-table::\n   :file: d.csv", "d.csv": data })).toEqual(expected);
  if (!data.includes('"'))
    expect(await tableOf({ "index.md": `:::csv-table\n${data}\n:::` })).toEqual(expected);
});

test.each([
  ["A, B", "a, b; c; d", ["A|B / a|b; c; d"]],
  ["A, B", "a, b; c", ["A|B / a|b; c"]],
  ["A, B", "a;b", ["A|B / a|b"]],
  ["A;B", "a, b; c", ["A|B / a, b|c"]],
  ["A", "a; b", ["A / a; b", "commas"]],
])("the header %j has its say about %j", async (header, row, expected) => {
  expect(await tableOf({ "index.md": `:::csv-table{header="${header}"}\n${row}\n:::` })).toEqual(expected);
});
