import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { randomSite } from "../../../test/support/doctrees.js";
import { compareContent, pagesOf } from "../../../test/support/same-content.js";
import { buildQuietly, FIXTURE, filesIn, MANUAL } from "../../../test/support/sites.js";

type Built = ReturnType<typeof filesIn>;

/** Shedu reads GFM, and gives headings GitHub's anchors. */
async function expectSameContent(html: Built, markdown: Built) {
  const copy = await buildSite(Object.fromEntries(markdown.files.map((path) => [path, markdown.text(path)])));
  const [expected, actual] = [html, copy].map(({ files, text }) => pagesOf(files, text));
  const { differences, anchors } = compareContent(expected, actual, { alerts: true });
  expect(differences).toEqual([]);
  expect(anchors).toBeGreaterThan(10);
}

test.for([
  ["the manual", MANUAL],
  ["the fixture", FIXTURE],
])("%s reads back with the HTML's text and links", { timeout: 180_000 }, async ([, site]) => {
  await expectSameContent(
    filesIn(await buildQuietly(site, "html")),
    filesIn(await buildQuietly(site, "markdown")),
  );
});

test("so do generated doctrees", { timeout: 900_000 }, async () => {
  // GFM makes a link of any address, and reading normalizes accents.
  const without = /@|http|\u0301/;
  const { files, plugins } = randomSite(
    Number(process.env.DOCTREE_SEED ?? 1),
    Number(process.env.DOCTREE_PAGES ?? 120),
    { without },
  );
  await expectSameContent(
    await buildSite(files, { plugins }),
    await buildSite(files, { plugins, builder: "markdown" }),
  );
});
