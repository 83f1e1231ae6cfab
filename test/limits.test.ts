import { buildSite } from "shedu/testing";
import { todo } from "shedu/todo";
import { expect, test } from "vitest";
import { BUILDERS } from "./support/builders.js";

const range = (count: number) => Array.from({ length: count }, (_, index) => index);
const aliases = range(12).map(
  (level) => `a${level + 1}: &a${level + 1} [${range(9).map(() => `*a${level}`)}]`,
);

test.each<[string, Record<string, string>, RegExp]>([
  ["a huge page", { "bad.md": "x".repeat(33 * 2 ** 20) }, /error: .*larger than 32 MiB/],
  ["deep quotes", { "bad.md": `${">".repeat(50_000)} x` }, /error: .*nest/],
  ["deep directives", { "bad.md": `${":::note\n".repeat(5000)}x` }, /error: .*nest/],
  [
    "a long chain of includes",
    {
      "bad.md": "::include[0.inc]",
      ...Object.fromEntries(range(200).map((index) => [`${index}.inc`, `::include[${index + 1}.inc]`])),
    },
    /error: .*nested more than/,
  ],
  [
    "includes that double",
    {
      "bad.md": "::include[0.inc]",
      "40.inc": "x",
      ...Object.fromEntries(
        range(40).map((index) => [`${index}.inc`, `::include[${index + 1}.inc]\n\n`.repeat(2)]),
      ),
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
    { "index.md": `${"> - ".repeat(24)}${"*a **b ".repeat(10)}x${"** c*".repeat(10)}` },
    { builder },
  );
  expect(site.messages).toEqual([]);
});

const HOSTILE = '</script><img src=x onerror="alert(1)">&amp;';

test("an author's text stays text in every place of the HTML", async () => {
  const escaped = HOSTILE.replace(/[<>&"]/g, "\\$&");
  const quoted = `'${HOSTILE.replace("&", "&amp;")}'`;
  const text = [
    `---\ntitle: '${HOSTILE}'\ndescription: '${HOSTILE}'\n---`,
    `## ${escaped}`,
    `:::note[${escaped}]{name=${quoted} class=${quoted}}\n![${escaped}](https://example.org/${HOSTILE.replace(/[ ()]/g, "")} "${escaped}")\n:::`,
    `\`\`\`${HOSTILE.replaceAll(" ", "")} title=${quoted}\n${HOSTILE}\n\`\`\``,
    `:::toctree{caption=${quoted}}\n${HOSTILE} <other>\n:::`,
    `::::tabs{group=${quoted}}\n:::tab[${escaped}]\nx\n:::\n::::`,
    `::index[${HOSTILE}]\n\n::py-function[f(${HOSTILE})]\n\n:abbr[a (${HOSTILE})] $\\text{${HOSTILE}}$\n\n::csv-table{file=d.csv}`,
  ];
  const site = await buildSite(
    { "index.md": text.join("\n\n"), "other.md": "", "d.csv": HOSTILE },
    { title: HOSTILE, url: "https://example.org/", html: { footer: HOSTILE } },
  );
  const outsideAttributes = (file: string) => site.text(file).replace(/="[^"]*"/g, "");
  expect(
    site.files.filter(
      (file) => /\.(html|xml)$/.test(file) && /<img[^>]*onerror/.test(outsideAttributes(file)),
    ),
  ).toEqual([]);
  expect(site.text("index.html").match(/alert\(1\)/g)?.length).toBeGreaterThan(12);
});

test.each(BUILDERS)("the output of the %s builder names no path of this machine", async (builder) => {
  const site = await buildSite(
    {
      "index.md": "::include[gone.md]\n\n![](gone.png) $x$ :download[a.txt]\n\n::include[../a.inc]",
      "a.txt": "",
      "../a.inc": "x",
    },
    { builder },
  );
  expect(site.files.filter((file) => /shedu-test-|node_modules/.test(site.text(file)))).toEqual([]);
});
