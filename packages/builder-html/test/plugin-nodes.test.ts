import { setTimeout } from "node:timers/promises";
import { directive, extendHtml, markup } from "shedu";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";

const holder = (type) => directive({ body: "markup", read: ({ body }) => ({ type, children: body }) });
const directives = { slow: holder("slow"), later: holder("later"), quick: holder("quick") };
const build = (text, extension, config = {}) =>
  buildSite(
    { "index.md": text },
    { plugins: [{ name: "boxes", directives, hooks: [extendHtml(extension)] }], ...config },
  );

test.for(["html", "singlehtml"])(
  "in %s, node functions may be async, within and around others",
  async (builder) => {
    const order = [];
    const site = await build(
      ":::::quick\n::::slow{#a}\n:::later\n```js\nnull\n```\n$x$[^1]\n:::\n::::\n:::::\n\n[^1]: Note\n\n    :::slow\n    Deep\n    :::",
      {
        nodes: {
          quick: (node, { render }) => markup`<nav>${render(node.children)}</nav>`,
          later: (node, { render }) =>
            setTimeout(1).then(() => markup`<aside>${render(node.children)}</aside>`),
          async slow(node, { render }) {
            order.push("start");
            await setTimeout(1);
            order.push("end");
            return markup`<section>${render(node.children)}</section>`;
          },
        },
      },
      { builder },
    );
    expect(site.messages).toEqual([]);
    expect(site.main()).toMatch(
      /<nav><section id="(index--)?a"><aside>.*class="n">null.*katex.*<\/aside><\/section><\/nav>/s,
    );
    expect(site.main()).toMatch(/class="footnotes".*<section><p>Deep/s);
    expect(order).toEqual(["start", "end", "start", "end"]);
  },
);

test("a layout function may be async, and the next still gets plain HTML", async () => {
  const layout = { brand: async () => "Slow", footer: () => Promise.reject(new Error("no")) };
  const html = { layout: { brand: (_, original) => markup`<b>${original}</b>` } };
  const site = await build("", { layout }, { html });
  expect(site.text("index.html")).toContain("<b>Slow</b>");
  expect(site.messages[0]).toContain('Plugin "boxes" failed in the layout part "footer": no');
});

test.for([
  [(node) => markup`<div>${node.children}</div>`, 'a "paragraph" node. Pass it to "render"'],
  [
    (node) => ({ type: "element", tagName: "div", properties: {}, children: node.children }),
    '"paragraph" node',
  ],
  [() => markup`${Promise.resolve("a")}`, 'Is an "await" missing?'],
  [() => Promise.reject(new Error("late")), "late"],
])("HTML that cannot be written is blamed on its plugin, and the text stays (%#)", async ([quick, cause]) => {
  const site = await build(":::quick\nInside\n:::", { nodes: { quick } });
  expect(site.messages).toEqual([expect.stringMatching(/index.md:1:1: error: Plugin "boxes"/)]);
  expect(site.messages[0]).toContain(cause);
  expect(site.main()).toBe("Inside");
});

test.for([
  [markup`<p class='a'>1</p><p>2</p>`, '<p id="x" class="a b" >1</p><p>2</p>'],
  [markup`<p id="x">1</p>`, '<p class="b" id="x">1</p>'],
  [markup`<p id="own">1</p>`, '<span id="x"></span><p class="b" id="own">1</p>'],
  ["text", '<span id="x"></span>text'],
])("a node's id and classes go on the tag that its markup opens with (%#)", async ([html, expected]) => {
  expect((await build(":::quick{#x .b}\n:::", { nodes: { quick: () => html } })).main()).toBe(expected);
});

test("the slips in an extension are named, with their plugin", async () => {
  const site = await build("", { layout: { foter: () => "" }, style: [], scripts: ["run.js"] });
  expect(site.messages).toEqual([
    expect.stringMatching(
      /"boxes".*scripts.0: .*new URL.*"layout.foter". Did you mean "footer".*"style". Did you mean "styles"/,
    ),
  ]);
});
