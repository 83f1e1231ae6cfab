import { parseAtomFeed, parseRssFeed } from "feedsmith";
import { textOf } from "shedu";
import { type BlogOptions, blog } from "shedu/blog";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { CLI, project, run, snapshot } from "../../../test/support/project.js";
import { rebuild } from "../../../test/support/rebuilds.js";
import { outlineOf, select, svg, textsOf, xrefsOf } from "../../../test/support/trees.js";

const post = (title: string, date: string, more = "", body = "Body.") =>
  `:::blogpost{title="${title}" date="${date}" ${more}}\n${body}\n:::\n`;
const build = (files: Record<string, string>, options: BlogOptions = {}) =>
  buildSite(files, { url: "https://example.org/docs", plugins: [blog(options)] });
const CONFIG =
  'import { blog } from "shedu/blog"; export default { url: "https://example.org/", plugins: [blog()] }';

test("a lone post titles its page, and several are its sections, with their own headings under them", async () => {
  const site = await build({
    "one.md": post("Only", "2024-01-01"),
    "many.md": `# News\n${post("A", "2024-01-02", "#a", "# Part")}${post("B", "2024-01-03")}:ref[a]`,
  });
  const headings = (page: string) =>
    select(site.tree(page), "heading").map((heading) => `${heading.depth} ${textOf(heading)}`);
  expect([headings("one"), headings("many")]).toEqual([["1 Only"], ["1 News", "2 A", "3 Part", "2 B"]]);
  expect(xrefsOf(site.tree("many"))).toEqual(["A → many#a"]);
  expect(site.messages).toEqual([]);
});

test("front matter makes a post, which needs no toctree", async () => {
  const site = await build({
    "index.md": ":::toctree\nblog/index\n:::",
    "blog/a.md":
      "---\ntitle: Hello\ndate: 2024-01-01\nauthor: The team\ncategories: [News, C++]\nkeywords: a, b\n---\nFirst.\n\nSecond.",
  });
  expect(textsOf(site.tree("blog/a"), "paragraph")[0]).toBe("2024-01-01 · by The team · News, C++ · #a #b");
  expect(outlineOf(site.tree("blog/index")).slice(1)).toEqual(["First.", "Read more", "Archive"]);
  expect(site.messages).toEqual([]);
});

test("tags are keywords, and other tools' keys for authors and categories count too", async () => {
  const site = await build({
    "index.md": "::postlist{tag=Ships}",
    "a.md":
      "---\ndate: 2024-01-01\nauthors: [{ name: Crew }, Port]\ncategory: News\nkeywords: sea\ntags: [ships, Sea]\n---\n# A",
    "b.rst": ".. blogpost::\n   :title: B\n   :date: 2024-01-02\n   :tags: ships\n\n   Body.",
    "c.md": "---\ndate: 2024-01-03\ntags: { ships: true }\n---\n# C",
  });
  expect(textsOf(site.tree("a"), "paragraph")[0]).toBe("2024-01-01 · by Crew, Port · News · #sea #ships");
  expect(xrefsOf(site.tree())).toEqual(["B → b", "A → a"]);
  expect(site.files).toContain("blog/keyword/ships.html");
  expect(site.messages).toEqual([expect.stringMatching(/^c.md:3:1: warning: Bad "tags" of a post/)]);
});

test("dates, date-times and offsets sort stably, and a day that does not exist is reported", async () => {
  const site = await build({
    "index.md": "::postlist",
    "b.md": `# B\n${post("date", "2024-01-01")}${post("offset", "2024-01-01T01:00+02:00")}${post("time", "2024-01-01T00:30")}${post("bad", "2024-02-30")}`,
    "a.md": post("same date", "2024-01-01"),
    "c.md": "---\ntitle: C\ndate: 03/04/2024\n---",
  });
  expect(xrefsOf(site.tree())).toEqual([
    "time → b#time",
    "same date → a",
    "date → b#date",
    "offset → b#offset",
  ]);
  expect(site.messages).toEqual([
    expect.stringMatching(/^b.md:11:\d+: error: Bad option "date".*no such day/),
    expect.stringMatching(/^c.md:3:1: error: .*2024-03-04 or 2024-04-03/),
  ]);
});

