import { buildSite, type TestOptions } from "shedu/testing";
import { expect, test } from "vitest";

const CATALOG = "locales/fr/LC_MESSAGES/index.po";
const FRENCH: TestOptions = { language: "fr", gettext: {} };

/** The nth translation is on line 3n - 1. */
const catalog = (translations: Record<string, string>): string =>
  Object.entries(translations)
    .map(([original, text]) => `msgid ${JSON.stringify(original)}\nmsgstr ${JSON.stringify(text)}\n`)
    .join("\n");

async function messagesOf(files: Record<string, string>, options: TestOptions = {}) {
  const site = await buildSite(files, { builder: "gettext", ...options });
  expect(site.messages).toEqual([]);
  return [...site.text("index.pot").matchAll(/^msgid (".+")$/gm)].map(([, text = ""]) => JSON.parse(text));
}

test("a template has the passages of reStructuredText as they were typed, and no code", async () => {
  const page = `Tides
=====

The *sea* rises
"twice"::

   rise()

.. |name| replace:: Tidewater

.. note:: See :doc:\`index\`.

.. image:: https://example.org/a.png
   :alt: A wave

.. toctree::
   :caption: Guide

   Its start <a>
`;
  expect(await messagesOf({ "index.rst": page, "a.rst": "A\n=" })).toEqual([
    "Tides",
    'The *sea* rises "twice"::',
    "See :doc:`index`.",
    "A wave",
    "Its start",
    "Guide",
  ]);
});

test("a template has the passages of Markdown", async () => {
  const page = `# Tides {#top}

> - The *sea*
>   rises.

:::note[Mind]
| Port | Height |
|---|---|
:::

![A wave](https://example.org/a.png)`;
  expect((await messagesOf({ "index.md": page })).sort()).toEqual([
    "A wave",
    "Height",
    "Mind",
    "Port",
    "The *sea* rises.",
    "Tides",
  ]);
});

test.for([
  [undefined, ["guide.pot", "index.pot"]],
  [false, ["guide/a.pot", "guide/b.pot", "index.pot"]],
  ["all", ["all.pot"]],
] as const)("with compact: %s the templates are %j", async ([compact, names]) => {
  const files = { "index.md": "# Home", "guide/a.md": "# Tides", "guide/b.md": "# Ports" };
  expect((await buildSite(files, { builder: "gettext", gettext: { compact } })).files).toEqual(names);
});

test("translated reStructuredText keeps its anchors and the targets of its links", async () => {
  const site = await buildSite(
    {
      "index.rst": "Tides\n=====\n\nSee `the table`_\nand Tides_.\n\n.. _the table: https://example.org/",
      [CATALOG]: catalog({ Tides: "Marées", "See `the table`_ and Tides_.": "Voir `la table`_ et Tides_." }),
    },
    FRENCH,
  );
  expect(site.messages).toEqual([]);
  expect(site.main()).toMatch(
    /id="tides".*Marées.*href="https:\/\/example.org\/"[^>]*>la table.*href="#tides"/s,
  );
});

test("translated Markdown keeps its anchors, and can use the page's definitions and files", async () => {
  const site = await buildSite(
    {
      "index.md": "# Home",
      "guide/a.md":
        "# Tides\n\nSee [it][table].[^1] [Next](b.md)\n\n[table]: https://example.org/\n[^1]: Note",
      "guide/b.md": "# B\n\n[](a.md#tides)",
      "locales/fr/LC_MESSAGES/guide.po": catalog({
        Tides: "Marées",
        "See [it][table].[^1] [Next](b.md)": "Voir [ceci][table].[^1] [Suite](b.md)",
      }),
    },
    FRENCH,
  );
  expect(site.messages).toEqual([]);
  expect(site.main("guide/a")).toMatch(/example.org\/"[^>]*>ceci<\/a>\.<sup.*href="b.html">Suite/s);
  expect(site.main("guide/b")).toMatch(/href="a.html(#tides)?">Marées/);
});

test.for([
  ["index.rst", "Un *mot", "Nothing closes"],
  ["index.rst", "Un :ref:`nulle-part`", "nulle-part"],
  ["index.rst", "Un :reff:`mot`", "Unknown role"],
  ["index.rst", "Un `mot`__", "the original is shown"],
  ["index.md", "Un **mot", "shows as text"],
  ["index.md", "Un [mot](absent.md)", "absent.md"],
] as const)("in %s, the translation %j gets a warning at its line", async ([file, text, words]) => {
  const files = { [file]: "Title\n=====\n\nA word", [CATALOG]: catalog({ Title: "Titre", "A word": text }) };
  const { messages } = await buildSite(files, FRENCH);
  expect(messages).toEqual([expect.stringMatching(`^${CATALOG}:5:1: warning: .*${words}`)]);
});

test("a catalog may be wrapped and saved in any way, and its doubtful entries are not used", async () => {
  const entries = [
    'msgid ""\n"One "\n"two"\nmsgstr ""\n"Un "\n"\\"deux\\""',
    '#, fuzzy\nmsgid "Three"\nmsgstr "Trois"',
    'msgid "Four"\nmsgstr "Quatre',
    '#~ msgid "Five"\n#~ msgstr "Cinq"',
  ];
  const files = {
    "index.md": "One\ntwo\n\nThree\n\nFour\n\nFive",
    [CATALOG]: `\uFEFF${entries.join("\n\n").replaceAll("\n", "\r\n")}`,
  };
  const site = await buildSite(files, FRENCH);
  expect(site.main()).toMatch(/Un .*deux.*Three.*Four.*Five/s);
  expect(site.messages).toEqual([expect.stringMatching(`^${CATALOG}:13:1: .*bad-catalog`)]);
  expect((await buildSite(files, { ...FRENCH, gettext: { fuzzy: true } })).main()).toContain("Trois");
});
