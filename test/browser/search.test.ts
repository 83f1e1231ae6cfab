import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { serveFolder, useChromium } from "../support/browser.js";
import { manyPages, project } from "../support/project.js";
import { builtSite } from "./built-site.js";

const open = useChromium();
const site = await builtSite();

/** Searches from a page that has not searched yet, and returns the titles of the results. */
async function search(page: Page, query: string) {
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("combobox").fill(query);
  await page
    .getByRole("status")
    .filter({ hasText: /results/i })
    .waitFor();
  return page.locator("[role=option] strong").allTextContents();
}

describe.each(site.places)("$place", ({ root }) => {
  test("a part of an identifier finds its section, and Enter goes there", async (context) => {
    const base = await root();
    const { page, requests, faults } = await open(context, `${base}reference/elements.html`);
    expect(requests.filter((url) => url.includes("search"))).toEqual([]);
    expect(await search(page, "retry")).toEqual(["When a request fails"]);
    expect(await page.locator("[role=option] mark").allTextContents()).toEqual(["RETRY"]);
    await page.keyboard.press("Enter");
    await page.waitForURL(`${base}guide/network.html#when-a-request-fails`);
    expect(faults).toEqual([]);
  });

  test("the search page takes its query from the address", async (context) => {
    const { page } = await open(context, `${await root()}search.html?q=retry`);
    await page.getByRole("option").waitFor();
    expect(await page.locator("[role=option] strong").allTextContents()).toEqual(["When a request fails"]);
  });

  test("two characters from a Chinese sentence find it", async (context) => {
    const { page } = await open(context, `${await root()}index.html`);
    expect(await search(page, "港口")).toEqual(["安装"]);
    expect(await page.locator("[role=option] mark").allTextContents()).toEqual(["港口"]);
  });
});

test.for([
  ["the start of a word", "upgra", "Upgrading"],
  ["a whole identifier", "MAX_RETRY_COUNT", "When a request fails"],
  ["the end of an identifier", "retry_count", "When a request fails"],
  ["parts of a camel-case name", "HarmonicData", "Fetching constants"],
  ["a dotted name", "client.fetchharm", "Fetching constants"],
  ["a word without its accent", "cafe", "When a request fails"],
  ["a mistyped word", "semidiurnel", "Text and lists"],
  ["a heading with a colon", "node:fs", "Files (node:fs)"],
  ["text in raw HTML", "slack water", "Files (node:fs)"],
  ["one Chinese character", "位", "安装"],
  ["a described object", "tide.datum", "tide.datum"],
  ["a glossary's term, before its mentions", "constituent", "constituent"],
  ["a section, with a word of its page's title", "fetching request", "When a request fails"],
])("it finds %s", async ([, query = "", title], context) => {
  const { page } = await open(context, `${site.disk}index.html`);
  expect((await search(page, query))[0]).toBe(title);
});

test.for(["unpublished", "retry workspaces", "***"])("it finds nothing for %s", async (query, context) => {
  const { page, faults } = await open(context, `${site.disk}index.html`);
  expect(await search(page, query)).toEqual([]);
  expect(await page.getByRole("status").textContent()).toBe("No results");
  expect(faults).toEqual([]);
});

test("markup in an excerpt stays text", async (context) => {
  const { page } = await open(context, `${site.disk}index.html`);
  await search(page, "onerror");
  expect(await page.textContent("[role=option] p")).toContain("<img src=x onerror=alert(1)>");
  expect(await page.locator("dialog img").count()).toBe(0);
});

test("the keyboard opens it, moves through the results and closes it", async (context) => {
  const { page } = await open(context, `${site.disk}index.html`);
  const chosen = () => page.getAttribute("[role=option][aria-selected=true]", "id");
  await page.keyboard.type("/constants");
  await page.getByRole("status").filter({ hasText: "Results" }).waitFor();
  expect(await page.getByRole("combobox").inputValue()).toBe("constants");
  await page.keyboard.press("ArrowDown");
  expect(await chosen()).toBe("shedu:result-1");
  await page.keyboard.press("ArrowUp");
  expect(await chosen()).toBe("shedu:result-0");
  await page.keyboard.press("Escape");
  expect(await page.isVisible("dialog")).toBe(false);
  await page.keyboard.press("Control+k");
  expect(await page.isVisible("dialog")).toBe(true);
});

test("it loads more results as the reader goes down, and says so when the index is missing", async (context) => {
  const docs = project({ "index.md": "# Home", ...manyPages(80) });
  await docs.shedu("build");
  const { page } = await open(context, await serveFolder(docs.output));
  await search(page, "next");
  expect(await page.getByRole("status").textContent()).toBe("Results: 80");
  const shown = await page.getByRole("option").count();
  expect(shown).toBeLessThan(80);
  await page.getByRole("option").last().scrollIntoViewIfNeeded();
  await expect.poll(() => page.getByRole("option").count()).toBeGreaterThan(shown);

  rmSync(join(docs.output, "_shedu/search/index.js"));
  await page.reload();
  await page.keyboard.press("/");
  await expect
    .poll(() => page.getByRole("status").textContent(), { timeout: 20_000 })
    .toBe("The search could not be loaded.");
});
