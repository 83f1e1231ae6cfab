import { expect, test } from "vitest";
import { project } from "../../../test/support/project.js";
import { rebuild } from "../../../test/support/rebuilds.js";
import { planOf } from "./support.js";

const MKDOCS = `site_name: !ENV [NAME, Kettle]
repo_url: https://github.com/example/kettle
theme:
  logo: img/logo.svg
  features: [navigation.indexes]
nav:
  - Start: index.md
  - Guide:
      - guide/README.md
      - Chat: https://example.org/chat
markdown_extensions:
  - admonition
  - pymdownx.snippets
  - pymdownx.emoji:
      emoji_index: !!python/name:material.extensions.emoji.twemoji
  - pymdownx.critic
  - toc:
      slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}
plugins:
  - macros
  - redirects:
      redirect_maps: {old.md: index.md#start}
exclude_docs: |
  draft.md
extra:
  analytics: x
`;
const PAGES = {
  "index.md": '# Start\n\n--8<-- "part.txt"\n',
  "guide/README.md": "# Guide\n",
  "../part.txt": "One\n",
};

test("each setting of mkdocs.yml is carried over or listed, however the file was saved", async () => {
  const files = { ...PAGES, "img/logo.svg": "<svg/>", "draft.md": "" };
  const plan = await planOf({ ...files, "../mkdocs.yml": MKDOCS });
  expect(plan.config).toEqual({
    title: "Kettle",
    addresses: "folder",
    exclude: ["**/draft.md"],
    nav: [
      { title: "Start", page: "index.md" },
      {
        title: "Guide",
        page: "guide/README.md",
        items: [{ title: "Chat", url: "https://example.org/chat" }],
      },
    ],
    redirects: { "guide/index": "guide/README", old: "index#start" },
    markdown: {
      dialect: "mkdocs",
      mkdocs: {
        extensions: ["emoji", "snippets"],
        snippets: { folders: [".."] },
        anchors: { style: "lower" },
      },
    },
    html: {
      logo: "img/logo.svg",
      links: [{ title: "GitHub", url: "https://github.com/example/kettle" }],
      editUrl: "https://github.com/example/kettle/edit/master/docs/",
      static: ["img"],
    },
  });
  expect(plan.listed).toEqual([
    "1: an environment variable, whose default is taken",
    "16: the extension critic, whose markup is shown as it was typed",
    "20: the plugin macros, which Shedu does not run",
    "26: extra.analytics, which Shedu has no setting for",
  ]);
  expect(await planOf({ ...files, "../mkdocs.yml": `\uFEFF${MKDOCS.replaceAll("\n", "\r\n")}` })).toEqual(
    plan,
  );
});

test("a config inherits, and mkdocstrings' options become autodoc's", async () => {
  const { config, plugins } = await planOf({
    ...PAGES,
    "../base.yml":
      "x: &x {site_name: A}\n<<: *x\nplugins:\n  mkdocstrings: {handlers: {python: {paths: [src]}}}\n",
    "../mkdocs.yml":
      "INHERIT: base.yml\nplugins:\n  mkdocstrings: {handlers: {python: {options: {show_bases: no}}}}\n",
  });
  expect(config).toMatchObject({ title: "A", markdown: { mkdocs: { extensions: ["autorefs"] } } });
  expect(plugins.autodoc).toMatchObject({
    paths: ["../src"],
    defaults: { members: true, "show-inheritance": false },
  });
});

test("init beside mkdocs.yml puts the config among the pages, and rebuilds follow a snippet", async () => {
  const site = project({ ...PAGES, "img/logo.svg": "<svg/>", "../mkdocs.yml": MKDOCS });
  expect((await site.shedu("init", "..")).stdout).toContain("Created ../docs/shedu.config.ts.");
  expect((await rebuild(site)).messages).toEqual([]);
  expect(site.page("guide/index")).toContain("README/");
  expect((await rebuild(site, { "../part.txt": "\uFEFFTwo\r\n" })).read).toEqual(["index"]);
  expect(site.page("index")).toContain("<p>Two</p>");
});

test("a book's summary becomes its navigation, and its other pages are left out", async () => {
  const { config, listed } = await planOf({
    "../book.toml":
      '[book]\ntitle = "Tea"\nsrc = "docs"\n[output.html.redirect]\n"/a/old.html" = "../one.html#x"\n[preprocessor.quiz]\n',
    "SUMMARY.md":
      "# Summary\n\n[Hello](./hello.md)\n\n- [`One`](one.md)\n    - [Draft]()\n<!-- - [No](no.md) -->\n# Part\n- [Two](two.md)\n\n---\n[End](end.md)\nStray\n",
    "no.md": "",
  });
  expect(config).toEqual({
    title: "Tea",
    root: "hello",
    exclude: ["SUMMARY.md", "no.md"],
    nav: [
      { title: "Hello", page: "hello.md" },
      { title: "One", page: "one.md", numbered: true, items: [{ title: "Draft" }] },
      { title: "Part", numbered: true, items: [{ title: "Two", page: "two.md" }] },
      { title: "End", page: "end.md" },
    ],
    redirects: { "a/old.html": "one#x" },
    markdown: { dialect: "mdbook" },
  });
  expect(listed).toEqual([
    "6: the preprocessor quiz, which Shedu does not run",
    "13: this line is neither a chapter nor the title of a part",
  ]);
});

test("files that look like pages and are not read get one warning, also on a rebuild", async () => {
  const site = project({ "index.md": "# Home\n" });
  await rebuild(site);
  const { messages } = await rebuild(site, { "a.adoc": "= A\n", "b/c.adoc": "= C\n" });
  expect(messages).toMatchObject([
    { ruleId: "unread-page", message: expect.stringContaining("This file and 1 more") },
  ]);
  const config = 'export default { exclude: ["**/*.adoc"] };';
  expect((await rebuild(site, { "shedu.config.ts": config })).messages).toEqual([]);
});

test("a section with an empty title is called after its index", async () => {
  const { config } = await planOf({
    ...PAGES,
    "../mkdocs.yml": 'nav:\n  - "": [guide/README.md, a.md]\n  - "": [b.md]\n',
  });
  expect(config).toHaveProperty("nav", [{ page: "guide/README.md", items: ["a.md"] }, "b.md"]);
});
