import type { Config } from "shedu";

type Markdown = NonNullable<Config["markdown"]>;

interface Sample {
  /** With all optional syntax on. */
  markdown: Markdown;
  /** Markup that shows what stands for its `§`. A `¶` stands for blocks, and the lines of those are indented as it is. */
  pieces: string[];
}

const COMMON = [
  ...["§", "*§*", "[§](other.md)", "`§`", "## §", "## § {#a}", "- ¶", "1. ¶", "> ¶", "```js\n§\n```"],
  ...[
    "| a |\n| - |\n| § |",
    "§ $x$",
    "§\n\n$$\nx\n$$",
    "§[^a]\n\n[^a]: b",
    "<div>\n\n¶\n\n</div>",
    "<b>§</b>",
  ],
];

const OF_THE_WEB = [
  ...["§ :tada:", "::: tip §\n¶\n:::", ":::details\n¶\n:::", "<Own a='b'>\n¶\n</Own>", "a <Own>§</Own>"],
  ...["<Own />\n\n§", '<Badge text="§" />', "<section>¶</section>"],
];

export const DIALECTS = {
  myst: {
    markdown: {
      dialect: "myst",
      myst: {
        enableExtensions: [
          ...(["amsmath", "attrs_block", "attrs_inline", "colon_fence", "deflist", "dollarmath"] as const),
          ...([
            "fieldlist",
            "html_admonition",
            "html_image",
            "replacements",
            "substitution",
            "tasklist",
          ] as const),
        ],
        headingAnchors: 3,
        substitutions: { name: "*value*" },
      },
    },
    pieces: [
      ...COMMON,
      ...[
        "````{note} §\n:class: a\n\n¶\n````",
        "::::{admonition} §\n---\nclass: a\n---\n¶\n::::",
        "::: a\n¶\n:::",
      ],
      ...[
        "{sub}`§`",
        "{ref}`§ <a>`",
        "(a)=\n§",
        "% a\n§",
        "+++\n§",
        "§ {{ name }}",
        "{{ name }}\n\n§",
        "[§]{.a}",
      ],
      ...[
        "{.a #b}\n§",
        "![a](a.svg){w=1} §",
        ":§: a\n  ¶",
        "a\n: ¶",
        "```{glossary}\na\n  §\n```",
        "[§](#a)",
      ],
      ...['<div class="admonition">\n<p class="title">§</p>\n§\n</div>', '<img src="a.svg" alt="a"> §'],
      ...["\\begin{align}\nx\n\\end{align}\n\n§", "$$ x $$ (a)\n\n§", "```{include} part.txt\n```\n§"],
    ],
  },
  mkdocs: {
    markdown: {
      dialect: "mkdocs",
      mkdocs: {
        extensions: [
          ...(["arithmatex", "attr_list", "autorefs", "caret", "def_list", "emoji", "inlinehilite"] as const),
          ...(["keys", "mark", "nl2br", "smartsymbols", "smarty", "snippets", "tilde"] as const),
        ],
        repository: "https://example.org/a/b",
        tabAnchors: "section",
      },
    },
    pieces: [
      ...COMMON,
      ...[
        '!!! note "§"\n    ¶',
        "???+ tip\n\n    ¶",
        '=== "§"\n    ¶',
        "//// tab | §\n    new: true\n\n¶\n////",
      ],
      ...[
        "a\n\n/// caption\n§\n///",
        "<div markdown>\n¶\n</div>",
        '<p markdown="span">§</p>',
        "<span>\n§\n</span>",
      ],
      ...[
        "==§==",
        "^^§^^",
        "a^§^",
        "a~§~",
        "++ctrl+a++ §",
        ":smile: :material-check:{ .a } §",
        "#1 @a a/b#2 §",
      ],
      ...[
        "[§][a.b]",
        "[§](other.md){ .md-button }",
        "§\n{: #a }",
        "*[HTML]: a\n\nHTML §",
        "[TOC]\n\n§",
        "##§",
      ],
      ...[
        "\\(x\\) §",
        "\\[\nx\n\\]\n\n§",
        "`#!py §`",
        '--8<-- "part.txt:a"\n\n§',
        "--8<--\npart.txt\n--8<--\n\n§",
      ],
      ...['```py hl_lines="1"\n§ # (1)!\n--8<-- "part.txt"\n```\n\n1. §', "§\n[a]: other.md", "a\n: ¶"],
    ],
  },
  mdbook: {
    markdown: { dialect: "mdbook", mdbook: { math: "dollars" } },
    pieces: [
      ...COMMON,
      ...[
        "{{#include part.txt:1}}\n\n§",
        "§ {{#include part.txt:a}}",
        "{{#title a}}\n\n§",
        "\\{{#include §}}",
      ],
      ...["```rust\n# a\n§\n{{#rustdoc_include part.txt:a}}\n```", "\\\\(x\\\\) §", "\\\\[ x \\\\]\n\n§"],
      ...['<Listing caption="§">\n\n¶\n\n</Listing>', '<div class="warning">\n\n¶\n\n</div>'],
    ],
  },
  vitepress: {
    markdown: { dialect: "vitepress", vitepress: { math: true } },
    pieces: [
      ...COMMON,
      ...OF_THE_WEB,
      ...[
        ":::: code-group\n```js [§]\n§ // [!code ++:2]\n```\n::::",
        ":::: tabs\n== §\n¶\n::::",
        "> [!TIP] §\n> §",
      ],
      ...["<<< @/part.txt#a{1} [a]\n\n§", "<!--@include: ./part.txt{1,2}-->\n\n§", "[[toc]]\n\n§", "§{.a}"],
      ...[
        "{{ '§' }}",
        "{{ § }}",
        "<span v-pre>{{ § }}</span>",
        '<a :href="a">§</a>',
        "```ts twoslash\n// ---cut---\n§\n```",
      ],
      ...[
        "<script setup>\nconst a = [1]\n</script>\n\n§",
        "<ClientOnly>\n<template #a>\n¶\n</template>\n</ClientOnly>",
      ],
    ],
  },
  mdx: {
    markdown: { dialect: "mdx", mdx: { math: true } },
    pieces: [
      ...COMMON,
      ...OF_THE_WEB,
      ...[
        '<Tabs>\n<TabItem label="§">\n¶\n</TabItem>\n</Tabs>',
        '<Card title="§" icon="star">\n  ¶\n</Card>',
        "    §",
      ],
      ...[
        'import A from "./other.md";\n\n§',
        "export const a = { b: 1 };\n\n§",
        "{/* a */}\n\n§",
        "§ {/* a */}",
      ],
      ...["{'§'}", "{§}", "{\n§\n}", '<Link to="other.md">§</Link>', "<CodeBlock>{`§`}</CodeBlock>"],
      ...[
        "<Details>\n<summary>§</summary>\n\n¶\n</Details>",
        "<FileTree>\n- § a\n</FileTree>",
        '<a className="a" style={{ top: 0 }}>§</a>',
      ],
      ...["````mdx-code-block\n¶\n````", '```diff lang="js" ins={1} "a"\n+§\n// highlight-next-line\na\n```'],
    ],
  },
} satisfies Record<string, Sample>;

/** What the pieces name. It has a region `a` for each dialect. */
export const NAMED_FILES = {
  "other.md": "# Other\n",
  "a.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
  "part.txt":
    "Café\n\n// #region a\nANCHOR: a\n--8<-- [start:a]\n\nDéjà\n\n--8<-- [end:a]\nANCHOR_END: a\n// #endregion a\n",
};

/** A piece with its gaps filled. */
export function filled(piece: string, word: () => string, blocks: () => string): string {
  return piece.replace(/§/g, word).replace(/^(.*)¶/gm, (_, lead: string) => {
    const indent = lead.startsWith("<") ? "" : lead.replace(/[^>]/g, " ");
    return lead + blocks().replaceAll("\n", () => `\n${indent}`);
  });
}
