import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { compareContent, pagesOf } from "../../../test/support/same-content.js";
import { buildQuietly, FIXTURE, filesIn, MANUAL } from "../../../test/support/sites.js";

/** The builder has written the numbers of figures and equations as text, and reading gives them numbers again. */
const NUMBER = /<(span|a) class="(?:caption|equation)-number"[^>]*>[^<]*<\/\1>/g;

test.for([
  ["the manual", MANUAL],
  ["the fixture", FIXTURE],
])(
  "the rst builder's output of %s reads back to the same text and links",
  { timeout: 180_000 },
  async ([, source]) => {
    const html = filesIn(await buildQuietly(source, "html"));
    const folder = await buildQuietly(source, "rst");
    const files = Object.fromEntries(
      filesIn(folder).files.map((path) => [path, readFileSync(join(folder, path))]),
    );
    const again = await buildSite(files, { rst: { smartQuotes: false } });
    // The builder writes each page's anchors as targets, and those are labels of the whole site when they are read.
    expect(again.messages.filter((message) => !message.includes("[duplicate-label]"))).toEqual([]);
    const { differences, anchors } = compareContent(
      pagesOf(html.files, html.text),
      pagesOf(again.files, (path) => again.text(path).replace(NUMBER, "")),
    );
    expect(differences).toEqual([]);
    expect(anchors).toBeGreaterThan(10);
  },
);
