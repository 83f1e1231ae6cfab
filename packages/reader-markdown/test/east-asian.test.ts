import { textOf } from "shedu";
import { expect, test } from "vitest";
import { select, textsOf } from "../../../test/support/trees.js";
import { read } from "./read.js";

test.each([
  ["**注意：**请先备份，再点击**「开始」**按钮。", ["注意：", "「开始」"]],
  ["これは**重要です。**次へ", ["重要です。"]],
  ["**용어(term)**를 보세요", ["용어(term)"]],
  ["用**`code`**和**[链接](a.md)**来", ["code", "链接"]],
  ["设**$x$**为", ["x"]],
  ["**注意：**Node 20", ["注意："]],
  ["| a |\n|---|\n| **是：**否 |", ["是："]],
  ["# **一：**开始", ["一："]],
  [":::note[**一：**开始]\n:::\n\n**二：**后", ["二："]],
  ["文 **a.**b", []],
  ["__注意：__请", []],
  ["\\**注意：\\**请", []],
])("in %j, %j is bold", async (text, bold) => {
  expect(textsOf((await read(text)).tree, "strong")).toEqual(bold);
});

test("emphasis and deletions may end in punctuation too", async () => {
  const { tree } = await read("*好！*是~~旧的。~~新的(1)~五(2)~六");
  expect([textsOf(tree, "emphasis"), textsOf(tree, "delete")]).toEqual([["好！"], ["旧的。"]]);
});

test("code, descriptions and addresses stay as they were typed", async () => {
  const { tree } = await read(
    '`用**「a」 https://a.example。` ![图 https://a.example。](b.png "题**「") <https://a.example/。>',
  );
  expect(textsOf(tree, "inlineCode")).toEqual(["用**「a」 https://a.example。"]);
  expect(select(tree, "image")).toMatchObject([{ alt: "图 https://a.example。", title: "题**「" }]);
  expect(select(tree, "link")).toMatchObject([{ url: "https://a.example/。" }]);
  expect(select(tree, "html")).toEqual([]);
});

test("a bare address ends at punctuation, and what follows is markup", async () => {
  const { tree } = await read(
    "见https://a.example/维基。再看**这个**：www.b.example，（https://c.example/x）“https://d.example”:sub[2]",
  );
  expect(select(tree, "link").map(({ url }) => url)).toEqual([
    "https://a.example/维基",
    "http://www.b.example",
    "https://c.example/x",
    "https://d.example",
  ]);
  expect(textsOf(tree, "strong")).toEqual(["这个"]);
  expect(select(tree, "role")).toHaveLength(1);
  expect(textOf(tree)).toContain("维基。再看这个：www");
});
