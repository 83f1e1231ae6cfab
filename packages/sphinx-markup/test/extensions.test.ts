import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";

const links = (html: string) =>
  [...html.matchAll(/<a href="([^"]*)"[^>]*>(.+?)<\/a>/g)].map(([, url, text]) => `${text} ${url}`);

test("section labels name headings, change no anchor, and give way to an author's label", async () => {
  const files = {
    "index.md": ":ref[getting started] :ref[Usage] :ref[Deep]",
    "a.md": "# Getting `started`\n\n## Usage\n\n### Deep",
    "b.rst": ".. _usage:\n\nOther\n=====",
  };
  const site = await buildSite(files, { sphinx: { sectionLabels: { depth: 2 } } });
  expect(links(site.main()).slice(0, 2)).toEqual([
    "Getting <code>started</code> a.html#getting-started",
    "Other b.html#usage",
  ]);
  expect(site.messages).toEqual([expect.stringContaining('no label "Deep"')]);
});

test("two sections of one title are reported, unless labels have their page as a prefix", async () => {
  const files = { "index.md": "# Notes\n\n:ref[x/a:Notes]", "x/a.md": "# Notes" };
  expect((await buildSite(files, { sphinx: { sectionLabels: { prefix: true } } })).messages).toEqual([]);
  expect((await buildSite(files, { sphinx: { sectionLabels: true } })).messages.join()).toContain(
    "[duplicate-section-label]",
  );
});

const values = { level: "beta", release: "2.1.dev0", info: [3, 10], flags: [], on: true };
const kept = (condition: string) =>
  buildSite({ "index.rst": `.. ifconfig:: ${condition}\n\n   Kept` }, { sphinx: { values } });

test.for([
  ["level in ('alpha', 'beta') and not flags", true],
  ["level not in ['beta'] or on is False", false],
  ["'dev' in release and release.startswith(('1', '2'))", true],
  ["(3, 9) < info <= (3, 10) and language == 'en' and builder != 'text'", true],
  ["not (on or flags)", false],
] as const)("ifconfig: %s is %s", async ([condition, expected]) => {
  const site = await kept(condition);
  expect([site.main().includes("Kept"), site.messages]).toEqual([expected, []]);
});

test.for([
  ["levl == 'a'", 'has no "levl". Did you mean "level"?'],
  ["len(flags) > 0", '"len" is not understood'],
  ["level in (", "ends too soon"],
])("ifconfig: %s cannot be decided, and its text stays", async ([condition, cause]) => {
  const site = await kept(condition);
  expect([site.main(), site.messages]).toEqual(["<p>Kept</p>", [expect.stringContaining(cause)]]);
});

test("the roles of sphinx-issues link to this repository or another", async () => {
  const text =
    ":issue:`1, 2` :pr:`a/b#3` :commit:`0123456789` :user:`The author <me>` :issue:`-` :pypi:`kettle`";
  const issues = {
    repository: "tea/kettle",
    pr: "https://git.example/{group}/{project}/{pr}",
    prefixes: { pr: "!" },
  };
  expect(links((await buildSite({ "index.rst": text }, { sphinx: { issues } })).main())).toEqual([
    "#1 https://github.com/tea/kettle/issues/1",
    "#2 https://github.com/tea/kettle/issues/2",
    "a/b!3 https://git.example/a/b/3",
    "@0123456 https://github.com/tea/kettle/commit/0123456789",
    "The author https://github.com/me",
    "kettle https://pypi.org/project/kettle",
  ]);
  const { messages } = await buildSite({ "index.rst": ":issue:`1`" }, { sphinx: { issues: {} } });
  expect(messages).toEqual([expect.stringContaining("Set sphinx.issues.repository")]);
});

test("html.cname names the site's own domain for GitHub Pages", async () => {
  const built = (url: string) => buildSite({ "index.md": "" }, { url, html: { cname: true } });
  expect((await built("https://docs.example.org/a/")).text("CNAME")).toBe("docs.example.org");
  expect((await built("https://tea.github.io/")).files).not.toContain("CNAME");
});

test("linked images that follow one another stand in a row", async () => {
  const badge = (name: string) =>
    `.. image:: https://example.org/${name}.svg\n   :target: https://example.org\n\n`;
  const site = await buildSite({
    "index.rst": `${badge("a")}${badge("b")}${badge("c")}Text\n\n${badge("d")}`,
  });
  const paragraphs = site.main().match(/<p>.*?<\/p>/g) ?? [];
  expect(paragraphs.map((html) => html.split("<img").length - 1)).toEqual([3, 0, 1]);
});
