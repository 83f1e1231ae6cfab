import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { outlineOf, textsOf } from "../../../test/support/trees.js";

test.each([
  ["sv", "p10 öra zon Ost p2", "Ost p2 p10 zon öra", "O P Z Ö"],
  ["de", "zon öra Ost", "öra Ost zon", "O Z"],
  ["cs", "chata ibis hora cena", "cena hora chata ibis", "C H Ch I"],
  ["tr", "iz ırmak", "ırmak iz", "I İ"],
  ["en", "zoo élan Straße _x strasse2", "_x élan Straße strasse2 zoo", "Symbols E S Z"],
  ["en", "get_all() get() getter()", "get() get_all() getter()", "G"],
  ["ko", "나 가", "가 나", "ᄀ ᄂ"],
  ["xx-a", "b a", "a b", "A B"],
])("in %s, glossaries and the index follow the alphabet", async (language, typed, sorted, letters) => {
  const entries = typed.split(" ").map((term) => `${term}\n: x`);
  const site = await buildSite(
    { "index.md": `:::glossary{sorted}\n${entries.join("\n\n")}\n:::` },
    { language },
  );
  expect(textsOf(site.tree(), "definitionTerm").join(" ")).toBe(sorted);
  expect(textsOf(site.tree("genindex"), "listItem").join(" ")).toBe(sorted);
  expect(textsOf(site.tree("genindex"), "heading").slice(1).join(" ")).toBe(letters);
});

test("pages sort by the alphabet too, from folders and from patterns", async () => {
  const pages = { "öra.md": "", "zon.md": "", "ost.md": "" };
  for (const home of [{}, { "index.md": ":::toctree\n*\n:::" }]) {
    const site = await buildSite({ ...pages, ...home }, { language: "sv" });
    expect(outlineOf(site.tree())).toEqual(["ost", "zon", "öra"]);
  }
});
