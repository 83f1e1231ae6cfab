import { spawnSync } from "node:child_process";
import { buildSite } from "shedu/testing";
import { expect, type TestContext, test } from "vitest";
import { BOOK, BOOK_CONFIG, BOOK_WORDS } from "../../../test/support/book.js";
import { findProgram, need } from "../../../test/support/programs.js";

function mandoc(context: TestContext, input: string, format: string) {
  const { stdout } = spawnSync(need(context, findProgram("mandoc"), "mandoc"), ["-T", format], {
    input,
    encoding: "utf8",
  });
  return stdout.replace(/.[\b]/g, "");
}

test("the whole site is one manual page, in which mandoc finds no fault", async (context) => {
  const site = await buildSite(BOOK, { ...BOOK_CONFIG, builder: "man" });
  const roff = site.text("tea-book.1");
  expect([site.messages, mandoc(context, roff, "lint")]).toEqual([[], ""]);
  const shown = mandoc(context, roff, "ascii");
  for (const words of [...BOOK_WORDS, "tea-book - Tea", '.then(() => "a\\\\b")'])
    expect(shown).toContain(words);
});

test("each page that the config names has its own sections, and those of the pages under it", async (context) => {
  const pages = [{ page: "a", name: "brew", description: "makes thé", section: 8, authors: ["The makers"] }];
  const site = await buildSite(
    {
      "index.md": ":::toctree\na\nc\n:::",
      "a.md": "# A\n\n## Options\n\nText.\n\n:::toctree{hidden}\nb\n:::",
      "b.md": "# Below\n\nMore.",
      "c.md": "# Beside",
    },
    { builder: "man", man: { pages, date: "2025-01-31", version: "2.0" } },
  );
  const roff = site.text("brew.8");
  expect(roff.match(/^\.[TS]H .*/gm)).toEqual([
    expect.stringMatching(/^\.TH "BREW" 8 2025-01-31 ".* 2\.0"/),
    ...[".SH NAME", '.SH "OPTIONS"', '.SH "BELOW"', ".SH AUTHOR"],
  ]);
  expect([mandoc(context, roff, "lint"), roff]).toEqual(["", expect.stringContaining("makes th\\[u00E9]")]);
});

test("a page that is not there is named", async () => {
  const site = await buildSite(
    { "index.md": "", "usage.md": "" },
    { builder: "man", man: { pages: [{ page: "useage", name: "a" }] } },
  );
  expect(site.messages).toEqual([expect.stringMatching(/error: .*no such page\. Did you mean "usage"\?/)]);
});
