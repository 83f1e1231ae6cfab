import { directive, n } from "shedu";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";

const PAGES = {
  "index.rst": `
Home
====

.. grid:: 1 1 2 3
   :gutter: 2

   .. grid-item-card:: :octicon:\`rocket\` Start *here*
      :link: start
      :link-type: doc
      :columns: 6

      Above
      ^^^
      Within |word|
      +++
      Below

   .. card::
      :link: first
      :link-type: ref

      Untitled

.. dropdown:: More
   :color: info
   :name: more

   Folded :bdg-primary:\`new;Since today\` :bdg-ref-info-line:\`step <first>\`

.. button-ref:: first
   :color: primary

.. button-link:: https://example.org

   Go *on*

See :ref:\`more\`.

.. |word| replace:: it
`,
  "start.md": "# Starting\n\n## First step {#first}",
};

test("cards, grids, dropdowns, badges and buttons have sphinx-design's classes, and their links are resolved", async () => {
  const site = await buildSite(PAGES);
  expect(site.messages).toEqual([]);
  for (const part of [
    /class="sd-row sd-row-cols-xs-1 sd-row-cols-sm-1 sd-row-cols-md-2 sd-row-cols-lg-3 sd-g-2"><div class="sd-col sd-col-6">/,
    /sd-card-header"><p>Above.*<a href="start.html" class="sd-stretched-link"><svg[^>]*aria-hidden.*Start <em>here.*Within it.*sd-card-footer"><p>Below/,
    /<div class="sd-col"><div class="sd-card sd-card-hover">.*Untitled.*href="start.html#first"[^>]*>First step/,
    /<summary class="[^"]*sd-bg-info[^>]*>More/,
    /<span title="Since today" class="sd-badge sd-bg-primary sd-bg-text-primary">new</,
    /href="start.html#first" class="sd-badge sd-outline-info sd-text-info">step</,
    /class="sd-btn sd-btn-primary">First step<.*class="sd-btn">Go <em>on.*See <a href="#more">More/,
  ])
    expect(site.main().replaceAll("\n", "")).toMatch(part);
});

test.for(["html", "singlehtml"])(
  "in %s, only a page with such blocks loads their styles",
  async (builder) => {
    const site = await buildSite(PAGES, { builder });
    const [sheet = ""] = /_shedu\/design-\w+\.css/.exec(site.text("index.html")) ?? [];
    expect(site.text(sheet)).toContain(".sd-row-cols-md-2");
    if (builder === "html") expect(site.text("start.html")).not.toContain(sheet);
    expect((await buildSite({ "index.md": "# Plain" }, { builder })).files).not.toContain(sheet);
  },
);

test("other builders keep the text and the links, and drop the icons", async () => {
  const markdown = await buildSite(PAGES, { builder: "markdown" });
  expect(markdown.text("index.md")).toMatch(
    /Above.*\[ ?Start \*here\*\]\(start.md\).*Within it.*Below.*\[First step\]/s,
  );
  for (const builder of ["text", "rst", "docx"]) {
    const site = await buildSite(PAGES, { builder });
    expect([site.messages, site.files.filter((name) => name.endsWith(".svg"))]).toEqual([[], []]);
  }
});

test("a card's parts keep their places, and a fence within it is not split", async () => {
  const site = await buildSite({
    "index.md": ":::card{link=gone link-type=doc}\n```\n+++\n```\n+++\n:ref[lost]\n:::",
  });
  expect(site.main()).toMatch(/sd-card-body.*\+\+\+.*sd-card-footer/s);
  expect(site.messages).toEqual([
    expect.stringMatching(/^index.md:1:1:.*"gone"/),
    expect.stringMatching(/^index.md:6:1:.*"lost"/),
  ]);
});

test("an icon of another set gets a like Octicon or keeps its classes, and slips are reported", async () => {
  const site = await buildSite({
    "index.md":
      ":fab[github] :fas[skull;big] :material-regular[settings;2em] :octicon[roket]\n\n:::grid[13]\nA\n:::",
  });
  expect(site.main()).toMatch(/^<p><svg.*<span class="fas fa-skull big".*<svg[^>]*height:2em.*roket/);
  expect(site.messages).toEqual([
    expect.stringContaining('Did you mean "rocket"'),
    expect.stringContaining("1 to 12"),
  ]);
});

test("a plugin's own card wins, and the other blocks stay", async () => {
  const card = directive({ read: () => n.paragraph("Mine") });
  const files = { "index.md": "::card\n\n::grid-item-card[Theirs]" };
  expect((await buildSite(files, { plugins: [{ name: "own", directives: { card } }] })).main()).toMatch(
    /^<p>Mine<\/p>.*sd-card-title">Theirs/s,
  );
});

/** Each set of tabs, as its group and its tabs' titles. */
async function setsIn(text: string) {
  const site = await buildSite({ "index.rst": text });
  expect(site.messages).toEqual([]);
  return site
    .main()
    .split('<div class="tabs"')
    .slice(1)
    .map((set) =>
      [...set.matchAll(/(?:^ data-group="|<p class="title">)([^"<]*)/g)].map(([, text]) => text).join("|"),
    );
}

test("tabs that follow each other are a set, until other text or new-set", async () => {
  const tab = (title: string, options = "") => `.. tab:: ${title}\n${options}\n   Text\n\n`;
  const text = `${tab("A")}${tab("B")}${tab("C", "   :new-set:\n")}Between\n\n${tab("D")}`;
  expect(await setsIn(text)).toEqual(["tab|A|B", "tab|C", "tab|D"]);
});

test("the tabs of sphinx-design and sphinx-tabs are named and grouped as there", async () => {
  const text = `
.. tab-set::
   :sync-group: system

   .. tab-item:: One

      1

   .. _second:

   .. tab-item:: Two
      :selected:

      2

.. tab-set-code::

   .. code-block:: js

      1

.. tabs::

   .. code-tab:: py

      1

   .. code-tab:: c Plain C

      1
`;
  expect(await setsIn(text)).toEqual(["system|One|Two", "code|JavaScript", "group-tab|Python|Plain C"]);
});
