import { spawnSync } from "node:child_process";
import { buildSite, type TestSite } from "shedu/testing";
import { expect, type TestContext, test } from "vitest";
import { BOOK, BOOK_CONFIG, BOOK_WORDS } from "../../../test/support/book.js";
import { findProgram, need } from "../../../test/support/programs.js";
import { project } from "../../../test/support/project.js";

const built = (files: Parameters<typeof buildSite>[0], pdf = {}) =>
  buildSite(files, { ...BOOK_CONFIG, builder: "pdf", pdf });

function read(context: TestContext, site: TestSite, program: string, ...parameters: string[]) {
  const { source } = project({ "a.pdf": site.bytes("tea-book.pdf") });
  const { stdout } = spawnSync(need(context, findProgram(program), program), parameters, {
    cwd: source,
    encoding: "utf8",
  });
  return stdout.replace(/[\u200b\u2060]/g, "");
}

const pagesOf = (context: TestContext, site: TestSite) =>
  read(context, site, "pdftotext", "-layout", "a.pdf", "-").split("\f");

test("a book has a title page, contents, its chapters and an index, and the same bytes each time", async (context) => {
  const site = await built(BOOK, { author: "The makers", paper: "a5" });
  const pages = pagesOf(context, site);
  expect(site.messages).toEqual([]);
  expect(pages[0]).toMatch(/Tea book\s+How to brew\s+The makers/);
  expect(pages[1]).toMatch(/1\s+Brewing[ .]+2\s+1\.1\s+Steeping[ .]+2/);
  for (const words of [...BOOK_WORDS, "Paper.", "ℝ"]) expect(pages.join("")).toContain(words);
  expect(pages.join("").match(/Any pot will do|Screen/g)).toEqual(["Any pot will do"]);
  expect(pages.join("")).toMatch(/Index.*brew\(\).*, \d/s);
  expect(read(context, site, "pdfinfo", "-url", "a.pdf")).toContain("https://tea.example/a");
  expect((await built(BOOK, { author: "The makers", paper: "a5" })).bytes("tea-book.pdf")).toEqual(
    site.bytes("tea-book.pdf"),
  );
});

test("an author's text never becomes Typst code", async (context) => {
  const text = '"); #panic() ] $x$ \\ /* <a> @b';
  const site = await built(
    {
      "index.rst": `\`\`${text}\`\`\n${"=".repeat(50)}\n\n::\n\n   ${text}\n\n:math:\`\\text{"); \\#panic() ]} / a;b\``,
    },
    { author: text },
  );
  expect(site.messages).toEqual([]);
  expect(pagesOf(context, site).join("").split("#panic()").length).toBeGreaterThan(4);
});

test("long code and words stay on the page, and a long table repeats its head", async (context) => {
  const rows = Array.from(
    { length: 70 },
    (_, index) => `| ${index} | \`${"name_".repeat(14)}\` | ${"word ".repeat(9)}|`,
  );
  const site = await built({
    "index.md": `# A\n\n${"x".repeat(300)}\n\n\`\`\`\n${"y".repeat(300)}\n\`\`\`\n\n| Head | B | C |\n|-|-|-|\n${rows.join("\n")}`,
  });
  const edges = [...read(context, site, "pdftotext", "-bbox", "a.pdf", "-").matchAll(/xMax="([\d.]+)"/g)];
  expect(Math.max(...edges.map(([, edge]) => Number(edge)))).toBeLessThan(535);
  expect(pagesOf(context, site).filter((page) => page.includes("Head")).length).toBeGreaterThan(1);
});

test("what cannot be shown gets a warning at its line, and the rest is printed", async (context) => {
  const site = await built({
    "index.md": "# A\n\n$\\nope{x}$\n\n![Torn](a.svg)\n\nThé → 茶",
    "a.svg": "<svg",
  });
  expect(site.messages).toEqual([
    expect.stringMatching(/^index\.md:3:1: warning: This formula cannot be set/),
    expect.stringMatching(/^index\.md:5:1: warning: This image cannot be shown/),
    expect.stringMatching(/^index\.md:7:1: warning: No font of the PDF has 茶\./),
  ]);
  expect(pagesOf(context, site).join("")).toMatch(/\\nope\{x\}.*Torn/s);
});

test("a template replaces functions of the theme, and its faults have their lines", async (context) => {
  const files = {
    "index.md": ":::note\nText\n:::",
    "look.typ": "#let admonition(titles, body, kind: none) = [Mine: #body]",
  };
  expect(pagesOf(context, await built(files, { template: "look.typ" })).join("")).toContain("Mine: Text");
  const faulty = await built({ ...files, "look.typ": "\n#nothing()" }, { template: "look.typ" });
  expect(faulty.messages).toEqual([
    expect.stringMatching(/^look\.typ:2:1: error: .*unknown variable: nothing/),
  ]);
});

test("the deepest nesting that is allowed is printed", async (context) => {
  const site = await built({
    "index.md": `${"> - ".repeat(24)}${"*a **b ".repeat(10)}deep${"** c*".repeat(10)}`,
  });
  expect([site.messages, pagesOf(context, site).join("")]).toEqual([[], expect.stringContaining("deep")]);
});

test("a long book is set in parts, whose pages, numbers, links and bookmarks run on", async (context) => {
  // A comment of Typst's makes the source long, and the book no thicker.
  const long = `\n\n.. raw:: pdf\n\n   /* ${"x".repeat(1_600_000)} */\n\n`;
  const site = await built({
    "index.rst": "Tea\n===\n\n:ref:`late`\n\n.. toctree::\n\n   a\n   c",
    "a.rst": `Leaves\n======\n\n.. index:: leaf${long}.. toctree::\n\n   b`,
    "b.rst": `Green\n=====${long}.. _late:\n\nLate\n----`,
    "c.rst": "Water\n=====",
  });
  const pages = pagesOf(context, site);
  expect(site.messages).toEqual([]);
  expect(pages[1]).toMatch(/1\s+Leaves[ .]+2\s+1\.1\s+Green[ .]+3\s+2\s+Water[ .]+4\s+Index[ .]+5/);
  expect(pages.slice(4).join("")).toMatch(/^\s*Tea book\s+Leaves\s+1\.1\s+Green.*\s3\s+2\s+Water.*leaf, 2/s);
  const xml = read(context, site, "pdftohtml", "-xml", "-stdout", "a.pdf");
  expect(xml).toMatch(
    /<a href="a\.html#5">Late<\/a>.*<item page="4">1 Leaves<\/item>\s*<outline>\s*<item page="5">1\.1 Green/s,
  );
});
