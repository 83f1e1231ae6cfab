import { gzipSync } from "node:zlib";
import { buildSite } from "shedu/testing";
import { describe, expect, test } from "vitest";

const HOME = { "index.md": "# Home" };
const url = "https://example.org/docs/";

const between = (html: string, start: string, end: string) => html.split(start)[1]?.split(end)[0] ?? "";

describe("a page", () => {
  test("loads at most 15 kB of script and 15 kB of CSS, gzipped", async () => {
    const site = await buildSite(HOME);
    const weight = (pattern: RegExp) =>
      Array.from(
        site.text("index.html").matchAll(pattern),
        ([, path]) => gzipSync(site.bytes(path ?? "")).length,
      ).reduce((sum, size) => sum + size);
    expect(weight(/<script[^>]* src="(.*?)"/g)).toBeLessThan(15_000);
    expect(weight(/<link rel="stylesheet" href="(.*?)"/g)).toBeLessThan(15_000);
  });

  test("has a title, a description and its canonical address", async () => {
    const site = await buildSite(
      { ...HOME, "a b.md": "---\ndescription: All about A.\n---\n# A" },
      { title: "Tides", url },
    );
    const head = between(site.text("a b.html"), "<head>", "</head>");
    expect(head).toContain("<title>A – Tides</title>");
    expect(head).toMatch(/<meta name="description"[^>]* content="All about A\.">/);
    expect(head).toContain(`<link rel="canonical" href="${url}a%20b.html">`);
  });

  test("escapes an author's text wherever it stands", async () => {
    const text = `"'><x-evil>`;
    const site = await buildSite(
      {
        "index.md": `# Home\n\n:::toctree{caption="<x-evil>"}\na\nb\n:::`,
        "a.md": `---\ndescription: ${JSON.stringify(text)}\n---\n# \`${text}\`\n\n## \`${text}\`\n\n## B`,
        "b.md": "# B",
      },
      { title: text, html: { footer: text, links: [{ title: text, url: text }], editUrl: text } },
    );
    expect(site.text("a.html")).toContain("&lt;x-evil");
    for (const page of ["index", "a", "b", "404"]) expect(site.text(`${page}.html`)).not.toContain("<x-evil");
  });

  test("lists its sections, nested, without its title", async () => {
    const site = await buildSite({ "index.md": "# Home\n\n## Files (node:fs)\n\n#### Deep\n\n## Last" });
    expect(between(site.text("index.html"), "</summary>", "</details>").replaceAll("\n", "")).toBe(
      '<ul><li><a href="#files-nodefs">Files (node:fs)</a><ul><li><a href="#deep">Deep</a></li></ul></li><li><a href="#last">Last</a></li></ul>',
    );
  });

  test("shows only its own branch of the sidebar", async () => {
    const site = await buildSite({ ...HOME, "a/one.md": "# One", "b/two.md": "# Two", "b/x.md": "# Extra" });
    const sidebar = between(site.text("a/one.html"), 'class="site-sidebar"', "</nav>");
    expect(sidebar).toContain('<a href="one.html" aria-current="page">One</a>');
    expect(sidebar).toContain('<li class="closed"><a href="../b/two.html">B</a></li>');
    expect(sidebar).not.toContain("Extra");
  });

  test.for([
    ["https://example.org/edit/docs", "https://example.org/edit/docs/a/b%20c.md"],
    ["https://example.org/?path={file}&edit", "https://example.org/?path=a/b%20c.md&amp;edit"],
  ])("links to its source through %s", async ([editUrl, expected]) => {
    const site = await buildSite({ ...HOME, "a/b c.md": "# B" }, { html: { editUrl } });
    expect(site.text("a/b c.html")).toContain(`href="${expected}">Edit this page`);
    expect(site.text("404.html")).not.toContain("Edit this page");
  });

  test("speaks the site's language, in its direction", async () => {
    const portuguese = (await buildSite(HOME, { language: "pt-BR" })).text("index.html");
    expect(portuguese).toContain('<html lang="pt-BR">');
    expect(portuguese).toMatch(/Nenhum resultado.*Ir para o conteúdo/s);
    expect((await buildSite(HOME, { language: "ar" })).text("index.html")).toContain(
      '<html lang="ar" dir="rtl">',
    );
  });
});

