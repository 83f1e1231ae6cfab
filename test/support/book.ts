import { svg } from "./trees.js";

/** A small site with most kinds of content, for the builders that make one book of it. */
export const BOOK = {
  "index.md":
    "---\ndescription: How to brew\n---\n# Tea\n\nSee :ref[steep] and [the web](https://tea.example/a|b).\n\n:::toctree\nbrewing\napi\n:::",
  "brewing.md": [
    "# Brewing",
    "Warm[^pot] the `tea-pot`[^pot], as $W_{\\min}^2 = \\hat{x}$ says.",
    "[^pot]: Any pot will do.",
    "::label[steep]",
    "## Steeping",
    "$$\n\\begin{aligned} a &= \\frac{1}{2} \\\\ b &= \\left| \\R \\right| \\end{aligned}\n$$",
    ":::warning\n- one\n  1. two\n\n     three\n- [x] done\n:::",
    "| Kind | Minutes |\n| --- | --: |\n| Green | 2 |\n| | 4 |",
    '```js title="brew.js"\n.then(() => "a\\\\b")\n\n\tpour();\n```',
    "![A cup](cup.svg)",
    "> .Quoted\n\nLeaf\n: What is steeped.",
  ].join("\n\n"),
  "api.rst":
    "API\n===\n\n.. py:function:: brew(leaves)\n\n   :param leaves: Dry ones.\n\n.. only:: html\n\n   Screen.\n\n.. only:: latex\n\n   Paper.",
  "cup.svg": svg(40, 30),
};

export const BOOK_CONFIG = { title: "Tea book", html: { macros: { R: "\\mathbb{R}" } } };

export const BOOK_WORDS = [
  "Brewing",
  "tea-pot",
  "Any pot will do",
  "Steeping",
  "three",
  "done",
  "Minutes",
  "Green",
  "brew.js",
  "pour",
  ".Quoted",
  "What is steeped",
  "Dry ones",
];
