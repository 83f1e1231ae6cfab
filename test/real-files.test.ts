import { posix } from "node:path";
import { decodeHTML } from "entities";
import { blog } from "shedu/blog";
import { buildSite } from "shedu/testing";
import { describe, expect, test } from "vitest";
import { BUILDERS } from "./support/builders.js";
import { unpacked } from "./support/outputs.js";
import { FORMS, savedWith } from "./support/saved-forms.js";
import { cellsOf, svg, textsOf, xrefsOf } from "./support/trees.js";

const FILES = {
  "index.md":
    "---\ntitle: Café\n---\n\n:::note[“Déjà”]{#été}\n:ref[été] :doc[other]\n:::\n\n::include[part.inc]\n\n::csv-table{file=data.csv}\n\n:::toctree\nother\nthird\n:::\n",
  "other.md": "# Résumé\n\nA cafézinho, €5.\n",
  "third.rst":
    "Résumé\n======\n\n====  =\nCafé  €\n====  =\n\n.. literalinclude:: other.md\n   :end-before: A\n",
  "part.inc": "## Naïve\n\n- a\n",
  "data.csv": 'Name;Size\n"Zoë; B";1,5\n',
  "spelling_wordlist.txt": "Café\nDéjà\nRésumé\nNaïve\ncafézinho\nété\n",
};

test.each(Object.entries(FORMS))(
  "pages, includes, data and word lists saved %s give the same result",
  async (_, save) => {
    const saved = savedWith(save, FILES);
    const [plain, site] = [await buildSite(FILES), await buildSite(saved)];
    expect([site.messages, site.main(), site.main("other")]).toEqual([[], plain.main(), plain.main("other")]);
    expect([cellsOf(site.tree("third")), textsOf(site.tree("third"), "code").join().trim()]).toEqual([
      [["Café", "€"]],
      "# Résumé",
    ]);
    expect((await buildSite(saved, { builder: "spelling" })).messages).toEqual([]);
  },
);

describe("an encoding that cannot be told", () => {
  test("in UTF-8, a stray byte spoils nothing else and gets a warning at its line", async () => {
    const site = await buildSite({
      "index.md": Buffer.concat([Buffer.from("Café\n\nIt"), Buffer.of(0x92), Buffer.from("s été")]),
    });
    expect(textsOf(site.tree(), "paragraph")).toEqual(["Café", "It’s été"]);
    expect(site.messages).toEqual([
      expect.stringMatching(/^index.md:3:1: warning: This file is UTF-8, but .*\[encoding\]$/),
    ]);
  });

  test("an encoding that does not exist, or cannot be read, is reported at its place", async () => {
    const site = await buildSite({
      "index.rst":
        "A\n\n.. include:: a.inc\n   :encoding: zork\n\n.. include:: a.inc\n   :encoding: iso-2022-jp",
      "a.inc": "B",
    });
    expect(site.messages).toEqual([
      expect.stringMatching(/^index.rst:4:.*"zork".*\[bad-option\]$/),
      expect.stringMatching(/^index.rst:6:1: error: .*"iso-2022-jp".*\[encoding\]$/),
    ]);
  });

  test("another code page gets a warning, and can be named", async () => {
    const data = Buffer.of(0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2);
    expect((await buildSite({ "index.md": "::csv-table{file=d.csv}", "d.csv": data })).messages).toEqual([
      expect.stringMatching(/^d.csv:1:1: warning: This file is not Unicode/),
    ]);
    const named = await buildSite({
      "index.md": "::csv-table{file=d.csv encoding=windows-1251}",
      "d.csv": data,
    });
    expect([cellsOf(named.tree()), named.messages]).toEqual([[["Привет"]], []]);
  });
});

test("a spreadsheet's empty rows and trailing separators are no part of its table", async () => {
  expect(
    cellsOf(
      (await buildSite({ "index.md": "::csv-table{file=d.csv}", "d.csv": "a,b,,\n,,,\n\n1,,,\n" })).tree(),
    ),
  ).toEqual([
    ["a", "b"],
    ["1", ""],
  ]);
});

test("file names may have upper-case suffixes, decomposed accents and odd characters", async () => {
  const odd = "a b&c#d%e'f(g)[h]+?";
  const site = await buildSite({
    "index.md": `[](LOUD.MD) [](été.md) [](${encodeURIComponent(odd).replace(/[()]/g, "\\$&")}.md) ![](été.svg)\n:::toctree\nLOUD\nété\n${odd}\n:::`,
    "LOUD.MD": "# Loud",
    ["été.md".normalize("NFD")]: "# Summer",
    ["été.svg".normalize("NFD")]: svg(1, 1),
    [`${odd}.md`]: "# Odd",
  });
  expect([xrefsOf(site.tree()).slice(0, 3), site.messages]).toEqual([
    ["Loud → LOUD", "Summer → été", `Odd → ${odd}`],
    [],
  ]);
  const targets = Array.from(site.main().matchAll(/(?:href|src)="([^"]+)"/g), ([, url]) =>
    decodeURIComponent(url.replaceAll("&#x27;", "'")),
  );
  expect(site.files).toEqual(expect.arrayContaining(targets));
});

