import { buildSite } from "shedu/testing";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { randomSite } from "../../../test/support/doctrees.js";

const page = async (source: string, width = 30) =>
  (await buildSite({ "index.md": source }, { builder: "text", text: { width } })).text("index.txt");

test("prose is wrapped under underlined headings, and external links show their address", async () => {
  const source =
    "# 潮汐 tables\n\nThe **sea** rises twice a day: see [this](https://example.org/a), <https://example.org/b> and [below](#more).[^1]\n\n### More\n\n[^1]: Mostly.";
  expect(await page(source)).toBe(`潮汐 tables
===========

The sea rises twice a day: see
this <https://example.org/a>,
https://example.org/b and
below.[1]

More
----

[1] Mostly.
`);
});

test("Chinese wraps between characters, but never before a stop", async () => {
  expect(await page("潮汐是海水的周期涨落。它由月球引起。", 20)).toBe(
    "潮汐是海水的周期涨\n落。它由月球引起。\n",
  );
});

test("lists hang under their markers, and boxes have a bar", async () => {
  const source =
    "9. Choose the port that is nearest.\n10. Go.\n    - [x] Pack\n\n:::note\nMind the tide.\n\n```\na\tb\n```\n:::";
  expect(await page(source)).toBe(`9.  Choose the port that is
    nearest.
10. Go.
    - [x] Pack

| Note
|
| Mind the tide.
|
|     a   b
`);
});

test("a table is aligned by display width", async () => {
  expect(await page("| Port | m |\n| - | -: |\n| 東京 | 2 |\n| 👩‍🚀 हिन्दी | 12 |")).toMatch(
    /^\| 東京 +\| {2}2 \|$/m,
  );
  const lines = (await page("| a | b |\n| - | - |\n| 東京 | 👩‍🚀 |\n| n\u0308 | 한글 |"))
    .trimEnd()
    .split("\n");
  expect(lines.map((line) => stringWidth(line))).toEqual(Array(6).fill(15));
});

test("cells wrap to fit the page, and may span", async () => {
  const source =
    '<table><tr><th colspan="2">Tides</th></tr><tr><td rowspan="2">Brest</td><td>High water comes at about noon</td></tr><tr><td>Low</td></tr></table>';
  expect(await page(source)).toBe(`+--------------------------+
| Tides                    |
+=======+==================+
| Brest | High water comes |
|       | at about noon    |
|       +------------------+
|       | Low              |
+-------+------------------+
`);
});

test("in generated doctrees, every table is a rectangle", async () => {
  const { files, plugins } = randomSite(1, 80);
  const site = await buildSite(files, { plugins, builder: "text" });
  const tables = site.files.flatMap(
    (path) => site.text(path).match(/^\+-[-+]*\+\n\| .*\n([+|].*[+|]\n)+/gm) ?? [],
  );
  expect(tables.length).toBeGreaterThan(20);
  for (const table of tables)
    expect(
      new Set(
        table
          .trimEnd()
          .split("\n")
          .map((line) => stringWidth(line)),
      ).size,
      table,
    ).toBe(1);
});

test("a width that is too small is refused", async () => {
  const site = await buildSite({ "index.md": "" }, { builder: "text", text: { width: 3 } });
  expect([site.exitCode, site.messages[0]]).toEqual([2, expect.stringContaining("text.width")]);
});
