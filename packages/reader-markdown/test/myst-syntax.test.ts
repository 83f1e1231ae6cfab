import fc from "fast-check";
import remarkGemoji from "remark-gemoji";
import { textOf } from "shedu";
import { buildSite } from "shedu/testing";
import { describe, expect, test } from "vitest";
import { select, textsOf, xrefsOf } from "../../../test/support/trees.js";
import { buildMyst, mystShape, mystTree } from "./myst.js";
import { readerWith } from "./read.js";

describe("directives", () => {
  test("fences of each kind nest, within lists and quotes too", async () => {
    const text =
      "> - ````{note}\n>   a\n>   :::{tip}\n>   ~~~{hint}\n>   ```c\n>   b\n>   ```\n>   ~~~\n>   :::\n>   ````\n>   c";
    expect(await mystShape(text, "colon_fence")).toBe(
      'blockquote(list(listItem(admonition(title("Note") paragraph("a") admonition(title("Tip") ' +
        'admonition(title("Hint") code("b")))) paragraph("c"))))',
    );
  });

  test("the first line is the argument, or else the start of the body", async () => {
    expect(await mystShape("```{note} a *b\nc*\n```\n```{admonition} *T*\nd\n```")).toBe(
      'admonition(title("Note") paragraph("a " emphasis("b\\nc"))) admonition(title(emphasis("T")) paragraph("d"))',
    );
  });

  test.each([
    ':caption: "a: b"\n:linenos:\n:emphasize-lines: 2',
    ":caption: a:\n:   b\n:linenos:\n:emphasize-lines: 2\n",
    "---\n# Why.\ncaption: >\n  a:\n  b\nlinenos: true\nemphasize-lines: 2 # the last\n---",
  ])("options are read from %j", async (options) => {
    const tree = await mystTree(`\`\`\`{code-block} c\n${options}\nx\n  :y: z\n\`\`\``);
    expect(textsOf(tree, "caption")).toEqual([expect.stringMatching(/a: b$/)]);
    expect(select(tree, "code")).toMatchObject([
      { lang: "c", value: "x\n  :y: z", firstLine: 1, emphasizedLines: [2] },
    ]);
  });

  test("messages have true places, however deep, and the text stays", async () => {
    const site = await buildMyst(
      "- ````{note}\n  :clas: a\n\n  ```{tip}\n  a {nope}`b`\n  ```\n  ````\n\n```{nope} c\n--d\n```",
    );
    expect(site.messages).toEqual([
      expect.stringMatching(/^index.md:2:4: .*"clas"/),
      expect.stringMatching(/^index.md:5:12: .*Unknown role "nope"/),
      expect.stringMatching(/^index.md:9:1: .*Unknown directive "nope"/),
    ]);
    expect(textOf(site.tree())).toMatch(/a \{nope\}`b`.*\{nope\} c\n--d/s);
  });

  test("a fence that is never closed is reported", async () => {
    const site = await buildMyst("```{note}\na\n\n# B");
    expect(site.messages).toEqual([expect.stringMatching(/^index.md:1:1: .*never closed/)]);
  });

  test("a body sees the page's link definitions, and the page sees its footnotes", async () => {
    const tree = await mystTree("a[^n]\n```{note}\n[b]\n\n[^n]: Note.\n```\n\n[b]: https://b.example");
    expect(select(tree, "link")).toMatchObject([{ url: "https://b.example" }]);
    expect(select(tree, "footnoteReference")).toMatchObject([{ marker: "1", anchor: "n" }]);
  });

  test("eval-rst shares labels with the page", async () => {
    const tree = await mystTree(
      "(a)=\n# A\n```{eval-rst}\n:ref:`a`\n\n.. _b:\n\n.. rubric:: B\n```\n{ref}`b`",
    );
    expect(xrefsOf(tree)).toEqual(["A → index#a", "B → index#b"]);
  });

  test("an included file is MyST too, and its links start from it", async () => {
    const site = await buildMyst(
      {
        "index.md":
          "# A\n```{include} ../README.md\n:start-after: '<!-- go -->'\n:relative-docs: site/\n:relative-images:\n:heading-offset: 1\n```",
        "../README.md": "no\n<!-- go -->\n# B\n{sub}`c` [](site/other.md)",
        "other.md": "# Other",
      },
      {},
      { allowedFolders: [".."] },
    );
    expect(site.messages).toEqual([]);
    expect(site.main()).toMatch(/<h2.*B.*<sub>c<\/sub> <a href="other.html">Other/s);
  });

  test("a glossary is indented, as in Sphinx", async () => {
    const tree = await mystTree("```{glossary}\nlid\ncap : c\n  On *top*.\n\n  More.\n```\n{term}`cap`");
    expect(textsOf(tree, "definitionTerm")).toEqual(["lid", "cap"]);
    expect(xrefsOf(tree)).toEqual(["cap → index#term-cap"]);
  });

  test("figure-md takes its image and caption from its body", async () => {
    const text = ':::{figure-md} lid\n<img src="https://a.example/a.png" width="20">\n\nThe *lid*\n:::';
    const tree = await mystTree(text, "colon_fence", "html_image");
    expect(select(tree, "figure")).toMatchObject([{ id: "lid" }]);
    expect(select(tree, "image")).toMatchObject([{ width: "20px" }]);
    expect(textsOf(tree, "caption")).toEqual([expect.stringMatching(/The lid$/)]);
  });

  test("docutils' role, rst-class and meta work", async () => {
    const tree = await mystTree(
      "```{role} big(strong)\n```\n```{meta}\n:description: D\n```\n```{rst-class} wide\n```\n{big}`a`",
    );
    expect(select(tree, "paragraph")).toMatchObject([
      { classes: ["wide"], children: [{ type: "strong", classes: ["big"] }] },
    ]);
    expect(tree.frontMatter).toEqual({ description: "D" });
  });

  test("remark plugins see bodies", async () => {
    const site = await buildMyst(
      "```{note}\na :+1:\n```",
      {},
      { markdown: { remarkPlugins: [remarkGemoji] } },
    );
    expect(textsOf(site.tree(), "admonition")).toEqual([expect.stringContaining("a 👍")]);
  });
});

