import { buildSite, type TestOptions } from "shedu/testing";
import { describe, expect, test } from "vitest";
import { project } from "../../../test/support/project.js";
import { buildQuietly, FIXTURE, MANUAL } from "../../../test/support/sites.js";
import { svg } from "../../../test/support/trees.js";

/** Each finding as `path:line:column: word`. */
async function findings(files: string | Record<string, string | Uint8Array>, options: TestOptions = {}) {
  const site = await buildSite(typeof files === "string" ? { "index.md": files } : files, {
    builder: "spelling",
    ...options,
  });
  return site
    .text("output.txt")
    .split("\n")
    .filter(Boolean)
    .map((line) => line.replace(/ \(.*/, ""));
}

const words = async (...parameters: Parameters<typeof findings>) =>
  (await findings(...parameters)).map((line) => line.split(" ").at(-1));

test("a finding has its place and suggestions, on the terminal and in output.txt, and fails the build", async () => {
  const site = await buildSite({ "index.md": "# Title\n\nWe recieve it." }, { builder: "spelling" });
  expect(site.messages).toEqual([
    'index.md:3:4: error: Unknown word "recieve". Did you mean "receive" or "relieve"? [spelling]',
  ]);
  expect([site.text("output.txt"), site.exitCode]).toEqual(["index.md:3:4: recieve (receive, relieve)\n", 1]);
});

test("contractions, possessives, URLs, addresses, code, maths, acronyms and names of things are no findings", async () => {
  const text = [
    "It isn’t the parser's fault, nor the parser’s.",
    "See https://exmaple.org/pth and <https://exmaple.org>, or write to smeone@exmaple.org.",
    "`inlne cde`, `Buffer`s, $\\alfa$, <code>rawcde</code>, <!-- cmment --> and un**believ**able.",
    "HTTPS, APIs, CamelCase, getElementById, utf8, snake_cse, packge.json, --verbse and 中文句子.",
    "```\nblck\n```",
    ":::container[output]\nPrntd\n:::",
  ];
  const site = await buildSite({ "index.md": text.join("\n\n") }, { builder: "spelling" });
  expect([site.messages, site.exitCode, site.text("output.txt")]).toEqual([[], 0, ""]);
});

describe("places are exact", () => {
  test("in headings, emphasis, links, captions, alternative text, cells and raw HTML", async () => {
    const lines = [
      "## A `b` hedaing",
      "",
      "> - Some *emphsis* and \\* [lnik text](https://example.org) then",
      ">   teh &amp; teh well-bulit ![a pictre](i.svg)",
      "",
      '::literalinclude[i.svg]{caption="The lsting"}',
      "",
      "| a | celll |",
      "|---|---|",
      "",
      '<p title="x">In',
      "  <b>htlm</b></p>",
    ];
    const found = await findings({ "index.md": lines.join("\n"), "i.svg": svg(1, 1) });
    expect(found.map((line) => line.split(" ")[1])).toEqual([
      "hedaing",
      "emphsis",
      "lnik",
      "teh",
      "teh",
      "bulit",
      "pictre",
      "lsting",
      "celll",
      "htlm",
    ]);
    for (const finding of found) {
      const [, line, column, word] = finding.split(/: ?/);
      expect(lines[Number(line) - 1].slice(Number(column) - 1)).toMatch(new RegExp(`^${word}`));
    }
  });

  test("through an include, and a title that other pages show is reported once", async () => {
    const files = {
      "index.md": "# Titel\n::include[p.inc]{start-after=START}\n:::toctree\na\n:::",
      "p.inc": "mistak\nSTART\n\nA **bold** wrod",
      "a.md": "# Othr\n:doc[index]",
    };
    expect(await findings(files)).toEqual(["a.md:1:3: Othr", "index.md:1:3: Titel", "p.inc:4:12: wrod"]);
  });
});

describe("words are accepted", () => {
  test("when pasted from the report into the word list", async () => {
    const page = "Shedu’s doctree, a naïve cafe\u0301zinho, O’Reillly and pre-bulit Doctrees.";
    const reported = await words(page);
    expect(reported.length).toBeGreaterThan(4);
    expect(
      await words({ "index.md": page, "spelling_wordlist.txt": `\uFEFF# Ours\r\n${reported.join(" \r\n")}` }),
    ).toEqual([]);
  });

  test("with a capital if listed without, but not the reverse", async () => {
    expect(
      await words("Doctree shedu Shedu's e-tailerz", {
        spelling: { words: ["doctree", "Shedu", "e-tailerz"] },
      }),
    ).toEqual(["shedu"]);
  });

  test("by a directive or role, on that page or in that place alone", async () => {
    const files = {
      "index.md":
        ":::spelling-word-list\nalfa\n:::\nalfa :spelling-word[brvo] brvo :spelling-ignore[chrlie] chrlie",
      "b.md": "alfa",
    };
    expect(await findings(files)).toEqual(["b.md:1:1: alfa", "index.md:4:57: chrlie"]);
  });
});

test("filters can be switched off and added", async () => {
  const spelling = {
    filters: { acronyms: false, identifiers: false },
    ignore: [/^zz/g, (word: string) => word.endsWith("qq")],
  };
  expect(await words("XQZW good_wrod zzap zzip aqq CamlCase", { spelling })).toEqual(["XQZW", "wrod"]);
});

describe("other languages", () => {
  const affixes = "SET ISO8859-1\nSFX S Y 1\nSFX S 0 s .\n";
  const entries = Buffer.from("2\nété/S\nmot/S\n", "latin1");

  test("come from a path, for one page", async () => {
    const files = {
      "index.md": "word été",
      "fr.md": "---\nlanguage: fr-CA\n---\nétés mots word",
      "d/fr.aff": affixes,
      "d/fr.dic": entries,
    };
    expect(await findings(files, { spelling: { dictionaries: { fr: "d/fr.dic" } } })).toEqual([
      "fr.md:4:11: word",
      "index.md:1:6: été",
    ]);
  });

  test("come from an installed package, for the site", async () => {
    const folder = "../node_modules/dictionary-fr";
    const files = {
      "index.md": "étés word",
      [`${folder}/index.js`]: "",
      [`${folder}/index.aff`]: affixes,
      [`${folder}/index.dic`]: entries,
    };
    expect(await words(files, { language: "fr" })).toEqual(["word"]);
  });

  test("that have no dictionary say what to install", async () => {
    const site = await buildSite({ "index.md": "Wort" }, { builder: "spelling", language: "de" });
    expect(site.messages).toEqual([expect.stringContaining("Install dictionary-de from npm")]);
  });
});

test("a mended word leaves the report", async () => {
  const site = project({ "index.md": "A wrod and a tpyo" });
  expect((await site.shedu("build", "-b", "spelling")).code).toBe(1);
  site.write({ "index.md": "A word and a tpyo", "spelling_wordlist.txt": "tpyo" });
  expect((await site.shedu("build", "-b", "spelling")).code).toBe(0);
  expect(site.read("_build/spelling/output.txt")).toBe("");
});

test("it handles every node of the fixture", async () => {
  const { root, shedu } = project();
  const { stderr } = await shedu(
    "build",
    FIXTURE,
    "-b",
    "spelling",
    "-o",
    `${root}/out`,
    "--cache-dir",
    `${root}/cache`,
  );
  expect(new Set(stderr.match(/\[[\w-]+\]$/gm))).toEqual(new Set(["[spelling]"]));
});

test("the manual is spelled right", () => buildQuietly(MANUAL, "spelling"));

test("the names and types in an object's fields are code", async () => {
  const fields = [
    ":param ndarray dtype: A kynd.",
    ":type axs: intp",
    ":raises Oserr: Never.",
    ":rtype: uint",
  ];
  expect(await words({ "index.rst": `.. py:function:: f(dtype)\n\n   ${fields.join("\n   ")}` })).toEqual([
    "kynd",
  ]);
});

test("a dictionary may list words with their stops and hyphens", async () => {
  const files = {
    "tiny.aff": "SET UTF-8\nWORDCHARS .-",
    "tiny.dic": "4\nbzw.\nu.dgl.\nEin-\nObst",
    "index.md": "Ein- (bzw.) Obst, u.dgl. Obst. usw. bzw",
  };
  const spelling = { dictionaries: { de: "tiny.dic" }, filters: { identifiers: false } };
  expect(await words(files, { language: "de", spelling })).toEqual(["usw", "bzw"]);
});

test("the text of substitutions and tooltips is checked, where it was typed", async () => {
  const files = {
    "index.rst":
      "It is |state|, |state| or |far|. :abbr:`PC (persnal)`\n\n.. |state| replace:: *not*\n   avalable",
    "a.md": '[A link](https://example.org "Its tittel")',
  };
  expect(await findings(files, { rst: { prolog: ".. |far| replace:: remoat" } })).toEqual([
    "a.md:1:35: tittel",
    "index.rst:1:27: remoat",
    "index.rst:1:45: persnal",
    "index.rst:4:4: avalable",
  ]);
});
