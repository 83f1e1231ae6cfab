import { build } from "shedu";
import { buildSite, type TestOptions } from "shedu/testing";
import { expect, test } from "vitest";
import { manyPages, project } from "../../../test/support/project.js";
import { openSearch } from "../../../test/support/search.js";

async function searchOf(files: Record<string, string>, options?: TestOptions) {
  const site = await buildSite({ "index.md": "# Home", ...files }, options);
  return { site, ...(await openSearch(site.text)) };
}

test("a page is indexed section by section, as the text that a reader sees", async () => {
  const { search } = await searchOf({
    "index.md": [
      "# Home\n\nIn*side* a\nword.\n\n::contents",
      "## Files (node:fs)\n\n- one\n- two\n\n```js\nopen()\n```",
      "## Raw\n\n<table><tr><td>O_<b>RD</b></td><td>a &lt; b&hellip;</td></tr></table>\n\n<!-- no -->\n<script>no()</script>",
    ].join("\n\n"),
  });
  const found = async (query: string) =>
    (await search(query)).results.map(({ url, title, excerpt }) => [url, title.join(""), excerpt.join("")]);
  expect(await found("inside")).toEqual([["index.html", "Home", "Inside a word."]]);
  expect(await found("files")).toEqual([["index.html#files-nodefs", "Files (node:fs)", "one two open()"]]);
  expect(await found("O_RD")).toEqual([["index.html#raw", "Raw", "O_RD a < b…"]]);
});

test("the 404 page, the general index and pages that opt out are not indexed", async () => {
  const { site, urlsOf } = await searchOf({
    "index.md": ":index[tide]",
    "404.md": "# Lost tide",
    "a.md": "---\nsearch: false\n---\n# A tide",
    "b.md": "---\nsearch: { exclude: true }\n---\n# B tide",
  });
  expect(site.files).toContain("genindex.html");
  expect(await urlsOf("tide")).toEqual(["index.html"]);
});

test("search can be left out", async () => {
  const site = await buildSite({ "index.md": "# Home" }, { html: { search: false } });
  expect(site.files.join() + site.text("index.html")).not.toMatch(/search/i);
});