describe("a site", () => {
  test("has a sitemap only if it has a url", async () => {
    const files = { ...HOME, "a&b.md": "# A", "404.md": "# Lost" };
    expect((await buildSite(files)).files).not.toContain("sitemap.xml");
    const sitemap = (await buildSite(files, { url })).text("sitemap.xml");
    expect(sitemap.match(/(?<=<loc>).*(?=<\/loc>)/g)).toEqual([`${url}a%26b.html`, `${url}index.html`]);
  });

  test("may have its own 404 page", async () => {
    const site = await buildSite({ ...HOME, "404.md": "# Lost at sea" }, { url });
    expect(site.messages).toEqual([]);
    expect(site.main("404")).toContain("Lost at sea");
    expect(site.text("404.html")).toContain('<base href="/docs/404.html">');
  });

  test("has an index.html even if its home page has another name", async () => {
    expect((await buildSite({ "README.md": "# Home" }, { root: "README" })).text("index.html")).toContain(
      "url=README.html",
    );
  });

  test("copies _static, unless other static files are named", async () => {
    const files = {
      ...HOME,
      "_static/a/b.txt": "b",
      "public/.well-known/c": "c",
      CNAME: "d",
      "../LICENSE": "e",
    };
    expect((await buildSite(files)).text("_static/a/b.txt")).toBe("b");
    const site = await buildSite(
      { ...files, "../package.json": "{}" },
      { html: { static: [{ from: "public", to: "." }, "CNAME", "../LICENSE"] } },
    );
    expect([".well-known/c", "CNAME", "LICENSE"].map(site.text)).toEqual(["c", "d", "e"]);
    expect(site.files).not.toContain("_static/a/b.txt");
  });

  test("lets a static file take the place of one of its own", async () => {
    const files = { ...HOME, "404.html": "mine", "sitemap.xml": "too" };
    const site = await buildSite(files, { url, html: { static: ["404.html", "sitemap.xml"] } });
    expect([site.text("404.html"), site.text("sitemap.xml"), site.messages]).toEqual(["mine", "too", []]);
  });

  test("links extra styles and scripts after the theme's, by URLs that change with them", async () => {
    const html = { styles: ["look/extra.css"], scripts: ["extra.mjs"] };
    const build = (css: string) =>
      buildSite({ ...HOME, "a/b.md": "# B", "look/extra.css": css, "extra.mjs": "" }, { html });
    const [first, second] = [await build("a {}"), await build("b {}")];
    expect(first.text("look/extra.css")).toBe("a {}");
    expect(first.text("a/b.html")).toMatch(
      /theme-\w+\.css.*"\.\.\/look\/extra\.css\?v=\w+".*type="module" src="\.\.\/extra\.mjs/s,
    );
    expect(second.text("a/b.html")).not.toBe(first.text("a/b.html"));
  });

  test("reports once each file or page that the options name and that is missing", async () => {
    const html = { logo: "logo.png", static: ["public"], links: [{ title: "Guide", page: "gude" }] };
    const site = await buildSite({ ...HOME, "guide.md": "# Guide" }, { html });
    expect(site.messages.toSorted()).toEqual([
      expect.stringContaining(
        'html.links names the page "gude", which does not exist. Did you mean "guide"?',
      ),
      expect.stringContaining('html.logo names "logo.png"'),
      expect.stringContaining('html.static names "public"'),
    ]);
    expect(site.text("index.html")).not.toContain("logo.png");
  });

  test("refuses a mistyped option, with the nearest name", async () => {
    const site = await buildSite(HOME, { html: { layout: { foter: () => "" } } });
    expect(site.exitCode).toBe(2);
    expect(site.messages.join()).toMatch(/html\.layout\.foter.*Did you mean "footer"/);
  });
});