test("lists are paged, and each category, keyword and month has its own", async () => {
  const categories = ["C", "C#", "c", "../../x", "C"];
  const site = await build(
    {
      "n.md": `# N\n${categories.map((name, index) => post(`P${index}`, `2024-0${index < 2 ? 1 : 2}-0${index + 1}`, `categories="${name}" keywords=k`)).join("")}`,
    },
    { pageSize: 2 },
  );
  expect(
    site.files.filter((file) => /^blog\/(?!keyword).*html$/.test(file)).map((file) => file.slice(5, -5)),
  ).toEqual([
    "archive",
    "category/_2e_2e_2f_2e_2e_2fx",
    "category/c",
    "category/c/2",
    "category/c_23",
    "index",
    "month/2024-01",
    "month/2024-02",
    "month/2024-02/2",
    "page/2",
    "page/3",
  ]);
  expect(textsOf(site.tree("blog/page/2"), "rubric")).toEqual(["P2", "P1"]);
  expect(xrefsOf(site.tree("blog/page/2")).slice(-3)).toEqual([
    "Newer posts → blog/index",
    "Older posts → blog/page/3",
    "Archive → blog/archive",
  ]);
  expect(site.main("blog/archive")).toMatch(/>C<\/a> \(3\)/);
  expect(site.messages).toEqual([]);
});

test("an excerpt ends where the author says", async () => {
  const site = await build({
    "a.md": post("A", "2024-01-01", "", "One.\n\nTwo.\n\n<!-- more -->\n\nThree."),
    "b.md": post("B", "2024-01-02", "", "Four.\n\nFive.\n\n::more\n\nSix."),
  });
  expect(textOf(site.tree("blog/index"))).toMatch(/Four\.Five\.Read more.*One\.Two\.Read more/);
});

test("drafts are absent from all output, unless they are asked for", async () => {
  const files = {
    "a.md": post("Quokka", "2024-01-01", "draft"),
    "b.md": "---\ndate: 2024-01-01\ndraft: true\n---\n# Quokka too",
  };
  const site = await build(files);
  expect(site.files.filter((file) => /^[ab]\.html/.test(file) || /quokka/i.test(site.text(file)))).toEqual(
    [],
  );
  expect(textsOf((await build(files, { drafts: true })).tree("blog/index"), "rubric")).toEqual([
    "Quokka",
    "Quokka too",
  ]);
});

test("both feeds parse, hold each post whole with absolute URLs, and keep text as text", async () => {
  const body = "First `]]>` \u0008.\n\n![i](i.svg) [b](b.md)";
  const site = await build({
    "x/a.md": `# News\n${post("A & \\<B>", "2024-01-02T10:00+01:00", "categories=R&D author=Team", body)}${post("Old", "2024-01-01")}No part of a post.`,
    "x/b.md": "",
    "x/i.svg": svg(1, 1),
  });
  const rss = parseRssFeed(site.text("blog/rss.xml"));
  expect(rss.items).toMatchObject([
    {
      title: "A & <B>",
      link: "https://example.org/docs/x/a.html#a--b",
      pubDate: "Tue, 02 Jan 2024 09:00:00 GMT",
      categories: [{ name: "R&D" }],
    },
    { title: "Old", description: "<p>Body.</p>" },
  ]);
  const content = parseAtomFeed(site.text("blog/atom.xml")).entries?.[0]?.content?.value ?? "";
  expect(content).toBe(rss.items?.[0]?.description);
  expect(content).toContain('href="https://example.org/docs/x/b.html"');
  expect(site.files).toContain(/src="https:\/\/example\.org\/docs\/([^"]+)"/.exec(content)?.[1]);
  expect(content).not.toMatch(/Old|\p{Control}(?<!\n)/u);
  expect(site.text("x/a.html")).toContain('href="../blog/rss.xml"');
});

test("a build in Los Angeles equals one in Auckland", async () => {
  const outputs = [];
  for (const TZ of ["America/Los_Angeles", "Pacific/Auckland"]) {
    const site = project({ "shedu.config.js": CONFIG, "a.md": post("A", "2024-01-01") });
    await run(process.execPath, [CLI, "build"], { cwd: site.source, env: { TZ } });
    outputs.push(snapshot(site.output));
  }
  expect(outputs[0]).toHaveProperty(["blog/month/2024-01.html"]);
  expect(outputs[0]).toEqual(outputs[1]);
});

test("a deleted post leaves no list page or feed entry", async () => {
  const site = project({
    "shedu.config.js": CONFIG,
    "a.md": post("Quokka", "2024-01-01", "categories=quokkas"),
    "b.md": post("B", "2024-01-02"),
  });
  await rebuild(site);
  await rebuild(site, { "a.md": null });
  expect(JSON.stringify(snapshot(site.output))).not.toMatch(/quokka/i);
});
