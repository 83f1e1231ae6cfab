import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { seriousFaults, serveFolder, useChromium } from "../support/browser.js";
import { project } from "../support/project.js";

const open = useChromium();

const PAGES = [
  "index",
  "guide/start",
  "guide/tides/spring",
  "guide/tides/neap/low",
  "api/index",
  "api/client",
];
const CONFIG = {
  title: "Tidewater",
  nav: [
    { title: "Home", page: "index" },
    { title: "Guide", items: ["guide/start", { title: "Tides", folder: "guide/tides" }] },
    { title: "Reference", page: "api", items: ["api/*"] },
    { title: "Source", url: "https://example.org/" },
  ],
  redirects: { old: "guide/start", "old#moved": "api/client#more", "guide/start#gone": "api/client" },
  html: { tabs: true, versions: true },
};

/** A site with all of it on, published as versions 1.0, which lacks a page, and 2.0. */
async function publish(addresses = "file") {
  const docs = project({
    ...Object.fromEntries(
      PAGES.map((name) => [`${name}.md`, `# About ${name.replace(/.*\//, "")}\n\n## More`]),
    ),
    "shedu.config.ts": `export default ${JSON.stringify({ ...CONFIG, addresses })}`,
  });
  expect(await docs.shedu("build", "-W")).toMatchObject({ code: 0 });
  const host = join(docs.root, "host");
  for (const version of ["1.0", "2.0", "latest"])
    cpSync(docs.output, join(host, version), { recursive: true });
  cpSync(join(docs.output, "404.html"), join(host, "404.html"));
  rmSync(join(host, "1.0/api/client.html"), { force: true });
  const versions = [{ version: "dev" }, { version: "2.0", aliases: ["latest"] }, "1.0"];
  writeFileSync(join(host, "versions.json"), JSON.stringify(versions));
  return { served: await serveFolder(host), disk: `${pathToFileURL(docs.output).href}/` };
}

test("each tab has its own sidebar, whose branches open in place, from disk too", async (context) => {
  const { disk } = await publish();
  const { page, faults } = await open(context, `${disk}api/client.html`);
  const sidebar = page.getByRole("navigation", { name: "Site" });
  const tabs = page.getByRole("navigation", { name: "Sections" });
  const entries = () => sidebar.getByRole("link").allTextContents();
  expect(await tabs.locator("[aria-current]").textContent()).toBe("Reference");
  expect(await entries()).toEqual(["Reference", "About client"]);

  await tabs.getByRole("link", { name: "Guide" }).click();
  await page.waitForURL(`${disk}guide/start.html`);
  await sidebar.getByRole("button", { name: "Tides" }).click();
  await sidebar.getByRole("button", { name: "Neap" }).press("Enter");
  await expect.poll(entries).toEqual(["About start", "Tides", "Neap", "About low", "About spring"]);
  await sidebar.getByRole("button", { name: "Neap", expanded: true }).click();
  await expect.poll(entries).not.toContain("About low");
  await sidebar.getByRole("link", { name: "About spring" }).click();
  await page.waitForURL(`${disk}guide/tides/spring.html`);
  expect(faults).toEqual([]);
});

test("a redirect keeps the query and the fragment, unless that has moved itself", async (context) => {
  const root = `${(await publish("folder")).served}2.0/`;
  const { page } = await open(context, root);
  for (const [from, to] of [
    ["old/?a=b#more", "guide/start/?a=b#more"],
    ["old/#moved", "api/client/#more"],
    ["guide/start/#gone", "api/client/"],
    ["search.html?q=spring", "search/?q=spring"],
  ]) {
    await page.goto(root + from, { waitUntil: "commit" });
    await expect.poll(() => page.url()).toBe(root + to);
  }
  await page.getByRole("option").first().click();
  await page.waitForURL(`${root}guide/tides/spring/`);
});

test("the version switcher stays on the page where it can, and an old version has a banner", async (context) => {
  const { served } = await publish();
  const { page } = await open(context, `${served}latest/api/client.html`);
  await page.getByLabel("Version 2.0").click();
  expect(await page.locator(".old-version").count()).toBe(0);
  await page.getByRole("link", { name: "1.0" }).click();
  await page.waitForURL(`${served}1.0/`);

  await page.goto(`${served}1.0/guide/start.html#more`);
  expect(await page.textContent(".old-version")).toContain("an old version, 1.0.");
  await page.getByRole("link", { name: "Go to the latest version" }).click();
  await page.waitForURL(`${served}2.0/guide/start.html#more`);
});

test("with all of it on, axe finds no serious fault and a page stays light", async (context) => {
  const { served } = await publish();
  for (const colorScheme of ["light", "dark"] as const) {
    for (const width of [375, 1400]) {
      const options = { colorScheme, viewport: { width, height: 800 } };
      const { page, requests } = await open(context, `${served}1.0/guide/start.html`, options);
      await page.getByLabel("Version 1.0").click();
      expect(await seriousFaults(page)).toEqual([]);
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(width);
      for (const suffix of [".js", ".css"]) {
        const urls = requests.filter((url) => url.endsWith(suffix));
        const texts = await Promise.all(urls.map(async (url) => (await fetch(url)).text()));
        expect(texts.reduce((sum, text) => sum + gzipSync(text).length, 0)).toBeLessThan(15_000);
      }
      if (width < 800) await page.getByRole("button", { name: "Menu" }).click();
      await page.getByRole("button", { name: "Tides" }).click();
      await page.getByRole("link", { name: "About spring", exact: true }).waitFor();
      expect(await seriousFaults(page)).toEqual([]);
    }
  }
});
