import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { randomSite } from "../../../test/support/doctrees.js";
import { need } from "../../../test/support/programs.js";
import { compareContent, pagesOf } from "../../../test/support/same-content.js";
import { buildQuietly, FIXTURE, filesIn, MANUAL } from "../../../test/support/sites.js";
import { python, readWithDocutils } from "./docutils.js";

type Built = ReturnType<typeof filesIn>;

function expectSameContent(program: string, html: Built, rst: Built) {
  const { pages, warnings } = readWithDocutils(program, rst.files, rst.text);
  expect(warnings).toEqual([]);
  const { differences, anchors } = compareContent(pagesOf(html.files, html.text), pages);
  expect(differences).toEqual([]);
  expect(anchors).toBeGreaterThan(10);
}

test.for([
  ["the manual", MANUAL],
  ["the fixture", FIXTURE],
])(
  "docutils reads %s with no warning, and gets the HTML's text and links",
  { timeout: 180_000 },
  async ([, site], context) => {
    const program = need(context, python, "docutils");
    expectSameContent(
      program,
      filesIn(await buildQuietly(site, "html")),
      filesIn(await buildQuietly(site, "rst")),
    );
  },
);

// For a longer search: DOCTREE_SEED=7 DOCTREE_PAGES=2000.
test("it does so for generated doctrees too", { timeout: 900_000 }, async (context) => {
  const program = need(context, python, "docutils");
  const { files, plugins } = randomSite(
    Number(process.env.DOCTREE_SEED ?? 1),
    Number(process.env.DOCTREE_PAGES ?? 120),
  );
  expectSameContent(
    program,
    await buildSite(files, { plugins }),
    await buildSite(files, { plugins, builder: "rst" }),
  );
});
