// Random reStructuredText. Most of it is valid, and the rest probes the edges of the rules.
import fc from "fast-check";

const pick = fc.constantFrom;
const indented = (text: string, first: string, rest = " ".repeat(first.length)) =>
  text
    .split("\n")
    .map((line, index) => ((index === 0 ? first : rest) + line).trimEnd())
    .join("\n");
const several = <Item>(item: fc.Arbitrary<Item>, maxLength = 3) =>
  fc.array(item, { minLength: 1, maxLength });

const word = pick(
  "alpha",
  "beta",
  "Gamma",
  "délta",
  "東京",
  "x2",
  "snake_case",
  "10:30",
  "a*b",
  "2 * 3",
  "f(x)",
);
const markup = pick(
  ...[
    "*one*",
    "**two words**",
    "``a *b* \\c``",
    "`title`",
    ":sub:`low`",
    "`low`:sub:",
    ":strong:`a\\`b`",
    "*a*\\ s",
  ],
  ...[
    "site_",
    "`Two  Words`_",
    "place_",
    "`text <https://example.org/a>`__",
    "`it <site_>`__",
    "alias_",
    "|short|",
  ],
  ...[
    "|site|_",
    "|dash|",
    "[1]_",
    "[#named]_",
    "https://example.org/a_b?c=d#e",
    "me@example.org",
    "\\*not\\*",
    "(*)",
    "'|'",
  ],
);
const wrapped = fc.tuple(
  pick("", "", "", "(", '"', "«", "-", "x", "<"),
  markup,
  pick("", "", "", ")", '"', "»", ".", ",", "s", ">"),
);
const line = several(
  fc.oneof(
    word,
    markup,
    wrapped.map((parts) => parts.join("")),
  ),
  4,
).map((parts) => parts.join(" "));
const paragraph = several(line, 2).map((lines) => lines.join("\n"));

const cell = pick("a", "*b*", "東京", "- c", "", "site_");
const padded = (text: string, width: number) => text.padEnd(width - (text.match(/[東京]/g)?.length ?? 0));
const table = fc.tuple(fc.nat(4), fc.array(cell, { minLength: 6, maxLength: 6 })).map(([shape, cells]) => {
  const [a, b, c, d, e, f] = cells.map((text) => padded(text, 5));
  const rule = "+-----+-----+-----+";
  const border = "=====  =====  =====";
  return [
    [rule, `|${a}|${b}|${c}|`, rule.replaceAll("-", "="), `|${d}|${e}|${f}|`, rule],
    [rule, `|${a} ${b}|${c}|`, "+-----+-----+     +", `|${d}|${e}|     |`, rule],
    [rule, `|${a}|${b}|${c}|`, "|     +-----+-----+", `|     |${e} ${f}|`, rule],
    [border, `x      ${b}  ${c}`, border, `y      ${e}  ${f} and more`, "", `       ${a}`, border],
    [border, `x      ${b}  ${c}`, "------------  -----", `y      ${e}  ${f}`, border],
  ][shape]
    ?.map((row) => row.trimEnd())
    .join("\n") as string;
});

const ENUMERATORS = [
  ["1.", "2.", "3."],
  ["(a)", "(b)", "(c)"],
  ["i)", "ii)", "iii)"],
  ["H.", "I.", "J."],
  ["#.", "#.", "#."],
  ["3.", "#.", "5."],
  ["IV.", "V.", "VI."],
];

const { blocks } = fc.letrec<{ block: string; blocks: string }>((tie) => {
  const items = (markers: fc.Arbitrary<string[]>, rest?: string) =>
    fc
      .tuple(markers, several(tie("blocks")), pick("\n", "\n\n"))
      .map(([typed, bodies, gap]) =>
        bodies.map((body, index) => indented(body, `${typed[index % typed.length]} `, rest)).join(gap),
      );
  return {
    blocks: several(tie("block"), 2).map((parts) => parts.join("\n\n")),
    block: fc.oneof(
      { maxDepth: 2 },
      { weight: 6, arbitrary: paragraph },
      table,
      items(pick(["-"], ["*"], ["+  "], ["-", "*"])),
      items(pick(...ENUMERATORS)),
      items(pick([":one:", ":two *words*:", ":a\\: b:"]), "   "),
      items(pick(["-a ", "--long=FILE ", "-f <x y>, /V "]), "    "),
      fc
        .tuple(line, pick("", " : kind", " : *a* : b"), tie("blocks"))
        .map(([term, kind, body]) => `${term}${kind}\n${indented(body, "  ")}`),
      fc
        .tuple(paragraph, tie("blocks"), pick("", "\n\n-- Someone\n   else"))
        .map(([lead, body, end]) => `${lead}\n\n${indented(body + end, "   ")}`),
      fc
        .tuple(line, pick("::", " ::", "\n\n::"), pick("  a *b*\n\n    c", "\tx\ty", "> a\n> b"))
        .map(([lead, marker, code]) => `${lead}${marker}\n\n${code}`),
      several(line).map((lines) => lines.map((text) => `| ${text}`).join("\n")),
      tie("blocks").map((body) => indented(`Mind this.\n\n${body}`, ".. note:: ", "   ")),
      pick(
        ">>> 1 + 1\n2",
        ".. a comment\n   goes on",
        "..",
        "`one`__ two__\n\n__ https://a.example\n.. __: site_",
      ),
      pick("See [#]_ [*]_.\n\n.. [#] Counted.\n.. [*] Marked."),
    ),
  };
});

const DEFINITIONS = `
.. _site: https://example.org/
.. _two words:
.. _more: https://example.org/
   two
.. _alias: \`two words\`_
.. |short| replace:: *much* longer
.. |site| replace:: our site
.. |dash| unicode:: U+2014 .. a dash
   :trim:
.. [1] First.
.. [#named] Named.

.. _place:

The end.
`;

const title = fc.tuple(pick("Usage", "Usage", "2. Étude *one*", "東京", "Site"), fc.nat(2));

/** Titles go at most one level deeper at a time. */
export const document = fc
  .tuple(blocks, fc.array(fc.tuple(title, blocks), { maxLength: 3 }))
  .map(([lead, sections]) => {
    let depth = -1;
    const parts = sections.map(([[text, wanted], body]) => {
      depth = Math.min(wanted, depth + 1);
      const rule = "==~".charAt(depth).repeat(16);
      return `${depth === 0 ? `${rule}\n ` : ""}${text}\n${rule}\n\n${body}`;
    });
    // After what looks like a URL of an unknown scheme, docutils finds no more URLs in that text.
    return ["Start.", lead, ...parts, DEFINITIONS].join("\n\n").replace(/x(?=https:|:s)|(?<=:sub:)s/g, "");
  });

const NOISE = [
  "*",
  "**",
  "`",
  "``",
  "_",
  "__",
  "|",
  "\\",
  ":",
  "::",
  " ",
  " ",
  "  ",
  "\n",
  "\n",
  "\n\n",
  "\n   ",
  "\t",
  "- ",
  "1. ",
  "[",
  "]_",
  "(",
  ")",
  "====",
  "== ==",
  "+---+\n|",
  ">>> ",
  "-- ",
  "<",
  ">",
];

/** Punctuation and spaces at random, among words that each occur once. */
export const noise = fc
  .array(fc.oneof({ weight: 2, arbitrary: pick(...NOISE) }, fc.constant("word")), {
    maxLength: 30,
    size: "max",
  })
  .map(
    (parts) => `Start.\n\n${parts.map((part, index) => (part === "word" ? `w${index}w` : part)).join("")}\n`,
  );
