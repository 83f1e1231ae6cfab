import { type Block, definePlugin, directive, n } from "shedu";
import { buildSite } from "shedu/testing";
import { describe, expect, test, vi } from "vitest";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>';

const oneLine = (html: string) => html.replaceAll("\n", "");
const htmlOf = async (markdown: string) => oneLine((await buildSite({ "index.md": markdown })).main());

function siteOf(...nodes: Block[]) {
  const plugin = definePlugin({ name: "nodes", directives: { nodes: directive({ read: () => nodes }) } });
  return buildSite({ "index.md": "::nodes" }, { plugins: [plugin] });
}

describe("blocks", () => {
  test("main holds the page's own content and nothing else", async () => {
    const site = await buildSite({ "index.md": "# Home", "a.md": "## Files (node:fs)\n\nSome *text*." });
    expect(site.main("a")).toBe(
      '<h2 id="files-nodefs">Files (node:fs)<a class="permalink" href="#files-nodefs" aria-label="Permalink"></a></h2>\n<p>Some <em>text</em>.</p>',
    );
  });

  test("a tight list has no paragraphs, and a loose one has", async () => {
    expect(await htmlOf("- a\n  - b\n- c")).toBe("<ul><li>a<ul><li>b</li></ul></li><li>c</li></ul>");
    expect(await htmlOf("3. a\n\n4. b")).toBe('<ol start="3"><li><p>a</p></li><li><p>b</p></li></ol>');
  });

  test("a task's box is named after it", async () => {
    expect(await htmlOf("- [x] Sail")).toContain(
      '<input type="checkbox" checked disabled aria-label="Sail"> Sail',
    );
  });

  test("a table has a head, row headings, widths and tight cells", async () => {
    const grid = n.grid({ headerRows: 1, stubColumns: 1, widths: [1, 3] }, [
      ["A", "B"],
      ["c", ["d", "e"]],
    ]);
    expect(oneLine((await siteOf(grid)).main())).toBe(
      '<div class="table"><table><colgroup><col style="width:25%"><col style="width:75%"></colgroup>' +
        "<thead><tr><th>A</th><th>B</th></tr></thead><tbody><tr><th>c</th><td><p>d</p><p>e</p></td></tr></tbody></table></div>",
    );
  });

  test("any node keeps its id and classes", async () => {
    const paragraph = { ...n.paragraph([{ ...n.text("a"), id: "word" }]), id: "only", classes: ["x"] };
    const site = await siteOf(n.list({ classes: ["y"] }, [paragraph]));
    expect(oneLine(site.main())).toBe(
      '<ul class="y"><li><p id="only" class="x"><span id="word"></span>a</p></li></ul>',
    );
  });

  test("footnotes gather at the end, in the order of their numbers, and link back", async () => {
    const html = await htmlOf("[^b]: Second.\n\n[^a]: First.\n\nOne[^a] two[^b].\n\nLast.");
    expect(html).toMatch(/<p>Last\.<\/p><section class="footnotes".*First\..*Second\./);
    const ids = Array.from(html.matchAll(/ id="(.*?)"/g), ([, id]) => id);
    const targets = Array.from(html.matchAll(/ href="#(.*?)"/g), ([, id]) => id);
    expect(ids).toHaveLength(4);
    expect(targets.sort()).toEqual(ids.sort());
  });
});