test("roles take their text as typed, and are not looked for in code", async () => {
  expect(await mystShape("{code}``a`*b*`c`` \\{sub}`d` ``{sub}`e` ``")).toBe(
    'paragraph(inlineCode("a`*b*`c") " {sub}" inlineCode("d") " " inlineCode("{sub}`e` "))',
  );
});

test("comments and block breaks show as nothing, unless they are disabled", async () => {
  expect(await mystShape("a\n% b\n+++ c\nd")).toBe('paragraph("a") paragraph("d")');
  const site = await buildMyst("% b", { disableSyntax: ["myst_line_comment"] });
  expect(textOf(site.tree())).toBe("% b");
});

describe("optional syntax", () => {
  const CASES = [
    [
      "deflist",
      "a\n: b\n~ c",
      'definitionList(definitionTerm("a") definitionDescription(paragraph("b")) definitionDescription(paragraph("c")))',
    ],
    [
      "fieldlist",
      ":a *b*: c\n   d\n\n   e\n:f:",
      'definitionList(definitionTerm("a " emphasis("b")) definitionDescription(paragraph("c\\nd") paragraph("e")) definitionTerm("f") definitionDescription())',
    ],
    ["dollarmath", "$ a $\n\n$$b$$", 'paragraph(inlineMath("a")) math("b")'],
    ["amsmath", "\\begin{gather*}\na\n\\end{gather*}", 'math("\\\\begin{gather*}\\na\\n\\\\end{gather*}")'],
    ["colon_fence", "::: a\nb\n:::", 'container(paragraph("b"))'],
    ["strikethrough", "~~a~~", 'paragraph(delete("a"))'],
    ["tasklist", "- [x] a", 'list(listItem(paragraph("a")))'],
    ["linkify", "www.a.example", 'paragraph(link("www.a.example"))'],
    ["replacements", "(c) +-1", 'paragraph("© ±1")'],
    ["attrs_inline", "[*a*]{.b}", 'paragraph(span(emphasis("a")))'],
    ["attrs_block", '{attribution="*A*"}\n> b', 'blockquote(paragraph("b") paragraph("— " emphasis("A")))'],
    ["html_image", 'a <img src="https://a.example/a.png">', 'paragraph("a " image())'],
    [
      "html_admonition",
      '<div class="admonition tip">\n<p class="title">*T*</p>\n*a*\n</div>',
      'admonition(title(emphasis("T")) paragraph(emphasis("a")))',
    ],
  ] as const;

  test.each(CASES)("%s is read only when it is enabled", async (extension, text, expected) => {
    expect(await mystShape(text, extension)).toBe(expected);
    expect(await mystShape(text)).not.toBe(expected);
  });

  test("an equation has its label, and needs no environment to be aligned", async () => {
    const tree = await mystTree("$$\na &= b \\\\\nc &= d\n$$ (sum)\n\n{eq}`sum`", "dollarmath");
    expect(xrefsOf(tree)).toEqual(["(1) → index#equation-sum"]);
  });

  test("attributes go on the block after them and the inline before them", async () => {
    const text =
      "{#a .b}\n{lineno-start=3 % why %}\n```c\nx\n```\n\n{style=lower-alpha}\n1. ![](https://a.example/a.png){w=10 a=left} `c`{.d} e{.f} [g]{h}";
    const tree = await mystTree(text, "attrs_block", "attrs_inline");
    expect(select(tree, "code")).toMatchObject([{ id: "a", classes: ["b"], firstLine: 3 }]);
    expect(select(tree, "list")).toMatchObject([{ style: "lower-alpha" }]);
    expect(select(tree, "image")).toMatchObject([{ width: "10px", align: "left" }]);
    expect(select(tree, "inlineCode")).toMatchObject([{ classes: ["d"] }]);
    expect(textOf(tree)).toContain("e{.f} [g]{h}");
  });

  test("an attribute that does nothing is reported", async () => {
    const site = await buildMyst("{colour=red}\na\n\n{.b}", { enableExtensions: ["attrs_block"] });
    expect(site.messages).toEqual([
      expect.stringMatching(/1:2: .*"colour"/),
      expect.stringMatching(/4:1: .*No block/),
    ]);
  });

  test("quotes and dashes are those of print, but not in code or anchors", async () => {
    const text = '# a--b\n"*c*" -- `--d` {kbd}`--e`';
    expect(textOf(select(await mystTree(text), "paragraph"))).toBe("“c” – --d --e");
    expect(select(await mystTree(text), "heading")).toMatchObject([{ id: "a-b" }]);
    const site = await buildMyst(text, { smartQuotes: false, enableExtensions: ["smartquotes"] });
    expect(textsOf(site.tree(), "paragraph")).toEqual(["“c” -- --d --e"]);
  });
});

