// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the samples are code
import fc from "fast-check";
import { buildSite } from "shedu/testing";
import { createHighlighter } from "shiki";
import { expect, test } from "vitest";
import { survey } from "../src/character-bits.js";
import { Grammars } from "../src/grammars.js";
import { highlight } from "../src/highlight.js";
import { mayMatch, preconditionOf } from "../src/precondition.js";
import { kindOfColor, theme } from "../src/token-kinds.js";

const SAMPLES = {
  typescript: "export const f = async <T>(a: T[]) => `é😀 ${a.length + 1}` /* x\ny */ + /a+/g.source;",
  python: 'def f(a, b=1):\n    """Text\n    more."""\n    return f"{a!r:>{b}}" + r\'\\d\' # done',
  bash: 'cat <<END | sort\n$HOME is "here"\nEND\nfor x in *.md; do echo "${x%.md}"; done',
  yaml: "a:\n  - b: |\n      text\n  - &c [1, true]\n",
  html: '<style>a { color: red }</style>\n<script>let a = "</b>";</script>',
};

const codeOf = async (info: string, code: string) =>
  (await buildSite({ "index.md": `\`\`\`${info}\n${code}\n\`\`\`` })).main();

test("tokens get short classes and no colours", async () => {
  expect(await codeOf("TS", 'if (a < 1) f("<b>"); // why')).toBe(
    '<div class="code"><pre><code class="language-TS"><span class="k">if</span> (a <span class="k">&lt;</span> <span class="n">1</span>) ' +
      '<span class="f">f</span>(<span class="s">&quot;&lt;b&gt;&quot;</span>); <span class="c">// why</span></code></pre></div>',
  );
});

test.for(["nonsense", "constructor"])("the unknown language %s is plain text", async (language) => {
  expect(await codeOf(language, "if <a>")).toContain(">if &lt;a&gt;</code>");
});

test("a block can have a title, line numbers and stressed lines", async () => {
  expect(await codeOf('text title="<a>.txt" lineno-start=9 {2}', "a\nb")).toBe(
    '<div class="code"><p class="code-title">&lt;a>.txt</p>\n<pre class="numbered" style="counter-reset:line 8;--digits:2">' +
      '<code class="language-text"><span class="line">a</span>\n<span class="line emphasized">b</span></code></pre></div>',
  );
});

test("the command of a session is shell code, though its grammar names that only within a capture", async () => {
  expect((await highlight('$ echo "a b"\n"out"', "console"))?.flat().slice(-2)).toEqual([
    ['"a b"', "s"],
    ['"out"'],
  ]);
});

test("a very long line stays plain, and those after it do not", async () => {
  const long = `x = [${"1, ".repeat(400)}]`;
  expect(await highlight(`${long}\nNone`, "python")).toEqual([[[long]], [["None", "n"]]]);
});

test("code inside Markdown is highlighted, whatever was loaded before", async () => {
  const code = "```rust\nfn main() {}\n```\n\n{.python}\n``` {.js}\nlet a;\n```";
  const tokensAfter = async (...languages: string[]) => {
    const grammars = new Grammars();
    for (const language of languages) (await grammars.for("a", language))?.rules.tokenizeLine("a", null);
    const grammar = await grammars.for(code, "md");
    let stack = null;
    return code.split("\n").map((line) => {
      const result = grammar?.rules.tokenizeLine(line, stack);
      stack = result?.ruleStack;
      return result?.tokens;
    });
  };
  expect(await tokensAfter("markdown", "js", "vue")).toEqual(await tokensAfter());
  expect((await highlight(code, "md"))?.[1]?.[0]).toEqual(["fn", "k"]);
});

test("each character gets the kind that shiki itself gives it, in whole and in broken code", async () => {
  const themes = [
    {
      name: "kinds",
      settings: theme.settings.map((rule) => ({
        ...rule,
        scope: "scope" in rule ? rule.scope.split(", ") : undefined,
      })),
    },
  ];
  const shiki = await createHighlighter({ langs: Object.keys(SAMPLES), themes });
  const compare = async (lang: keyof typeof SAMPLES, code: string) => {
    const expected = shiki
      .codeToTokensBase(code, { lang, theme: "kinds", tokenizeTimeLimit: 0 })
      .map((line) =>
        line.flatMap(({ content, color }) => Array.from(content, (letter) => letter + kindOfColor(color))),
      );
    const lines = await highlight(code, lang);
    expect(
      lines?.map((line) => line.flatMap(([text, kind = ""]) => Array.from(text, (letter) => letter + kind))),
    ).toEqual(expected);
  };
  for (const [lang, code] of Object.entries(SAMPLES) as Array<[keyof typeof SAMPLES, string]>) {
    await compare(lang, code);
    const pieces = fc.shuffledSubarray(code.split(/(?= )/), { minLength: 1 });
    await fc.assert(
      fc.asyncProperty(pieces, (some) => compare(lang, some.join(""))),
      { seed: 1, numRuns: 30 },
    );
  }
});

test.for([
  ["\\b(import|export)\\s+(?=\\{)", "export {", true],
  ["\\b(import|export)\\s+(?=\\{)", "export x", false],
  ["(?<=\\.)ab?c+", ".ac", true],
  ["(?<=\\.)ab?c+", "ac", false],
  ["(?<!x)a|\\d", "7", true],
  ["[^a]|[b-d]", "c", true],
  ["\\p{upper}[\\d_]", "A_", true],
  ["\\p{upper}[\\d_]", "a_", false],
  ["[[:upper:]][0-9]", "É1", true],
  ["[[:upper:]][0-9]", "AB", false],
  ["(?i)select", "SELECT", true],
  ["(?x) a  b # c", "ab", true],
] as const)("whether %s may match in %s is told without a search", ([pattern, line, expected]) => {
  expect(mayMatch(preconditionOf(pattern), survey(line), 0)).toBe(expected);
});

test("only a look-behind can be satisfied by what the search has passed", () => {
  const after = (pattern: string) => mayMatch(preconditionOf(pattern), survey("if.x"), 3);
  expect([after("if"), after("\\.x"), after("(?<=if\\.)x")]).toEqual([false, false, true]);
});
