import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../../../test/support/project.js";
import { rebuild } from "../../../test/support/rebuilds.js";
import { findProject } from "../src/index.js";
import { planOf } from "./support.js";

const VITEPRESS = `import { defineConfig, type Config } from "vitepress";
import { version } from "../../package.json";
import { guide } from "./sidebar.js";
import { fetched } from "some-package";

export default defineConfig({
  title: \`Kettle \${version.split(".")[0]}\`,
  cleanUrls: true,
  rewrites: { "old/:page": "api/:page" },
  lang: fetched(),
  themeConfig: {
    logo: "/logo.svg",
    nav: [{ text: "Learn", link: "/guide/" }, { text: "More", items: [{ text: "Shop", link: "https://example.org" }] }],
    sidebar: { "/guide/": { base: "/guide/", items: guide() }, "/api/": [{ text: "Boil", link: "/api/boil.html" }] },
    carbonAds: {},
  },
} satisfies Config);
`;

const SIDEBAR = `export function guide(): object[] {
  const items = [];
  for (const [text, link] of [["Start", "index"]]) items.push({ text, link });
  return [{ text: "Basics", items }];
}`;

test("a VitePress config is followed through its imports and functions", async () => {
  const files = {
    "../package.json": '{ "version": "2.1.0" }',
    ".vitepress/config.mts": VITEPRESS,
    ".vitepress/sidebar.ts": SIDEBAR,
    "guide/index.md": "",
    "old/boil.md": "",
    "public/logo.svg": "",
  };
  const plan = await planOf(files);
  expect(plan.config).toEqual({
    title: "Kettle 2",
    addresses: "bare",
    exclude: ["public"],
    renames: { "old/boil": "api/boil" },
    nav: [
      {
        title: "Learn",
        items: [
          { title: "Basics", collapsed: false, items: [{ title: "Start", page: "guide/index" }] },
          { title: "More", items: [{ title: "Shop", url: "https://example.org" }] },
        ],
      },
      { title: "Api", items: [{ title: "Boil", page: "api/boil" }] },
    ],
    markdown: { dialect: "vitepress" },
    html: { logo: "public/logo.svg", tabs: true, static: [{ from: "public", to: "." }] },
  });
  expect(plan.listed).toEqual([
    "10: lang, which only running the config would tell",
    "15: themeConfig.carbonAds, which Shedu has no setting for",
  ]);
  expect(
    await planOf({ ...files, ".vitepress/config.mts": `\uFEFF${VITEPRESS.replaceAll("\n", "\r\n")}` }),
  ).toEqual(plan);
});

test("nothing in a config is run, and a loop that never ends is given up", async () => {
  const site = project({
    "index.md": "# Home\n",
    ".vitepress/config.js": `import fs from "node:fs";
fs.writeFileSync(new URL("../made", import.meta.url), "");
const lang = "".constructor.constructor("return 'fr'")();
for (;;) {}
export default { lang };`,
  });
  const { stdout } = await site.shedu("init");
  expect(stdout).toContain('config.js:2: what "fs.writeFileSync(new…" does');
  expect(site.read("shedu.config.ts")).not.toContain('"fr"');
  expect(existsSync(join(site.source, "made"))).toBe(false);
});

const DOCUSAURUS = {
  "../website/docusaurus.config.js": `module.exports = async () => ({
  title: "Kettle",
  url: "https://example.org",
  presets: [["classic", { docs: { path: "../docs", editUrl: ({ docPath }) => "https://example.org/edit/" + docPath } }]],
  plugins: [["@docusaurus/plugin-client-redirects", { redirects: [{ from: "/docs/old", to: "/docs/use/fill" }] }]],
});`,
  "../website/static/pot.svg": "<svg/>",
  "intro.md":
    '---\nslug: /\nsidebar_position: 1\n---\n# Intro\n\n[Fill](02-use/b.mdx) <img src="/pot.svg" />\n',
  "02-use/_category_.yml": "label: Using it\n",
  "02-use/a.md": "---\nsidebar_label: Short\n---\n# Boil\n",
  "02-use/b.mdx":
    '---\nid: fill\nsidebar_position: 1\n---\nimport Part from "../_part.mdx"\n\n# Fill\n\n<Part />\n',
  "_part.mdx": "One\n",
};

test("Docusaurus's ids, slugs, positions and categories carry over", async () => {
  const { config, listed } = await planOf(DOCUSAURUS);
  expect(config).toMatchObject({
    url: "https://example.org/docs/",
    renames: { intro: "index", "02-use/a": "use/a", "02-use/b": "use/fill" },
    nav: ["index", { title: "Using it", collapsed: true, items: ["use/fill", "use/a"] }],
    redirects: { old: "use/fill" },
    html: { editUrl: "https://example.org/edit/{file}" },
  });
  expect(listed).toEqual([]);
});

test("such a site builds at its addresses, and rebuilds follow an imported page", async () => {
  const site = project(DOCUSAURUS);
  await site.shedu("init");
  expect((await rebuild(site)).messages).toEqual([]);
  expect(site.page("index")).toContain('<a href="use/fill/">Fill</a> <img src="pot.svg"');
  expect((await rebuild(site, { "_part.mdx": "Two\n" })).read).toEqual(["use/fill"]);
  expect(site.page("use/fill/index")).toMatch(/>Short<[\s\S]*<p>Two<\/p>/);
});

test("Starlight's sidebar carries over in each language, and other Astro sites are not taken for it", async () => {
  const site = project({
    "astro.config.mjs": `import docs from "@astrojs/starlight";
export default { integrations: [docs({
  title: "Kettle",
  locales: { root: { lang: "en" }, fr: { label: "Français" } },
  sidebar: [{ label: "Guides", translations: { fr: "Tutoriels" }, autogenerate: { directory: "guides" } }],
})] };`,
    "src/content/docs/guides/First Cup.mdx": "",
  });
  const found = findProject(site.source);
  const plan = found && (await found.importer.plan({ ...found, boundary: site.root, run: false }));
  expect(found?.source).toBe(join(site.source, "src/content/docs"));
  expect(plan?.config).toMatchObject({
    renames: new Map([["guides/First Cup", "guides/first-cup"]]),
    nav: [{ title: "Guides", folder: "guides" }],
    languages: [{ tag: "en" }, { tag: "fr", nav: [{ title: "Tutoriels" }] }],
  });
  expect(findProject(project({ "astro.config.mjs": "export default {};" }).source)).toBeUndefined();
});