describe("substitutions", () => {
  const substitutions = {
    a: "*x*",
    b: { c: ["y"] },
    box: "```{note}\n{{ a }}\n```",
    loop: "{{ loop }}",
    version: 2,
  };
  const build = (text: string) => buildMyst(text, { enableExtensions: ["substitution"], substitutions });

  test("are MyST from the config or the front matter", async () => {
    const site = await build(
      "---\nmyst:\n  substitutions:\n    d: z\n---\n{{ box }}\n\n{{b.c[0]}} {{ d }} {{ env.docname }} {sub-ref}`version` `{{ a }}`",
    );
    expect(site.messages).toEqual([]);
    expect(textsOf(site.tree(), "paragraph")).toEqual(["x", "y z index 2 {{ a }}"]);
    expect(textsOf(site.tree(), "emphasis")).toEqual(["x"]);
  });

  test.each([
    ["a | upper", /Cannot work out/],
    ["versoin", /Did you mean "version"/],
    ["a.constructor", /no substitution/],
    ["b", /not text/],
    ["loop", /refers to itself/],
  ])("%s is reported, and stays", async (expression, message) => {
    const site = await build(`So {{ ${expression} }}`);
    expect(site.messages).toEqual([expect.stringMatching(message)]);
    expect(textOf(site.tree())).toBe(`So {{ ${expression} }}`);
  });
});

