import { describe, expect, test } from "vitest";
import { first, read, shape, sketch } from "./read.js";

describe("prose", () => {
  test.each([
    "Doors open 10:30. Run build:docs with std::vec.",
    "a:b[0] std::ref[0] :smile: :ref :ref{to=a}",
    "It costs $5 or $6, or US$7.",
    "From $20,000 to $30,000",
  ])("%s stays as typed", async (text) => {
    expect(await shape(text)).toBe(`paragraph(${JSON.stringify(text)})`);
  });

  test.each([
    ["## Files (node:fs)", 'heading("Files (node:fs)")'],
    ["*at 10:30* a:b[**c**]", 'paragraph(emphasis("at 10:30") " a:b[" strong("c") "]")'],
    ["$5 *or* $6", 'paragraph("$5 " emphasis("or") " $6")'],
    ["$5 for `$HOME`", 'paragraph("$5 for " inlineCode("$HOME"))'],
    [":word[text](a.md)", 'paragraph(":word" link("text"))'],
    ["`:ref[a] $b$` \\:ref[a] \\$b$", 'paragraph(inlineCode(":ref[a] $b$") " :ref[a] $b$")'],
  ])("%s keeps its markup", async (text, expected) => {
    expect(await shape(text)).toBe(expected);
  });
});

describe("a role", () => {
  test.each([
    [":ref[my_label_x]", "my_label_x"],
    [":math[a*b*c]", "a*b*c"],
    [":ref[*py:os:getcwd] *b*", "*py:os:getcwd"],
    [":ref[text <target>]", "text <target>"],
    [":math[\\sqrt[3]{x} \\\\ \\] \\{]", "\\sqrt[3]{x} \\\\ ] \\{"],
    ["> :ref[two\n> lines]", "two\nlines"],
    ["| a |\n|-|\n| :ref[b\\|c] |", "b|c"],
  ])("%j has its text as typed", async (text, expected) => {
    expect((await first("role", text)).text).toBe(expected);
  });

  test("has its source, options and position", async () => {
    expect(await first("role", "😀 &amp; :ref[a]{to=b} c")).toMatchObject({
      source: ":ref[a]{to=b}",
      options: [{ name: "to", value: "b", place: { line: 1, column: 18 } }],
      position: { start: { column: 10 }, end: { column: 23 } },
    });
  });

  test("may stand within a word, a link or another role", async () => {
    expect(await shape("H:sub[2]O [:sub[*a* :ref[b] $c$]](d)")).toBe(
      'paragraph("H" :sub("2") "O " link(:sub(emphasis("a") " " :ref("b") " " inlineMath("c"))))',
    );
  });

  test("that is unknown is reported, and reads as Markdown", async () => {
    const { tree, warnings } = await read("See :reff[*a*].");
    expect(sketch(tree)).toBe('paragraph("See :reff[" emphasis("a") "].")');
    expect(warnings).toEqual(["1:5 unknown-role: reff"]);
  });

  test("with broken options keeps them as text, and warns", async () => {
    const { tree, warnings } = await read(':ref[a]{to="b}');
    expect(sketch(tree)).toBe('paragraph(:ref("a") "{to=\\"b}")');
    expect(warnings).toEqual([expect.stringContaining("1:9 option-syntax")]);
  });
});

describe("maths", () => {
  test.each([
    ["$a*b*c$ and $\\$$", 'paragraph(inlineMath("a*b*c") " and " inlineMath("\\\\$"))'],
    ["$5, or $x$", 'paragraph("$5, or " inlineMath("x"))'],
    ["A $$ x $$ and $`y`$", 'paragraph("A " inlineMath("x") " and " inlineMath("y"))'],
    ["$$ x $$", 'math("x")'],
    ["> $$\n> a\n> - b\n> $$\n> C", 'blockquote(math("a\\n- b") paragraph("C"))'],
    ["A\n$$ a\n= b $$\nC", 'paragraph("A") math("a\\n= b") paragraph("C")'],
    ["$$ is the process id\n\n$$\nx\n$$", 'paragraph("$$ is the process id") math("x")'],
  ])("%j reads as meant", async (text, expected) => {
    expect(await shape(text)).toBe(expected);
  });

  test.each(["$$ x $$ {#sum}", "$$\nx\n$$ {#sum}"])("%j has a label", async (text) => {
    expect(await first("math", text)).toMatchObject({ value: "x", labels: ["sum"] });
  });

  test("left open is text, with a warning", async () => {
    const { tree, warnings } = await read("$$\nx\n\n# A");
    expect(sketch(tree)).toBe('paragraph("$$\\nx") heading("A")');
    expect(warnings).toEqual([expect.stringContaining("1:1 unclosed-fence")]);
  });

  test("is not looked for in an image's description, an address or a title", async () => {
    expect(await first("image", '![$a$ :ref[b]]($c$.png "$d$")')).toMatchObject({
      alt: "$a$ :ref[b]",
      url: "$c$.png",
      title: "$d$",
    });
    expect(await first("link", '[$a$](<$b$ c> "$d$")')).toMatchObject({ url: "$b$ c", title: "$d$" });
    expect(await first("link", '[a]\n\n[a]:\n  $b$\n  "$c$"')).toMatchObject({ url: "$b$", title: "$c$" });
  });
});

describe("references", () => {
  test("become links and images where they are used, and the first definition wins", async () => {
    const { tree } = await read('[A]: a.md "T"\n[a]: b.md\n\n[b ![c][a]][a]');
    const target = { url: "a.md", title: "T" };
    expect(tree.children).toMatchObject([
      {
        children: [
          {
            type: "link",
            ...target,
            position: { start: { line: 4 } },
            children: [{}, { type: "image", alt: "c", ...target }],
          },
        ],
      },
    ]);
  });
});

describe("inline text", () => {
  test.each(["1. x", "# x", "- x", "> x", ":::note", "---", "a\n===", "[a]: b"])(
    "%j is one paragraph",
    async (text) => {
      expect(await shape(text, "inline")).toBe(`paragraph(${JSON.stringify(text)})`);
    },
  );

  test("has its markup at its true place", async () => {
    const { tree } = await read("- a\n\n*b* :ref[c]", "inline");
    expect(tree.children).toMatchObject([
      {
        children: [{ value: "- a\n" }, { position: { start: { line: 3, column: 1 } } }, {}, { type: "role" }],
      },
    ]);
  });
});
