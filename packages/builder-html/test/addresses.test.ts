import { inflateSync } from "node:zlib";
import { blog } from "shedu/blog";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";

const url = "https://example.org/docs/";
const files = {
  "index.md": "# Home\n\n[](a/b.md#part) [](a/index.md)",
  "a/index.md": "# A",
  "a/b.md": `---\ndate: 2024-01-31\n---\n# B\n\n## Part\n\n[](../index.md) [](#part) [map](../sitemap.xml) :ref[search] <a href="index.html">A</a>`,
};
const hrefs = (html: string) =>
  Array.from(
    html.matchAll(/<a (?!class)[^>]*?href="([^"]*)"|<a href="([^"]*)"/g),
    (match) => match[1] ?? match[2],
  ).join(" ");

test.for([
  {
    addresses: "file",
    file: "a/b.html",
    address: "a/b.html",
    home: "a/b.html#part a/index.html",
    inner: "../index.html #part ../sitemap.xml ../search.html index.html",
  },
  {
    addresses: "folder",
    file: "a/b/index.html",
    address: "a/b/",
    home: "a/b/#part a/",
    inner: "../../ #part ../../sitemap.xml ../../search.html ../",
  },
  {
    addresses: "bare",
    file: "a/b.html",
    address: "a/b",
    home: "a/b#part a/",
    inner: "../ #part ../sitemap.xml ../search.html ./",
  },
] as const)(
  "$addresses addresses are the same in links, the sitemap, feeds and the inventory",
  async ({ addresses, file, address, home, inner }) => {
    const site = await buildSite(files, { url, addresses, plugins: [blog()] });
    expect(site.messages).toEqual([]);
    expect(hrefs(site.main())).toBe(home);
    expect(hrefs(/<main.*<\/main>/s.exec(site.text(file))?.[0].replace(/.*<\/h2>/s, "") ?? "")).toBe(inner);
    expect(site.text(file)).toContain(`<link rel="canonical" href="${url}${address}">`);
    expect(site.text("sitemap.xml")).toContain(`<loc>${url}${address}</loc>`);
    expect(site.text("blog/rss.xml")).toContain(`<link>${url}${address}</link>`);
    expect(site.text("blog/rss.xml")).toContain(`${url}sitemap.xml`);
    const inventory = Buffer.from(site.bytes("objects.inv"));
    expect(String(inflateSync(inventory.subarray(inventory.indexOf("zlib.\n") + 6)))).toContain(
      `a/b std:doc -1 ${address} B`,
    );
    expect(site.files).toEqual(expect.arrayContaining(["404.html", "search.html"]));
  },
);

test("dirhtml is html with addresses as folders", async () => {
  const [named, set] = await Promise.all([
    buildSite(files, { url, builder: "dirhtml", plugins: [blog()] }),
    buildSite(files, { url, addresses: "folder", plugins: [blog()] }),
  ]);
  expect(named.files.map((path) => [path, named.text(path)])).toEqual(
    set.files.map((path) => [path, set.text(path)]),
  );
});

const refresh = (html: string) => /url=([^"]*)"/.exec(html)?.[1];

test("redirects come from the config and from front matter, and a chain takes one hop", async () => {
  const redirects = {
    "old/one.rst": "a/b.md#part",
    "/two/": "old/one",
    "three.html": "https://example.com/x",
    four: "_static/paper.pdf",
  };
  const more = {
    "c.md": "---\nredirects: [was/c]\n---\n# C",
    "d.rst": ":redirects: d1, d2\n\nD\n=",
    "_static/paper.pdf": "",
  };
  const site = await buildSite({ ...files, ...more }, { url, redirects });
  expect(site.messages).toEqual([]);
  expect(
    ["old/one", "two/index", "three", "four", "was/c", "d2"].map((name) =>
      refresh(site.text(`${name}.html`)),
    ),
  ).toEqual([
    "../a/b.html#part",
    "../a/b.html#part",
    "https://example.com/x",
    "_static/paper.pdf",
    "../c.html",
    "d.html",
  ]);
  expect(site.text("sitemap.xml")).not.toContain("old");
});

test("a redirect follows the style of address, so a site can forward its former style", async () => {
  const site = await buildSite(files, { addresses: "folder", redirects: { old: "a/b", "a/b.html": "a/b" } });
  expect(site.messages).toEqual([]);
  expect([refresh(site.text("old/index.html")), refresh(site.text("a/b.html"))]).toEqual(["../a/b/", "b/"]);
});

test.for([
  [{ x: "y", y: "x" }, 1, "error: Redirects form a loop: x → y → x."],
  [{ "a/b#gone": "#gone" }, 1, "error: Redirects form a loop"],
  [{ x: "a/c" }, 0, '"x" is redirected to "a/c", but there is no such page.'],
  [{ x: "a/b#prat" }, 0, 'which has no anchor "prat". Did you mean "part"?'],
  [{ "a/b": "index" }, 0, 'the page "a/b" is there'],
  [{ x: "a/b", "x.html": "index" }, 0, 'it already leads to "a/b"'],
  [{ "../x": "index" }, 2, "expected a page or an address within the site"],
] as const)("the redirects %j are reported", async ([redirects, exitCode, message]) => {
  const site = await buildSite(files, { redirects });
  expect(site.messages.join()).toContain(message);
  expect(site.exitCode).toBe(exitCode);
});

test("a site that asks for no tabs, branches or versions has nothing of them", async () => {
  const site = await buildSite(files);
  expect(site.files.join() + site.text("index.html")).not.toMatch(
    /branch|version|site-tabs|sections|data-targets/,
  );
});
