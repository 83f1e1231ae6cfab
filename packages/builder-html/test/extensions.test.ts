import { pathToFileURL } from "node:url";
import type { Element, Root } from "hast";
import {
  definePlugin,
  directive,
  extendHtml,
  type HtmlExtension,
  markup,
  n,
  pageUrl,
  renderHtml,
} from "shedu";
import { buildSite } from "shedu/testing";
import { describe, expect, test } from "vitest";
import { project } from "../../../test/support/project.js";

const HOME = { "index.md": "# Home" };

const extension = (name: string, value: HtmlExtension) => definePlugin({ name, hooks: [extendHtml(value)] });

const fail = () => {
  throw new Error("out of ink");
};

describe("a custom node", () => {
  const card = definePlugin({
    name: "card",
    directives: {
      card: directive({
        body: "markup",
        read: ({ body }) => ({ type: "card", id: "first", label: '"<A>"', children: body }),
      }),
    },
    nodes: { card: { lower: (node) => n.blockquote(node.children) } },
  });
  const files = { "index.md": ":::card\n```js\nnull\n```\n:::" };

  test("is lowered if no plugin writes it", async () => {
    expect((await buildSite(files, { plugins: [card] })).main()).toContain("<blockquote");
  });

  test("can be written as markup, which escapes what is put into it", async () => {
    const cards = extension("cards", {
      nodes: {
        card: (node, { render }) =>
          markup`<section title="${node.label}">${node.label}${render(node.children)}</section>`,
      },
    });
    expect((await buildSite(files, { plugins: [card, cards] })).main()).toBe(
      '<section id="first" title="&quot;&lt;A&gt;&quot;">&quot;&lt;A&gt;&quot;' +
        '<div class="code"><pre><code class="language-js"><span class="n">null</span></code></pre></div></section>',
    );
  });

  test("can be written as hast, which is given its id", async () => {
    const rule: Element = { type: "element", tagName: "hr", properties: {}, children: [] };
    const site = await buildSite(files, {
      plugins: [card, extension("cards", { nodes: { card: () => rule } })],
    });
    expect(site.main()).toBe('<hr id="first">');
    expect(rule.properties).toEqual({});
  });

  test("keeps its text if its handler throws, which is an error that names the plugin", async () => {
    const site = await buildSite(files, { plugins: [card, extension("cards", { nodes: { card: fail } })] });
    expect(site.messages).toEqual([
      'index.md:1:1: error: Plugin "cards" failed in its HTML for "card": out of ink [plugin-failure]',
    ]);
    expect(site.main()).toContain("null");
  });
});

describe("a plugin", () => {
  test("adds styles and scripts, as text or from its own files", async () => {
    const script = pathToFileURL(project({ "card.js": "ready();" }).path("card.js"));
    const site = await buildSite(HOME, {
      plugins: [extension("@me/card", { styles: [".card {}"], scripts: [script] })],
    });
    const linked = site.text("index.html").match(/_shedu\/[\w-]*card-\w+\.\w+/g) ?? [];
    expect(linked.map(site.text)).toEqual([".card {}", "ready();"]);
  });

  test("changes a page's title, head and classes", async () => {
    const plugin = extension("draft", {
      page(page) {
        page.title = `Draft: ${page.title}`;
        page.head.push(markup`<link rel="alternate" href="${page.fileUrl("rss.xml")}">`);
        page.bodyClasses.push("draft");
      },
    });
    const page = (await buildSite({ ...HOME, "a/b.md": "# B" }, { plugins: [plugin] })).text("a/b.html");
    expect(page).toMatch(
      /<title>Draft: B.*<link rel="alternate" href="\.\.\/rss\.xml">\s*<\/head>\s*<body class="draft">/s,
    );
  });

  test("wraps a part of the layout, and the config has the last word", async () => {
    const plugin = extension("wrap", {
      layout: { footer: (page, original) => markup`<b>${page.name}</b>${original}` },
    });
    const site = await buildSite(HOME, {
      plugins: [plugin],
      html: {
        footer: "Fin",
        layout: { footer: (_, original) => [original, "<3"], sidebar: () => undefined },
      },
    });
    expect(site.text("index.html")).toContain('<b>index</b><p class="site-footer">Fin</p>&lt;3');
  });

  test.for<[string, HtmlExtension]>([
    ['the layout part "header"', { layout: { header: fail } }],
    ["its HTML page hook", { page: fail }],
    ["its styles", { styles: [new URL("absent.css", import.meta.url)] }],
  ])("is named if it fails in %s, and the page is still written", async ([task, value]) => {
    const site = await buildSite(HOME, { plugins: [extension("faulty", value)] });
    expect(site.exitCode).toBe(1);
    expect(site.messages.join()).toContain(`error: Plugin "faulty" failed in ${task}: `);
    expect(site.text("index.html")).toContain("site-brand");
  });
});

describe("rehype plugins", () => {
  test("see the content as elements, tokens included, and may warn", async () => {
    const rename = (from: string) => (tree: Root, file: { message(reason: string): void }) => {
      const visit = (node: Root | Element) => {
        if (node.type === "element" && node.tagName === from) node.tagName = "b";
        for (const child of node.children) if (child.type === "element") visit(child);
      };
      visit(tree);
      file.message("Renamed.");
    };
    const site = await buildSite(
      { "index.md": "```js\nnull\n1\n```" },
      { html: { rehypePlugins: [[rename, "span"]] } },
    );
    expect(site.main()).toContain('<b class="n">null</b>\n<b class="n">1</b>');
    expect(site.messages).toContainEqual(
      expect.stringMatching(/^index\.md.* warning: Renamed\. \[rehype\]$/),
    );
  });

  test("that throw are errors, and the content stays", async () => {
    const site = await buildSite(HOME, { html: { rehypePlugins: [() => fail] } });
    expect(site.messages.join()).toContain("error: The config failed in html.rehypePlugins: out of ink");
    expect(site.main()).toContain("Home");
  });
});

describe("renderHtml", () => {
  const feed = definePlugin({
    name: "feed",
    async writeSite(output) {
      const html = await renderHtml(await output.treeOf("blog/post"), output, {
        page: "blog/post",
        absolute: true,
      });
      output.write("feed.html", `${pageUrl(output.settings, "blog/post", "end")}\n${html}`);
    },
  });
  const files = {
    ...HOME,
    "blog/post.md": '[](/index.md) [old](old.html) ![](/plot.svg) $x$ <a href="#top">up</a>',
    "plot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="3"/>',
  };

  test("gives HTML that stands alone, with absolute URLs", async () => {
    const site = await buildSite(files, { plugins: [feed], url: "https://example.org/docs/" });
    const image = site.files.find((file) => file.startsWith("_images/"));
    expect(site.text("feed.html").match(/(?<=https:\/\/example\.org\/docs\/)[^"\n]*/g)).toEqual([
      "blog/post.html#end",
      "index.html",
      "blog/old.html",
      image,
      "blog/post.html#top",
    ]);
    expect(site.text("feed.html")).toContain("<math");
    expect(site.text("feed.html")).not.toContain("katex-html");
  });

  test("says so if the site has no url", async () => {
    expect((await buildSite(files, { plugins: [feed] })).messages.join()).toContain(
      'Set "url" in the config. [missing-url]',
    );
  });
});
