import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";

test.for([
  ["html", "index.html"],
  ["text", "index.txt"],
  ["markdown", "index.md"],
  ["rst", "index.rst"],
])("in %s, a line break is no space between Chinese or Japanese characters", async ([builder, file]) => {
  const site = await buildSite({ "index.md": "请先\n备份。\n**重要**\nです\nnpm\n한국\n어" }, { builder });
  const text = site.text(file).replace(/<\/?strong>|\\ |\*|<!---->/g, "");
  expect(text).toMatch(/请先备份。重要です\snpm\s한국\s어/);
});

test("a page's own language and direction are marked, in both HTML builders", async () => {
  const files = {
    "index.md": "# Home",
    "he.md": "---\nlanguage: he\n---\n# בית",
    "pt.md": "---\nlang: pt_BR\n---\n# Casa",
  };
  const site = await buildSite(files);
  expect(site.text("index.html")).toContain("<main>");
  expect(site.text("he.html")).toContain('<main lang="he" dir="rtl">');
  expect((await buildSite(files, { language: "ar" })).text("pt.html")).toContain(
    '<main lang="pt-BR" dir="ltr">',
  );
  expect((await buildSite(files, { builder: "singlehtml" })).main()).toContain(
    'id="he" lang="he" dir="rtl">',
  );
});
