import fc from "fast-check";

const word = fc.constantFrom(
  "a",
  "word",
  "安装",
  "😀",
  "10:30",
  "node:fs",
  "std::vec",
  "a:b[0]",
  ":smile:",
  "$5",
);

const { inlines } = fc.letrec<{ inline: string; inlines: string }>((tie) => ({
  inline: fc.oneof(
    { depthSize: "small", maxDepth: 3 },
    word,
    word,
    fc.constantFrom(
      "`$x$ :ref[a]`",
      "$a*b*c$",
      "$$x$$",
      ":ref[my_label_x]",
      ':ref[a]{to="b c" .d}',
      ":nothing[a]",
      "[ref]",
      "[a][ref]",
      "![a $b$](c.png)",
      "<b>c</b>",
      "<https://example.org>",
      "https://example.org/$a$",
      "&amp;",
      "\\*",
    ),
    fc
      .tuple(fc.constantFrom("*…*", "**…**", "_…_", "~~…~~", "[…](a.md)", ":sub[…]"), tie("inlines"))
      .map(([pattern, inner]) => pattern.replace("…", () => `a ${inner} z`)),
  ),
  inlines: fc.array(tie("inline"), { minLength: 1, maxLength: 4 }).map((parts) => parts.join(" ")),
}));

const prefixed = (text: string, first: string, rest: string) => first + text.replaceAll("\n", `\n${rest}`);

/**
 * Pages that use all of the dialect, nested in every way. They keep clear of the corners of CommonMark itself
 * where the parsers differ: runs such as `*_*a_*`, a footnote within a footnote, code fences left open.
 */
export const { blocks: pages } = fc.letrec<{ block: string; blocks: string }>((tie) => ({
  block: fc.oneof(
    { depthSize: "small", maxDepth: 4 },
    fc.array(inlines, { minLength: 1, maxLength: 3 }).map((lines) => lines.join("\n")),
    fc.tuple(inlines, fc.constantFrom("", " {#label .wide}")).map(([text, labels]) => `## ${text}${labels}`),
    fc.tuple(inlines, inlines).map(([a, b]) => `| ${a} | b |\n|---|:-:|\n| c | ${b} |\n`),
    fc.constantFrom(
      "```js title=a {1}\n:::\n$a$\n```",
      "$$\na\n- b\n$$ {#sum}",
      "$$ x $$",
      "::include[a_b_c.md]{lines=1-2}",
      ":::run\n2*3*4 __x__\n\n  <div>\n:::",
      ":::run{flag}\n```ts\n:::\n```\n:::",
      "<div>\n\nA",
      "***",
      "[ref]: https://example.org 'Title'",
    ),
    fc
      .tuple(fc.constantFrom("> ", "- ", "1. ", "* "), tie("blocks"))
      .map(([marker, inner]) =>
        prefixed(inner, marker, marker === "> " ? marker : " ".repeat(marker.length)),
      ),
    tie("blocks").map((inner) => prefixed(`[!TIP]\n${inner}`, "> ", "> ")),
    fc.tuple(inlines, tie("blocks")).map(([term, inner]) => `${term}\n${prefixed(inner, ": ", "  ")}`),
    inlines.map((text) => `A[^note].\n\n[^note]: ${text}\n\n    :::tip\n    B\n    :::`),
    fc
      .tuple(
        fc.constantFrom(":::", "::::"),
        fc.constantFrom("note", " tip A *title*", "note[$x$]{#a}", "nothing"),
        tie("blocks"),
      )
      .map(([fence, opening, inner]) => `${fence}${opening}\n${inner}\n${fence}`),
  ),
  blocks: fc
    .array(fc.tuple(fc.constantFrom("\n\n", "\n\n", "\n"), tie("block")), { minLength: 1, maxLength: 4 })
    .map((parts) => parts.flat().slice(1).join("")),
}));

const prefix = fc.constantFrom(
  "> ",
  ">",
  "- ",
  "1. ",
  "2) ",
  " ",
  "  ",
  "    ",
  "\t",
  ": ",
  "[^note]: ",
  "-\t",
);
const content = fc.constantFrom(
  ...[
    "",
    "",
    "a",
    "b  ",
    ":::note",
    "::::tip Title",
    ":::run",
    ":::",
    ":::",
    "::::",
    "::include[a]",
    ":::note{a=",
  ],
  ...["```", "~~~", "$$", "$$ x $$", "$$ a", "b $$ {#c}", "$a", "b$", ":ref[a", "b]", ":sub[*a*] $b$", "`"],
  ...[
    "# a {#b}",
    "a {#b}",
    "---",
    "===",
    "-",
    "a | $b$",
    "-|-",
    "<div>",
    "<b>",
    "<!--",
    "-->",
    "[ref]: a",
    "[ref]",
    "[!NOTE]",
  ],
);

/** Lines thrown together with no regard for structure. */
export const jumbles = fc
  .array(
    fc.tuple(fc.array(prefix, { maxLength: 2 }), content).map((parts) => parts.flat().join("")),
    { minLength: 1, maxLength: 8 },
  )
  .map((lines) => lines.join("\n"));