test("a folder and a file in it may spell their accents differently", async () => {
  const site = await buildSite({
    "index.md": "::include[été/é.inc]",
    [`été/${"é".normalize("NFD")}.inc`]: "Found",
  });
  expect([site.main(), site.messages]).toEqual(["<p>Found</p>", []]);
});

test("a download whose name looks like a URL's scheme is a file", async () => {
  const site = await buildSite({ "index.md": ":download[Q: why.txt]", "Q: why.txt": "" });
  expect(site.files).toContainEqual(expect.stringMatching(/^_downloads\/.*Q: why.txt$/));
});

test("switches and numbers in front matter count however they are spelled", async () => {
  const site = await buildSite(
    {
      "index.md": "---\ntitle: Yes\nhidden: no\nsearch: Off\norphan: maybe\n---",
      "a.md": "---\ndraft: yes\n---\nSecret",
      "b.rst": ":draft: True\n\nSecret",
      "c.rst": ":order: 2\n\nText",
    },
    { plugins: [blog()] },
  );
  expect(site.tree().frontMatter).toMatchObject({ title: "Yes", hidden: false, search: false });
  expect(site.tree("c").frontMatter).toEqual({ order: 2 });
  expect(site.files.filter((file) => site.text(file).includes("Secret"))).toEqual([]);
  expect(site.messages).toEqual([expect.stringMatching(/^index.md:1:1: warning: Bad "orphan" .*"maybe"/)]);
});

const ODD_NAMES = [
  "a b",
  "c#d",
  "e%20f",
  "100%",
  "g?h",
  `i'j"k`,
  "Q: why",
  "日本",
  "é".normalize("NFD"),
  "m&n<o>",
  "p(q",
  "__proto__",
];
const urlOf = (name: string) => encodeURIComponent(name).replaceAll("(", "%28");

/** Where each kind of output file keeps its addresses. */
const ADDRESSES: Array<[file: RegExp, address: RegExp]> = [
  [/(?<!404)\.html$/, / (?:href|src)="([^"]+)"/g],
  [/(sitemap|rss|atom)\.xml$/, /(https:\/\/example\.org\/(?:(?!&quot;)[^<"])+)/g],
  [/\.inv$/, / -1 (\S+)/g],
  [/search.*\.js$/, /\\?"url\\?":\\?"([^"\\]+)/g],
  [/\.md$|llms\.txt$/, /\]\((\S+?)(?<!\\)\)/g],
  [/\.rst$/, /(?:<|image:: )([^\s<>]+)(?:>`_|$)/gm],
];

test.each(BUILDERS)(
  "pages, images and downloads with odd names are all reached in the %s builder",
  async (builder) => {
    const files = ODD_NAMES.flatMap((name) => [
      [
        `${name}/${name}.MD`,
        `---\ndate: 2024-01-31\n---\n# A\n\n![a](${urlOf(name)}.SVG) [b](${urlOf(name)}%5C.ZIP) [c](../${urlOf(name)}.RST)`,
      ],
      [`${name}/${name}.SVG`, svg(1, 1)],
      [`${name}/${name}\\.ZIP`, ""],
      [`${name}.RST`, "B\n="],
    ]);
    const links = ODD_NAMES.map((name) => `[](${urlOf(name)}/${urlOf(name)}.MD#a)`);
    const site = await buildSite(
      { ...Object.fromEntries(files), "index.md": links.join("\n") },
      { builder, url: "https://example.org/", plugins: [blog()] },
    );
    expect(site.messages).toEqual([]);

    const reached = unpacked(site).flatMap(([path, text]) => {
      const address = ADDRESSES.find(([file]) => file.test(path))?.[1];
      const base = `https://example.org/${path.endsWith(".js") ? "" : path.split("/").map(urlOf).join("/")}`;
      return Array.from(
        address ? text.matchAll(address) : [],
        ([, url]) => new URL(decodeHTML(url).replace(/\\(.)/g, "$1"), base),
      )
        .filter(({ protocol }) => protocol !== "data:")
        .map(({ pathname }) => decodeURIComponent(pathname.slice(1)));
    });
    expect(reached.filter((path) => !site.files.includes(path))).toEqual([]);
    if (["html", "markdown", "rst"].includes(builder))
      expect(reached.map((path) => posix.parse(path).name)).toEqual(
        expect.arrayContaining(ODD_NAMES.map((name) => name.normalize())),
      );
  },
);
