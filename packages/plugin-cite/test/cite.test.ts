import { cite } from "shedu/cite";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { project } from "../../../test/support/project.js";
import { rebuild } from "../../../test/support/rebuilds.js";

const WORKS = String.raw`
% A comment, with an address: a@b.example
@string{jt = "Journal of " # {Tea}}
@article{Leaf84,
  author = {M{\"u}ller, J{\'e}r{\^o}me and Ada van der Pot},
  title = {On {TEA} \& $x^2$ --- a {\em study}},
  journal = jt, volume = 3, number = {2}, pages = {1--9}, year = 1984, doi = {10.1/a\_b},
}
@book(cup, author = "{Tea and Co.}", title = "Cups", publisher = {Kettle}, year = {2001})
@misc{many, author = {A One and B Two and C Three}, title = {Unread}, year = 2020}
`;

const words = (html: string) =>
  html
    .replace(/<span class="katex">.*?<\/span><\/span><\/span><\/span><\/span>(<\/span>)*/g, "F")
    .replace(/<[^>]*>/g, "")
    .replace(/&amp;|&#x26;/g, "&")
    .replace(/\s+/g, " ")
    .trim();

const built = (files: Record<string, string>, options = {}) =>
  buildSite({ "works.bib": WORKS, ...files }, { plugins: [cite({ files: ["works.bib"], ...options })] });

test("citations link to the site's bibliography, which links back to each", async () => {
  const site = await built({
    "index.rst": "Home\n====\n\n:cite:p:`leaf84,cup`",
    "a.md": "# A\n\n:cite-t[Leaf84]",
    "works.rst": "Works\n=====\n\n.. bibliography::",
  });
  expect(site.messages).toEqual([]);
  expect([words(site.main()), words(site.main("a"))]).toEqual([
    "Home [MvdP84, TaC01]",
    "A Müller and van der Pot [MvdP84]",
  ]);
  expect(words(site.main("works"))).toBe(
    "Works [MvdP84] Jérôme Müller and Ada van der Pot. On TEA & F — a study. Journal of Tea, 3(2):1–9, 1984. https://doi.org/10.1/a_b ↑ 1, 2 [TaC01] Tea and Co. Cups. Kettle, 2001. ↑ 1",
  );
  expect(site.main("a")).toMatch(/id="cite-1".*href="works\.html#work-1-Leaf84"/s);
  expect(site.main("works")).toMatch(/id="work-1-Leaf84".*href="a\.html#cite-1"/s);
});

test.for([
  ["unsrt", "[see 1, page 3, 2] One et al. [3]"],
  ["plain", "[see 3, page 3, 1] One et al. [2]"],
  ["author-year", "(see Tea and Co., 2001, page 3; Müller and van der Pot, 1984) One et al. (2020)"],
])("the style %s", async ([style, shown]) => {
  const site = await built(
    { "index.rst": ":cite:`{see}cup{page 3},Leaf84` :cite:t:`many`\n\n.. bibliography::" },
    { style },
  );
  expect(words(site.main())).toContain(shown);
});

test("a page may list its own works, from CSL JSON too", async () => {
  const items = [
    {
      id: "pot",
      title: "Pots",
      author: [{ family: "Brew", given: "B." }],
      issued: { "date-parts": [[1999]] },
    },
  ];
  const site = await built(
    {
      "more.json": JSON.stringify(items),
      "index.md": ":cite[pot]\n\n::bibliography{local}",
      "a.rst": ":footcite:`cup`\n\n.. footbibliography::",
    },
    { files: ["works.bib", "more.json"] },
  );
  expect(site.messages).toEqual([]);
  expect(words(site.main())).toMatch(/\[Bre99\] \[Bre99\] B\. Brew\. Pots\. 1999\. ↑ 1$/);
  expect(words(site.main("a"))).toMatch(/\[1\] \[1\] Tea and Co\. Cups/);
});

test("an unknown key gets the nearest, and a malformed entry its line", async () => {
  const site = await built({
    "works.bib": `@book{torn,\n  title = {Open\n\n@book{bare, title = nothing}\n${WORKS}@misc{CUP, title = {Again}}`,
    "index.md": ":cite[Laef84] :cite[cup]\n\n::bibliography",
  });
  expect(site.messages).toEqual([
    expect.stringMatching(/^index\.md:1:1: warning: There is no entry "laef84"\. Did you mean "Leaf84"\?/),
    expect.stringMatching(/^works\.bib:1:1: warning: The entry "torn" is left out: a value has no closing }/),
    expect.stringMatching(/^works\.bib:4:1: warning: .*no @string defines "nothing"/),
    expect.stringMatching(/^works\.bib:15:1: warning: The key "CUP" is taken/),
  ]);
  expect(words(site.main())).toContain("[laef84] [TaC01]");
});

test("rebuilds equal clean builds, as citations and entries change", async () => {
  const site = project({
    "shedu.config.ts":
      'import { cite } from "shedu/cite";\nexport default { plugins: [cite({ files: ["works.bib"], style: "unsrt" })] };',
    "works.bib": WORKS,
    "index.md": "::bibliography",
    "a.md": "None",
    "b.md": ":cite[cup]",
  });
  await rebuild(site);
  await rebuild(site, { "a.md": ":cite[many]" });
  expect(site.page("b")).toMatch(/work-1-cup">2</);
  await rebuild(site, { "works.bib": `\ufeff${WORKS.replace("Cups", "Mugs").replaceAll("\n", "\r\n")}` });
  expect(site.page("index")).toContain("Mugs");
});