test("one edit rewrites its page, its text and the terms that it touches", async () => {
  const site = project({ "index.md": "# Home", ...manyPages(80) });
  await build({ source: site.source });
  site.write({ "many/p7.md": `${site.read("many/p7.md")}\nQuokka.` });
  const { written } = await build({ source: site.source });
  expect(written.sort()).toEqual([
    "_shedu/search/index.js",
    expect.stringMatching(/^_shedu\/search\/terms\//),
    expect.stringMatching(/^_shedu\/search\/text\//),
    "many/p7.html",
  ]);
});

test("an excerpt shows where the most words match, and marks only whole words", async () => {
  const text = `A tide. ${"Filler words. ".repeat(30)}The riptide and the Tide table. ${"More. ".repeat(40)}`;
  const { search } = await searchOf({ "a.md": `# A\n\n${text}` });
  const pieces = (await search("tide table")).results[0]?.excerpt ?? [];
  expect(pieces.filter((_, index) => index % 2 === 1)).toEqual(["Tide", "table"]);
  expect(pieces.join("")).toMatch(/^….*riptide.*…$/);
});

const GUIDE = {
  "server.md":
    "# Server\n\n## Port\n\nSet this to change it.\n\n## Proxy\n\nForwards requests. Pass `once` to stop after one.",
  "paint.md":
    "# Paint\n\nLet it dry, or it will run. Run a cloth over the dry wall. The meta import has a glob.",
  "options.md":
    "# Options\n\n`--dry-run` shows what would change. Use `import.meta.glob` for the connected files.",
  "subprocess.md": "# subprocess: running programs\n\nThe wall must be dry.\n\nStart a subprocess.",
  "async.md": "# Subprocesses\n\nEach subprocess is awaited.\n\n## Properties\n\nText.",
  "built-in.md": "# Built in\n\n## property\n\nText.",
  "changelog.md":
    "# Changelog\n\n## v0.3.5\n\nFixed.\n\n## Proxy\n\nThe proxy is a better proxy.\n\n## v0.5.3\n\nMore.",
  "upgrade.md": "# Upgrade\n\nIt needs v0.3.5 or later.",
};

test.for([
  ["another form of a word", "connections", "options.html"],
  ["swapped letters", "porxy", "server.html#proxy"],
  ["swapped first letters", "rpoxy", "server.html#proxy"],
  ["a lost letter, on the page of that name", "subproces", "subprocess.html"],
  ["a question", "how do I change the port?", "server.html#port"],
  ["an option", "--dry-run", "options.html"],
  ["a dotted name", "import.meta.glob", "options.html"],
  ["a version", "v0.3.5", "changelog.html#v035"],
  ["a version without its v", "0.5.3", "changelog.html#v053"],
  ["a title in the form that was typed", "property", "built-in.html#property"],
  ["the reference before release notes", "proxy", "server.html#proxy"],
  ["a stop word that is all there is", "once", "server.html#proxy"],
])("it puts first %s", async ([, query = "", url]) => {
  const { urlsOf } = await searchOf(GUIDE);
  expect((await urlsOf(query))[0]).toBe(url);
});

test("a phrase is found only where its words stand together, however many pages have them apart", async () => {
  const decoys = Array.from({ length: 50 }, (_, index) => [
    `p${index}.md`,
    "# Wall\n\nA wall, dry. Wall, dry.",
  ]);
  const { urlsOf } = await searchOf({ ...GUIDE, ...Object.fromEntries(decoys) });
  expect(await urlsOf('"the dry wall"')).toEqual(["paint.html"]);
  expect(await urlsOf('"or it will"')).toEqual(["paint.html"]);
  expect(await urlsOf('"wall the dry"')).toEqual([]);
});

test("a page can raise or lower itself, and a boost that is no number is a warning", async () => {
  const page = (boost: string) => `---\n${boost}\n---\n# Tide`;
  const { site, urlsOf } = await searchOf({
    "a.md": page("search: { boost: 0.5 }"),
    "b.md": page("search: { boost: high }"),
    "c.rst": ":search-boost: 2\n\nTide\n====",
  });
  expect(await urlsOf("tide")).toEqual(["c.html", "b.html", "a.html"]);
  expect(site.messages).toEqual([expect.stringMatching(/^b\.md:1.*Bad search boost.*"high"/)]);
});

test.for([
  ["de", "Die Einstellungen der Häuser", "einstellung haus"],
  ["fr", "Les fichiers installés", "installer un fichier"],
  ["es", "Las configuraciones", "configuración"],
  ["pt_BR", "Os arquivos instalados", "instalar arquivo"],
  ["ru", "Настройки серверов", "настройка сервера"],
  ["ar", "هذه مَدْرَسَةٌ كبيرة", "مدرسة"],
  ["ja", "サーバーを設定します", "設定"],
  ["ko", "서버를 설정합니다", "서버"],
  ["cs", "Příliš žluťoučký", "zlutoucky"],
])("in %s, %s is found by %s", async ([language, text, query = ""]) => {
  const { urlsOf } = await searchOf({ "a.md": `# A\n\n${text}.` }, { language });
  expect(await urlsOf(query)).toEqual(["a.html"]);
});

test.for("bg da el fi ga hi hu hy id it lt nb ne nl ro sr sv ta tr uk".split(" "))(
  "the browser's stemmer for %s agrees with the build's",
  async (language) => {
    const words = ["installationen", "настройките", "ρυθμίσεις", "सेटिंग्स", "կարգավորումներ", "அமைப்புகள்"];
    const { urlsOf } = await searchOf({ "a.md": `# A\n\n${words.join(" ")}` }, { language });
    for (const word of words) expect(await urlsOf(`${word} `), word).toEqual(["a.html"]);
  },
);

test("an index in many pieces finds each word, and a query loads few of them", async () => {
  const wordOf = (number: number) => `${(number * 7919).toString(36)}x${number}`;
  const pageOf = (page: number) => Array.from({ length: 1500 }, (_, index) => wordOf(page * 1500 + index));
  const pages = Array.from({ length: 70 }, (_, page) => [`p${page}.md`, `# P\n\n${pageOf(page).join(" ")}`]);
  const { site, urlsOf, loaded } = await searchOf(Object.fromEntries(pages));
  expect(site.files).toContain("_shedu/search/terms/1-1-1.js");
  expect(await urlsOf(wordOf(4000))).toEqual(["p2.html"]);
  expect(loaded.join("").length).toBeLessThan(50_000);
  for (let number = 0; number < 105_000; number += 331)
    expect((await urlsOf(wordOf(number)))[0]).toBe(`p${Math.floor(number / 1500)}.html`);
});

test("a phrase loads no text in which its words are followed by others", async () => {
  const decoys = Array.from({ length: 30 }, (_, index) => [
    `p${index}.md`,
    "# Wall\n\nThe wall is dry, quokka.",
  ]);
  const { urlsOf, loaded } = await searchOf({ ...GUIDE, ...Object.fromEntries(decoys) });
  expect(await urlsOf('"dry wall"')).toEqual(["paint.html"]);
  expect(loaded.join()).not.toContain("dry, quokka");
});

test.for(['"Crème brûlée"', '"creme brulee"', '"set maxRetryCount to"', '"npm 安装它"', '"to 3 or"'])(
  "the phrase %s is found",
  async (phrase) => {
    const { urlsOf } = await searchOf({
      "a.md": "# A\n\nCrème brûlée: set `maxRetryCount` to 3, or 用npm安装它。",
    });
    expect(await urlsOf(phrase)).toEqual(["a.html"]);
  },
);
