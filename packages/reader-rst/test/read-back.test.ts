import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { compareContent, pagesOf } from "../../../test/support/same-content.js";
import { buildQuietly, FIXTURE, filesIn, MANUAL } from "../../../test/support/sites.js";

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
    const again = await buildSite(files);
    expect.soft(again.messages).toEqual([]);
    const { differences, anchors } = compareContent(
      pagesOf(html.files, html.text),
      pagesOf(again.files, again.text),
    );
    expect(differences).toEqual([]);
    expect(anchors).toBeGreaterThan(10);
  },
);
