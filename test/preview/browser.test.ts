import { expect, test } from "vitest";
import { useChromium } from "../support/browser.js";
import { preview } from "../support/preview.js";
import { project } from "../support/project.js";

const open = useChromium();
const filler = "Filler.\n\n".repeat(200);

test("the browser shows an edit without losing its place, then an error, then no error", async (context) => {
  const site = project({ "index.md": `# Home\n\nFirst text.\n\n${filler}` });
  const { page } = await open(context, `${(await preview(site)).url}#home`);
  await page.evaluate(() => scrollTo({ top: 1500, behavior: "instant" }));

  site.write({ "index.md": `# Home\n\nSecond text.\n\n${filler}` });
  await page.getByText("Second text.").waitFor();
  await page.waitForLoadState("load");
  expect(await page.evaluate(() => scrollY)).toBe(1500);

  const problems = page.getByRole("alert");
  site.write({ "index.md": "# Home\n\n::include[<b>gone</b>.md]\n" });
  await problems.getByText('Cannot read "<b>gone</b>.md"').waitFor();
  expect(await problems.textContent()).toMatch(/1 error.*index\.md:3:1/s);

  site.write({ "index.md": "# Home\n\nThird text.\n" });
  await page.getByText("Third text.").waitFor();
  expect(await problems.count()).toBe(0);
});

test("a broken config shows over the last good site, until it is mended", async (context) => {
  const site = project({ "index.md": "# Home\n\nGood text." });
  const { page } = await open(context, (await preview(site)).url);
  const problems = page.getByRole("alert");

  site.write({ "shedu.config.ts": 'export default {\n  titel: "Mine" }' });
  await problems.getByText("shedu.config.ts:2:3").waitFor();
  expect(await page.locator("main").textContent()).toContain("Good text.");

  site.write({ "shedu.config.ts": "export default {}" });
  await problems.waitFor({ state: "detached" });
});
