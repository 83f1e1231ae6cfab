import { existsSync } from "node:fs";
import { join } from "node:path";
import { build } from "shedu";
import { expect, test } from "vitest";
import { readPage } from "./conformance/read-page.js";
import { type Files, project, snapshot } from "./support/project.js";

/** Converts a site, and checks that each page still has its words, links and named anchors. */
async function converted(files: Files, pages = ["index"]) {
  const site = project(files);
  const before = snapshot(site.source);
  const { code, stderr } = await site.shedu("convert", ".", "-o", "../new");
  expect(code, stderr).toBe(0);
  expect(snapshot(site.source)).toEqual(before);
  const contents = [];
  for (const source of [site.source, join(site.root, "new")]) {
    const { output, messages } = await build({ source, jobs: 1 });
    contents.push({
      rules: messages.map(({ ruleId }) => ruleId),
      pages: pages.map((page) => {
        const { words, links, anchors } = readPage(output, `${page}.html`);
        return {
          words,
          links,
          anchors: [...anchors.keys()].filter((id) => !/^(id|footnote-.*)\d+$/.test(id)),
        };
      }),
    });
  }
  expect(contents[1]).toEqual(contents[0]);
  return { read: (path: string) => site.read(`../new/${path}`), notes: stderr.split("\n").filter(Boolean) };
}

const RST = `:orphan:

.. _Front door:

Tea -- a guide
==============

.. Not for readers.

See |tea|_, :ref:\`the pot <pot_size>\`, a_b and :kbd:\`[\` [#]_::

   pour(2)

.. |tea| replace:: *the* shop
.. _tea: https://example.org/

.. function:: brew(cups)
              brew(cups, strength)

   :param cups: How many.

   .. versionchanged:: 2.0 Takes \`\`strength\`\`.

.. _pot_size:

Pots
----

====  =========
Size  Holds
====  =========
big   \`\`a | b\`\`
====  =========

.. glossary::

   "Black" tea
      Dark. See :term:\`"Black" tea\`.

.. include:: parts/care.rst

.. [#] Slowly.
`;

test("reStructuredText becomes Markdown in which nothing has been run or expanded", async () => {
  const { read, notes } = await converted({
    "shedu.config.ts": 'export default { exclude: ["parts"] };',
    "index.rst": RST,
    "parts/care.rst": "Care\n----\n\n.. note:: Rinse it.\n",
    "logo.svg": "<svg/>",
  });
  expect(read("index.md")).toMatchInlineSnapshot(`
    "---
    orphan: true
    ---

    ::label[front door]

    # Tea – a guide {anchor=tea-a-guide}

    <!-- Not for readers. -->

    See [*the* shop](https://example.org/), :ref[the pot]{to=pot_size}, a_b and :kbd[\\[] [^1]:

    \`\`\`python
    pour(2)
    \`\`\`

    ::::function[brew(cups)&#10;brew(cups, strength)]
    :::field-list
    param cups
    : How many.
    :::

    :::versionchanged[2.0]
    Takes \`strength\`.
    :::
    ::::

    ::label[pot_size]{anchor=pot-size}

    ## Pots

    | Size | Holds    |
    | ---- | -------- |
    | big  | \`a \\| b\` |

    :::glossary
    "Black" tea
    : Dark. See :term["Black" tea].
    :::

    ::include[parts/care.md.inc]{heading-offset=1}

    [^1]: Slowly.
    "
  `);
  expect(read("parts/care.md.inc")).toBe("# Care\n\n:::note\nRinse it.\n:::\n");
  expect(read("logo.svg")).toBe("<svg/>");
  expect(notes).toEqual([]);
});

test("what has no Markdown form stays in eval-rst with the targets and footnotes that it uses, and is listed", async () => {
  const { read, notes } = await converted({
    "shedu.config.ts": 'export default { rst: { epilog: ".. |release| replace:: 1.2" } };',
    "index.rst":
      "Steps\n=====\n\na. Get |release| from Shop_ [#why]_.\nb. Pour.\n\n.. _shop: https://example.org/\n.. [#why] Why not?\n",
  });
  expect(read("index.md")).toContain(":::eval-rst\n```rst\na. Get |release|");
  expect(notes).toMatchInlineSnapshot(`
    [
      "index.rst:4:1: warning: A list that counts in letters has no Markdown form, and stays in an eval-rst block. [not-converted]",
      "index.rst:4:8: warning: |release| is written out, and no longer follows the config. [not-converted]",
      "index.rst:8:1: warning: A footnote of such a block has no Markdown form, and stays in an eval-rst block. [not-converted]",
    ]
  `);
});

test("a saved file's BOM and line ends make no difference", async () => {
  const { read } = await converted({ "index.rst": "\uFEFFTea\r\n===\r\n\r\n.. tip::\r\n\r\n   Hot.\r\n" });
  expect(read("index.md")).toBe("# Tea\n\n:::tip\nHot.\n:::\n");
});

test("MyST keeps its comments, the markup in cards, and includes from outside the site", async () => {
  const { read, notes } = await converted(
    {
      "shedu.config.ts": 'export default { markdown: { dialect: "myst" } };',
      "../.git/HEAD": "",
      "../NEWS.md": "## Version 1.2\n\n{kbd}`Esc` works.\n",
      "index.md":
        "# Tea\n\n% To do\n\n```{card} Pots\nSee {doc}`news` and [](news.md).\n```\n\n```{toctree}\nnews\n```\n",
      "news.md": "# News\n\n```{include} ../NEWS.md\n```\n",
    },
    ["index", "news"],
  );
  expect(read("index.md")).toBe(
    "# Tea\n\n<!-- To do -->\n\n:::card[Pots]\nSee :doc[news] and :doc[news].\n:::\n\n:::toctree\nnews\n:::\n",
  );
  expect(read("news.md")).toBe("# News\n\n::include[../NEWS.md]{syntax=myst}\n");
  expect(read("shedu.config.ts")).toContain('dialect: "shedu"');
  expect(notes).toHaveLength(1);
});

test("a MkDocs project needs no config of Shedu's first, and its pages take their titles from its navigation", async () => {
  const site = project({
    "../.git/HEAD": "",
    "../mkdocs.yml": "site_name: Tea\nnav:\n  - Start here: index.md\nmarkdown_extensions: [admonition]\n",
    "index.md": '!!! warning "Hot"\n    Mind the *pot*.\n',
  });
  expect((await site.shedu("convert", "-o", "../new")).code).toBe(0);
  expect(site.read("../new/index.md")).toBe("# Start here\n\n:::warning[Hot]\nMind the *pot*.\n:::\n");
  expect(site.read("../new/shedu.config.ts")).toMatch(/title: "Tea".*dialect: "shedu"/s);
  expect(existsSync(site.path("shedu.config.ts"))).toBe(false);
});

test("the pages of a translation are converted too", async () => {
  const { read } = await converted(
    {
      "shedu.config.ts": 'export default { languages: ["en", "fr"] };',
      "index.rst": "Tea\n===\n",
      "fr/index.rst": "Thé\n===\n\n``Chaud``\n",
    },
    ["index", "fr/index"],
  );
  expect(read("fr/index.md")).toBe("# Thé {anchor=the}\n\n`Chaud`\n");
});

test.for([".", "..", "guide", "../full"])("it refuses to write into %s", async (output) => {
  const site = project({ "index.rst": "Tea\n===\n", "../full/mine.md": "Mine" });
  const before = snapshot(site.root);
  expect((await site.shedu("convert", "-o", output)).code).toBe(2);
  expect(snapshot(site.root)).toEqual(before);
});
