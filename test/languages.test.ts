import { existsSync } from "node:fs";
import { build, watch } from "shedu";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { manyPages, project, snapshot } from "./support/project.js";
import { rebuild } from "./support/rebuilds.js";
import { svg } from "./support/trees.js";

const CATALOG = "locales/de/LC_MESSAGES/guide.po";
const FILES = {
  "index.md": "# Home\n\n[Tides](guide/tides.md)",
  "guide/tides.md": "# Tides\n\nThe sea rises.",
  "guide/ports.md": "# Ports\n\n[](tides.md) ![Map](map.svg)",
  "guide/map.svg": svg(1, 1),
  "fr/index.md": "# Accueil\n\n[Ports](guide/ports.md) [](/fr/guide/tides.md)",
  "fr/guide/tides.md": "# Marées\n\n![Carte](map.svg)",
  "fr/merci.md": "# Merci",
  [CATALOG]: 'msgid "Tides"\nmsgstr "Gezeiten"',
};
const languages = ["en", "fr", "de"];
const configOf = (config: object) => ({ "shedu.config.ts": `export default ${JSON.stringify(config)}` });

test("a translation is a folder or catalogs, and what it lacks is the original with a notice", async () => {
  const site = await buildSite(FILES, { languages });
  expect(site.messages).toEqual([]);
  expect(site.main("fr/index")).toMatch(/href="guide\/ports.html".*href="guide\/tides.html">Marées/s);
  expect(site.main("fr/guide/tides")).toContain('src="../_images/map-');
  expect(site.text("fr/guide/ports.html")).toMatch(
    /<html lang="fr".*Cette page n’est pas encore traduite.*<main lang="en">.*>Marées</s,
  );
  expect(site.text("de/guide/tides.html")).toMatch(/Teile dieser Seite.*<main>.*Gezeiten.*The sea rises/s);
  for (const page of ["index", "fr/index"]) expect(site.text(`${page}.html`)).not.toContain("site-banner");
  expect(site.files.filter((file) => file.includes("merci"))).toEqual(["fr/merci.html"]);
});

test.for([
  ["file", "fr/guide/tides.html", "guide/tides.html", "../../de/guide/tides.html"],
  ["folder", "fr/guide/tides/index.html", "guide/tides/", "../../../de/guide/tides/"],
  ["bare", "fr/guide/tides.html", "guide/tides", "../../de/guide/tides"],
] as const)(
  "with %s addresses, a page names its other languages",
  async ([addresses, file, address, link]) => {
    const url = "https://example.org/docs/";
    const site = await buildSite(FILES, { languages, addresses, url });
    const page = site.text(file);
    expect(page).toContain(`rel="canonical" href="${url}fr/${address}"`);
    for (const [tag, folder] of Object.entries({ en: "", fr: "fr/", de: "de/", "x-default": "" }))
      expect(page).toContain(`rel="alternate" hreflang="${tag}" href="${url}${folder}${address}"`);
    expect(page).toContain(`<a href="${link}" lang="de" hreflang="de">Deutsch</a>`);
    expect(site.text("fr/sitemap.xml")).toContain(`${url}fr/${address}<`);
  },
);

test("the original may have a folder too, and a language its own settings", async () => {
  const site = await buildSite(
    { "en/index.md": "# Home", "en/a.md": "# A", "i18n/br/index.md": "# Início" },
    {
      nav: [{ title: "Guide", items: ["a.md"] }],
      languages: [
        "en",
        { tag: "pt_BR", folder: "i18n/br", title: "Marés", nav: [{ title: "Guia", items: ["a"] }] },
      ],
    },
  );
  expect(site.messages).toEqual([]);
  expect(site.text("index.html")).toMatch(/href="pt-BR\/index.html".*Português \(Brasil\).*Guide/s);
  expect(site.text("pt-BR/index.html")).toMatch(/<title>Início – Marés.*Guia/s);
});

test("a fault of the original is told once, and one that a translation causes names its language", async () => {
  const files = { "index.md": "# Home\n\n:ref[none] :ref[own]", "a.md": "# A {#own}", "fr/a.md": "# A" };
  expect((await buildSite(files, { languages })).messages).toEqual([
    expect.stringMatching(/^index.md:3:1: .*"none".*\]$/),
    expect.stringMatching(/^index.md:3:12: .*"own".*translation into "fr"/s),
  ]);
});

test("one language can be built alone, and templates are made from the original", async () => {
  const { source, page, read } = project({ ...FILES, ...configOf({ languages }) });
  expect((await build({ source, language: "fr" })).pages).toBe(4);
  expect(page("index")).toContain("Accueil");
  expect(page("index")).not.toContain("hreflang");
  expect(await build({ source, language: "it" })).toMatchObject({ exitCode: 2 });
  expect((await build({ source, builder: "gettext" })).written.sort()).toEqual(["guide.pot", "index.pot"]);
  expect(read("_build/gettext/guide.pot")).toContain('#: guide/tides.md:3\nmsgid "The sea rises."');
});

test("rebuilds equal clean builds as translations and languages come and go", async () => {
  const site = project({ ...FILES, ...configOf({ languages }) });
  await rebuild(site);
  expect((await rebuild(site)).redone).toEqual([]);
  expect((await rebuild(site, { "fr/guide/ports.md": "# Les ports" })).read).toEqual(["fr/guide/ports"]);
  await rebuild(site, { "fr/guide/map.svg": svg(2, 2), "fr/index.md": null });
  await rebuild(site, { [CATALOG]: 'msgid "Ports"\nmsgstr "**Häfen"', "merci.md": "# Thanks" });
  await rebuild(site, configOf({ languages: ["en", "fr"] }));
  expect(existsSync(site.path("_build/html/de"))).toBe(false);
  await rebuild(site, configOf({}));
  await rebuild(site, configOf({ languages }));
  await site.shedu("clean");
  expect(existsSync(site.path("_build"))).toBe(false);
});

test("workers build the right language", async () => {
  const { source, path } = project({ ...FILES, ...manyPages(), ...configOf({ languages: ["en", "fr"] }) });
  for (const jobs of [1, 2]) await build({ source, jobs, fresh: true, output: path(`../by-${jobs}`) });
  expect(snapshot(path("../by-2"))).toEqual(snapshot(path("../by-1")));
});

test("a watcher follows the files of every language", async ({ onTestFinished }) => {
  const site = project({ ...FILES, ...configOf({ languages }) });
  const watcher = await watch({ source: site.source });
  onTestFinished(() => watcher.close());
  site.write({ [CATALOG]: 'msgid "Tides"\nmsgstr "Tiden"' });
  await expect.poll(() => site.page("de/guide/tides"), { timeout: 20_000 }).toContain("Tiden");
  site.write({ "fr/guide/ports.md": "# Les ports" });
  await expect.poll(() => site.page("fr/guide/ports"), { timeout: 20_000 }).toContain("Les ports");
});