describe("the choice of dialect", () => {
  test.each(["dialect: myst", "markdown: { dialect: myst }"])("a page may say %j", async (line) => {
    const site = await buildSite({
      "index.md": `---\n${line}\nmyst: { enable_extensions: [dollarmath] }\n---\n{sub}\`a\` $b$`,
      "other.md": "---\ndialect: mysql\n---\n:sub[c]",
    });
    expect(site.messages).toEqual([]);
    expect(site.main()).toMatch(/<sub>a<\/sub>.*<math/s);
    expect(site.main("other")).toContain("<sub>c</sub>");
  });

  test.each([
    ["markdown: { dialect: mist }", /Did you mean "myst"/],
    ["myst: { heading_anchors: all }", /Bad "heading_anchors"/],
    ["myst: { gfm_only: true }", /has no effect/],
  ])("%j is reported", async (line, message) => {
    expect((await buildMyst(`---\n${line}\n---`)).messages).toEqual([expect.stringMatching(message)]);
  });

  test.each(["```{note}\na\n```", ":::{tip}\na\n:::", "(start)=\n# A", "See {ref}`a`."])(
    "%j gets one warning that names the setting",
    async (text) => {
      const site = await buildSite({ "index.md": `${text}\n\n${text}` });
      expect(site.messages).toEqual([expect.stringMatching(/^index.md:1:.*markdown.dialect to "myst"/)]);
    },
  );

  test("so does Shedu's Markdown in a MyST site, and a colon fence that is not enabled", async () => {
    expect((await buildMyst(":::note\n:ref[a]\n:::")).messages).toEqual([
      expect.stringMatching(/to "shedu"/),
    ]);
    expect((await buildMyst(":::{note}\na\n:::")).messages).toEqual([expect.stringMatching(/"colon_fence"/)]);
  });

  test("MyST that is only shown, or on a page that names its dialect, gets none", async () => {
    const site = await buildSite({
      "index.md": "````md\n```{note}\n(a1)=\n````\n``{ref}`a` `` {x}`b`\n```{r}\n```",
      "other.md": "---\ndialect: shedu\n---\n(start)=",
    });
    expect(site.messages).toEqual([]);
  });
});

test.each(["satteri", "remark"] as const)("%s loses no word of any MyST", async (parser) => {
  const myst = {
    enableExtensions: ["colon_fence", "deflist", "fieldlist", "dollarmath", "attrs_inline"] as never[],
  };
  const read = readerWith({ parser, dialect: "myst", myst });
  const line = fc.tuple(
    fc.constantFrom("", "", "", "  ", "> ", "- ", "    ", "\t", ": ", ":a b: "),
    fc.constantFrom(
      "```{tip}",
      "````{tip} W",
      "```",
      "````",
      ":::{tip}",
      ":::",
      "(a)=",
      "",
      "W",
      "{sub}`W`",
      "[W]{.a}",
      "$$",
      "# W",
    ),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(line, { maxLength: 10 }), async (lines) => {
      let count = 0;
      const text = lines.map((parts) => parts.join("").replace("W", () => `w${count++}x`)).join("\n");
      const ours = await read(text);
      expect(ours.warnings.join()).not.toContain("misplaced");
      const kept = JSON.stringify(ours.tree, (key, value) => (key === "source" ? undefined : value));
      for (let index = 0; index < count; index++) expect(kept).toContain(`w${index}x`);
    }),
    { seed: 1, numRuns: 400 },
  );
});
