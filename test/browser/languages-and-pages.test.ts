import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "shedu";
import { mermaid } from "shedu/mermaid";
import { expect, test } from "vitest";
import { seriousFaults, serveFolder, useChromium } from "../support/browser.js";
import { project } from "../support/project.js";

const open = useChromium();

const FILES = {
  "index.md": `---
layout: home
---
:::hero[Tidewater]{subtitle="Tides, on time"}
- [Start](tides.md)
- [Charts](charts.md)
:::

::::features
:::card[Accurate]{icon=goal link=tides link-type=doc}
To the minute.
:::
::::`,
  "tides.md": "# Tides\n\nThe boats were waiting.",
  "fr/tides.md": "# Marées\n\nLes bateaux attendaient.",
  "charts.md": `---
layout: wide
updated: 2025-01-31
---
# Charts

\`\`\`mermaid
flowchart LR
  Moon --> Sea
\`\`\`

:::code-notes
\`\`\`js removed-lines=2 added-lines=3 focus-lines=2-3
const port = "Brest"; // The harbor
tide(port, 1);
tide(port, 2); // (1)
\`\`\`

1. Two days.
:::`,
};

/** A site with all of it on, published as versions 1.0 and 2.0. */
async function publish() {
  const { source, output, root } = project(FILES);
  const { messages } = await build({
    source,
    config: {
      title: "Tidewater",
      addresses: "folder",
      languages: ["en", "fr", "ar"],
      nav: ["index", { title: "Guide", items: ["tides", "charts"] }],
      redirects: { old: "tides" },
      html: { tabs: true, versions: true, lastUpdated: true, llms: true },
      silence: { "last-updated": true },
      plugins: [mermaid()],
    },
  });
  expect(messages).toEqual([]);
  const host = join(root, "host");
  for (const version of ["1.0", "2.0"]) cpSync(output, join(host, version), { recursive: true });
  cpSync(join(output, "404.html"), join(host, "404.html"));
  writeFileSync(join(host, "versions.json"), '["2.0", "1.0"]');
  return serveFolder(host);
}

test("switchers and redirects keep the page and the language, and each language has its search", async (context) => {
  const host = await publish();
  const { page, faults } = await open(context, `${host}1.0/tides/`);
  await page.getByRole("button", { name: "Language: English" }).click();
  await page.getByRole("link", { name: "Français" }).click();
  await page.waitForURL(`${host}1.0/fr/tides/`);
  await page.locator(".old-version a").click();
  await page.waitForURL(`${host}2.0/fr/tides/`);
  await page.goto(`${host}2.0/fr/old/`, { waitUntil: "commit" });
  await page.waitForURL(`${host}2.0/fr/tides/`);

  for (const [folder, query, title] of [
    ["fr/", "attendait", "Marées"],
    ["", "waits", "Tides"],
  ]) {
    await page.goto(`${host}2.0/${folder}search/?q=${query}`);
    await page.getByRole("option", { name: title }).click();
    await page.waitForURL(`${host}2.0/${folder}tides/`);
  }
  expect(faults).toEqual([]);
});

test("axe finds no serious fault in either scheme or on a phone, and a translated page stays light", async (context) => {
  const host = await publish();
  for (const colorScheme of ["light", "dark"] as const) {
    for (const width of [375, 1400]) {
      const options = { colorScheme, viewport: { width, height: 800 } };
      const { page, requests, faults } = await open(context, `${host}1.0/fr/tides/`, options);
      for (const suffix of [".js", ".css"]) {
        const urls = requests.filter((url) => url.endsWith(suffix));
        const texts = await Promise.all(urls.map(async (url) => (await fetch(url)).text()));
        expect(texts.reduce((sum, text) => sum + gzipSync(text).length, 0)).toBeLessThan(15_000);
      }
      for (const path of ["fr/charts/", "ar/"]) {
        await page.goto(`${host}1.0/${path}`);
        await page.locator(".old-version").waitFor();
        await page.locator(".site-language").click();
        expect(await seriousFaults(page)).toEqual([]);
        expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(width);
      }
      expect(faults).toEqual([]);
    }
  }
});
