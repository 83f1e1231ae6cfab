import { buildSite } from "shedu/testing";
import { describe, expect, test } from "vitest";
import { cellsOf, svg, textsOf, xrefsOf } from "./support/trees.js";

const WINDOWS_1252: Record<string, string> = { "“": "\x93", "”": "\x94", "€": "\x80" };
const utf16 = (text: string) => Buffer.from(text, "utf16le");

const FORMS: Record<string, (text: string) => string | Uint8Array> = {
  "with a byte-order mark": (text) => `\uFEFF${text}`,
  "as UTF-16": (text) => utf16(`\uFEFF${text}`),
  "as UTF-16 with no mark": utf16,
  "as big-endian UTF-16": (text) => utf16(`\uFEFF${text}`).swap16(),
  "as Windows-1252": (text) =>
    Buffer.from(
      text.replace(/[“”€]/g, (sign) => WINDOWS_1252[sign]),
      "latin1",
    ),
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "with decomposed accents": (text) => text.normalize("NFD"),
  "with a trailing space": (text) => text.replaceAll("\n", " \n"),
};

const FILES = {
  "index.md":
    "---\ntitle: Café\n---\n\n:::note[“Déjà”]{#été}\n:ref[été] :doc[other]\n:::\n\n::include[part.inc]\n\n::csv-table{file=data.csv}\n\n:::toctree\nother\n:::\n",
  "other.md": "# Résumé\n\nA cafézinho, €5.\n",
  "part.inc": "## Naïve\n\n- a\n",
  "data.csv": 'Name;Size\n"Zoë; B";1,5\n',
  "spelling_wordlist.txt": "Café\nDéjà\nRésumé\nNaïve\ncafézinho\nété\n",
};

test.each(Object.entries(FORMS))(
  "pages, includes, data and word lists saved %s give the same result",
  async (_, save) => {
    const saved = Object.fromEntries(Object.entries(FILES).map(([path, text]) => [path, save(text)]));
    const [plain, site] = [await buildSite(FILES), await buildSite(saved)];
    expect([site.messages, site.main(), site.main("other")]).toEqual([[], plain.main(), plain.main("other")]);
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
