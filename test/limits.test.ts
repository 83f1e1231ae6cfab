import { buildSite } from "shedu/testing";
import { todo } from "shedu/todo";
import { expect, test } from "vitest";
import { BUILDERS } from "./support/builders.js";

const range = (count: number) => Array.from({ length: count }, (_, index) => index);
const aliases = range(12).map(
  (level) => `a${level + 1}: &a${level + 1} [${range(9).map(() => `*a${level}`)}]`,
);

/** Files `0.inc`, `1.inc` and so on, each made from the name of the next. */
const chain = (count: number, text: (next: string) => string) => ({
  ...Object.fromEntries(range(count).map((index) => [`${index}.inc`, text(`${index + 1}.inc`)])),
  [`${count}.inc`]: "x",
});
const substitutions = (count: number, text: (next: string) => string) =>
  `|s0|\n\n${range(count)
    .map((index) => `.. |s${index}| replace:: ${text(`|s${index + 1}|`)}\n`)
    .join("")}`;

test.each<[string, Record<string, string>, RegExp]>([
  ["a huge page", { "bad.md": "x".repeat(33 * 2 ** 20) }, /error: .*larger than 32 MiB/],
  ["deep quotes", { "bad.md": `${">".repeat(50_000)} x` }, /error: .*nest/],
  ["deep directives", { "bad.md": `${":::note\n".repeat(5000)}x` }, /error: .*nest/],
  [
    "a long chain of includes",
    {
      "bad.md": "::include[0.inc]",
      ...chain(200, (next) => `::include[${next}]`),
    },
    /error: .*nested more than/,
  ],
  [
    "includes that double",
    {
      "bad.md": "::include[0.inc]",
      ...chain(40, (next) => `::include[${next}]\n\n`.repeat(2)),
    },
    /error: .*includes or generates more than/,
  ],
  [
    "lists that copy each other",
    { "bad.md": "::::todo\n::todolist\n::::\n".repeat(14) },
    /error: .*content that it lists/,
  ],
  ["YAML aliases that multiply", { "bad.md": `---\na0: &a0 x\n${aliases.join("\n")}\n---` }, /alias/i],
  ["a macro that never ends", { "bad.md": "$\\def\\a{\\a\\a}\\a$" }, /expansions/],
  [
    "deep reStructuredText",
    { "bad.rst": `${"- .. note:: ".repeat(5000)}x` },
    /error: .*nested more than 100/,
  ],
  [
    "reStructuredText includes that double",
    { "bad.rst": ".. include:: 0.inc", ...chain(40, (next) => `.. include:: ${next}\n\n`.repeat(2)) },
    /error: .*includes or generates more than/,
  ],
  [
    "nesting that adds up through includes",
    { "bad.rst": ".. include:: 0.inc", ...chain(100, (next) => `${"- ".repeat(90)}.. include:: ${next}`) },
    /error: .*nested too deeply, counting/,
  ],
  [
    "a large file that is shown many times",
    { "bad.md": "::raw[html]{file=a.txt}\n\n".repeat(500), "a.txt": "x".repeat(2 ** 22) },
    /error: .*includes or generates more than/,
  ],
  [
    "substitutions that double",
    { "bad.rst": `${substitutions(20, (next) => `${next} ${next}`)}.. |s20| replace:: x` },
    /error: .*grows too large/,
  ],
  [
    "a long chain of substitutions",
    { "bad.rst": substitutions(500, (next) => next) },
    /error: .*grows too large/,
  ],
  [
    "a CSV file with one very long row",
    { "bad.md": "::csv-table{file=a.csv}", "a.csv": "a,".repeat(3000) + "b\n".repeat(3000) },
    /error: .*a million cells/,
  ],
  [
    "a table with one very long row",
    { "bad.md": `${"|a".repeat(1001)}\n${"|-".repeat(1001)}\n${"b\n".repeat(1000)}` },
    /error: .*a million cells/,
  ],
  [
    "deep front matter",
    { "bad.md": `---\na: ${"[".repeat(5000)}${"]".repeat(5000)}\n---` },
    /front matter: it is nested too deeply/,
  ],
  ["a name that is too long for its output", { [`${"x".repeat(252)}.md`]: "" }, /error: .*255 bytes/],
  ["a folder with the name of an output file", { "index.html/a.md": "" }, /error: .*"index.html" is a file/],
  ["a deep condition", { "bad.md": `:::only[${"(".repeat(50_000)}]\nx\n:::` }, /error: Bad argument/],
])("%s gets a clear message, and the other pages build", async (_, files, message) => {
  const site = await buildSite({ ...files, "index.md": "Fine" }, { plugins: [todo({ include: true })] });
  expect(site.messages.slice(0, 3).join("\n").slice(0, 100_000)).toMatch(message);
  expect(site.messages.length).toBeLessThan(50);
  expect(site.messages.filter((text) => /plugin-failure|call stack/.test(text))).toEqual([]);
  expect(site.main()).toBe("<p>Fine</p>");
});

test.each(BUILDERS)("the deepest nesting that is allowed works in the %s builder", async (builder) => {
  const site = await buildSite(
    {
      "index.md": `${"> - ".repeat(24)}${"*a **b ".repeat(10)}x${"** c*".repeat(10)}`,
      "lists.rst": `${"- ".repeat(99)}.. include:: 0.inc`,
      ...chain(2, (next) => `${"- ".repeat(99)}.. include:: ${next}`),
    },
    { builder },
  );
  expect(site.messages).toEqual([]);
});

test.each(["rst", "text"])(
  "tables inside tables do not multiply the work of the %s builder",
  async (builder) => {
    const page = range(20).reduce(
      (inner) => `:::list-table\n- - ${inner.replaceAll("\n", "\n    ")}\n:::`,
      "core",
    );
    const site = await buildSite({ "index.md": page }, { builder });
    expect([site.messages, site.text(site.files[0])]).toEqual([[], expect.stringContaining("core")]);
  },
);

test.each(["docx", "markdown", "rst", "text"])("deep HTML is an error in the %s builder", async (builder) => {
  const site = await buildSite({ "index.md": "Fine", "bad.md": `x\n\n${"<div>".repeat(5000)}` }, { builder });
  expect(site.messages).toEqual([expect.stringMatching(/^bad.md:3:1: error: HTML is nested more than 100/)]);
  expect(site.files).not.toEqual([]);
});

test.each(["docx", "html"])("a deep formula gets a warning in the %s builder", async (builder) => {
  const site = await buildSite({ "index.md": `$${"{".repeat(20_000)}${"}".repeat(20_000)}$` }, { builder });
  expect(site.messages).toEqual([expect.stringMatching(/warning: .*nested too deeply/)]);
});

test("a chain of toctrees is cut at 50 levels, with one error, and all its pages are built", async () => {
  const page = (next: number) => `# Page\n\n:::toctree{numbered}\np${next}\n:::`;
  const pages = Object.fromEntries(range(400).map((index) => [`p${index}.md`, page(index + 1)]));
  const site = await buildSite({ ...pages, "index.md": page(0), "p400.md": "# End" });
  expect(site.messages).toEqual([
    expect.stringMatching(/^p49.md:4:1: error: Toctrees are nested more than 50/),
  ]);
  expect(site.main("p400")).toContain("End");
});