describe("links and files", () => {
  test("links are relative, and odd characters in names are encoded", async () => {
    const site = await buildSite({
      "index.md": "# Home",
      "a/b/c.md": "[x](../../index.md) [y](<../50%25 %23d.md#安装>)",
      "a/50% #d.md": "# D\n\n## 安装",
    });
    expect(site.main("a/b/c")).toBe(
      '<p><a href="../../index.html">x</a> <a href="../50%25%20%23d.html#安装">y</a></p>',
    );
  });

  test.for(["javascript:alert(1)", "JaVa&#9;Script:alert(1)", "vbscript:x", "data:text/html,x"])(
    "a link to %s is only text",
    async (url) => {
      const site = await buildSite({ "index.md": `Please [click](${url}).` });
      expect(site.main()).toBe("<p>Please <span>click</span>.</p>");
      expect(site.messages).toContainEqual(
        expect.stringMatching(/^index\.md:1:8: warning: .*\[unsafe-link\]$/),
      );
    },
  );

  test("an image is copied under a name that changes with it, and has its size", async () => {
    const files = {
      "index.md": "![A plot](a/plot.svg) ![](b/plot.svg)",
      "a/plot.svg": SVG,
      "b/plot.svg": `${SVG} `,
    };
    const site = await buildSite(files);
    const [, path = ""] =
      /<img src="(_images\/plot-\w+\.svg)" alt="A plot" width="40" height="30" loading="lazy">/.exec(
        site.main(),
      ) ?? [];
    expect(site.text(path)).toBe(SVG);
    expect(site.files.filter((file) => file.startsWith("_images/"))).toHaveLength(2);
  });

  test.for([`;base64,${btoa(SVG)}`, `;charset=utf-8,${encodeURIComponent(SVG)}`])(
    "a data: image becomes a file (%#)",
    async (data) => {
      const site = await siteOf(n.paragraph(n.image({ url: `data:image/svg+xml${data}` })));
      expect(site.text(/src="(_images\/image-\w+\.svg)"/.exec(site.main())?.[1] ?? "")).toBe(SVG);
    },
  );

  test("downloads keep their names, even equal ones", async () => {
    const site = await buildSite({
      "index.md": "[a](a/data.csv) [b](b/data.csv)",
      "a/data.csv": "1",
      "b/data.csv": "2",
    });
    const paths = Array.from(
      site.main().matchAll(/href="(_downloads\/\w+\/data\.csv)" download/g),
      ([, path]) => path ?? "",
    );
    expect(paths.map(site.text)).toEqual(["1", "2"]);
  });
});

describe("raw text", () => {
  test("only HTML passes", async () => {
    expect((await siteOf(n.raw("html", "<hr class=x>"), n.raw("latex", "\\newpage"))).main()).toBe(
      "<hr class=x>",
    );
  });

  test("its links to source files and its local images are made to work", async () => {
    const site = await buildSite({
      "index.md": "# Home",
      "guide/a.md": `<div><a title="href='b.md'" href='b.md#top'>b</a> <a href=c.html>c</a> <img src="plot.svg"><!-- <img src="plot.svg"> --></div>`,
      "guide/b.md": "# B",
      "guide/plot.svg": SVG,
    });
    const image = site.files.find((file) => file.startsWith("_images/"));
    expect(site.main("guide/a")).toBe(
      `<div><a title="href='b.md'" href="b.html#top">b</a> <a href=c.html>c</a> <img src="../${image}"><!-- <img src="plot.svg"> --></div>`,
    );
  });
});

describe("maths", () => {
  test("fonts ship only if a page has maths, and only such pages link to them", async () => {
    const plain = await buildSite({ "index.md": "It costs $5 or $6." });
    expect(plain.files.join()).not.toMatch(/katex/i);

    const site = await buildSite({ "index.md": "# Home", "a.md": "$x^2$" });
    expect(site.text("index.html")).not.toContain("katex");
    const styles = site.text(/href="(_shedu\/katex\/.*?)"/.exec(site.text("a.html"))?.[1] ?? "");
    const fonts = Array.from(styles.matchAll(/url\((.*?)\)/g), ([, font]) => `_shedu/katex/${font}`);
    expect(fonts.sort()).toEqual(site.files.filter((file) => file.endsWith(".woff2")));
    expect(fonts.length).toBeGreaterThan(10);
  });

  test("macros come from the config, and a page's own stay on that page", async () => {
    const site = await buildSite(
      { "a.md": "$\\gdef\\half{0.5}\\R$ $\\half$", "index.md": "$\\half$" },
      { html: { macros: { "\\R": "\\mathbb{R}" } } },
    );
    expect(site.main("a")).toMatch(/double-struck">R<.*<mn>0\.5<\/mn>/s);
    expect(site.messages).toEqual([expect.stringMatching(/^index\.md:1:1: .*\\half/)]);
  });

  test("a character that KaTeX has no measures for prints nothing", async () => {
    const warn = vi.spyOn(console, "warn");
    const site = await buildSite({ "index.md": "$5€$" });
    expect([site.messages, warn.mock.calls]).toEqual([[], []]);
    warn.mockRestore();
  });

  test("a faulty formula is a warning at its place, and shows its source", async () => {
    const site = await buildSite({ "index.md": "Fine $x$,\nbut $\\frac{<b>$ is not." });
    expect(site.messages).toEqual([
      expect.stringMatching(/^index\.md:2:5: warning: This formula cannot be set: .*\[bad-math\]$/),
    ]);
    expect(site.main()).toContain('<code class="problem">\\frac{&lt;b></code>');
  });
});
