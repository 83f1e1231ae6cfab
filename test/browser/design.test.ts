import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { seriousFaults, useChromium } from "../support/browser.js";
import { builtSite } from "./built-site.js";

const open = useChromium();
const address = `${(await builtSite()).disk}reference/design.html`;

const chosen = (page: Page) => page.locator("[role=tab][aria-selected=true]").allInnerTexts();

test.for(["light", "dark"] as const)(
  "in the %s scheme, axe finds no serious fault",
  async (colorScheme, context) => {
    const { page } = await open(context, address, { colorScheme });
    expect(await seriousFaults(page)).toEqual([]);
  },
);

test.for([
  [375, 1],
  [700, 2],
  [1400, 3],
])(
  "on a screen of %d pixels, a row has %d cards, and the page does not scroll sideways",
  async ([width, count], context) => {
    const { page } = await open(context, address, { viewport: { width, height: 800 } });
    const tops = await page.$$eval(".sd-col", (items) =>
      items.map((item) => item.getBoundingClientRect().top),
    );
    expect(tops.filter((top) => top === tops[0])).toHaveLength(count);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(width);
  },
);

test("a click on a card follows its link, and a link within it stays its own", async (context) => {
  const { page } = await open(context, address);
  await page.getByRole("link", { name: "the network" }).click();
  await page.waitForURL(/network.html/);
  await page.goBack();
  await page
    .locator(".sd-card")
    .first()
    .click({ position: { x: 8, y: 8 } });
  await page.waitForURL(/install.html/);
  expect(await page.textContent("h1")).toContain("Install");
});

test("tabs switch together by their keys, from the keyboard or the address", async (context) => {
  const { page } = await open(context, address);
  expect((await chosen(page)).map((title) => title.trim())).toEqual(["West", "Atlantic"]);
  await page.getByRole("tab", { name: "Atlantic" }).press("ArrowRight");
  expect((await chosen(page)).map((title) => title.trim())).toEqual(["West", "Pacific"]);
  await page.goto(`${address}?coast=e`);
  expect(await chosen(page)).toEqual(["East", "Atlantic"]);
});
