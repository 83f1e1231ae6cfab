import { describe, expect, test } from "vitest";
import { first, read, shape, sketch } from "./read.js";

describe("the opening line", () => {
  test("gives the argument and each option with its place", async () => {
    expect(
      await first("directive", ':::note[A *b* \\]]{#x .a .b open title="c &amp; d"}\nText\n:::'),
    ).toMatchObject({
      name: "note",
      argument: { text: "A *b* ]", place: { line: 1, column: 9 } },
      argumentContent: [
        { value: "A " },
        { type: "emphasis", position: { start: { column: 11 } } },
        { value: " ]" },
      ],
      options: [
        { name: "name", value: "x", place: { column: 19 } },
        { name: "class", value: "a b", place: { column: 22 } },
        { name: "open", value: "", place: { column: 28 } },
        { name: "title", value: "c & d", place: { column: 33 } },
      ],
    });
  });

  test("leaves an argument that is not markup as typed", async () => {
    const include = await first("directive", "::include[src/__init__.py]");
    expect(include.argument?.text).toBe("src/__init__.py");
    expect(include.argumentContent).toBeUndefined();
  });

  test.each([
    [":::note Mind the {gap}s", "Mind the {gap}s", []],
    ["::: note", undefined, []],
    ["::: note Title {#x}", "Title", ["name"]],
    [":::note{open} Title", "Title", ["open"]],
    [":::note [Title] {open}", "Title", ["open"]],
    [":::note [A](a.md) link", "[A](a.md) link", []],
  ])("may be %s", async (line, argument, options) => {
    const note = await first("directive", `${line}\nText\n:::`);
    expect([note.argument?.text, note.options.map(({ name }) => name)]).toEqual([argument, options]);
  });

  test("has a title that can use the page's link definitions", async () => {
    const note = await first("directive", ":::note[See [Docs]]\n:::\n\n[docs]: docs.md");
    expect(note.argumentContent?.[1]).toMatchObject({ type: "link", url: "docs.md" });
  });

  test.each([
    [
      ':::note{caption="x}\n:::',
      '1:9 option-syntax: Cannot read the options from `caption="x}`: the value has no closing "',
    ],
    [":::note{a=1\n:::", "1:12 option-syntax: The options have no closing `}`"],
    [":::note[Title\n:::", "1:8 directive-syntax: The argument of `note` has no closing `]`"],
    [":::note[A] B\n:::", "1:12 directive-syntax: `B` is left out"],
    ["::include[a] and more", "1:14 directive-syntax: `::include` is shown as text"],
  ])("gets a warning for %j", async (text, warning) => {
    expect((await read(text)).warnings).toEqual([expect.stringContaining(warning)]);
  });

  test("is not prose that starts with colons", async () => {
    expect(await shape("::before is CSS\n::1")).toBe('paragraph("::before is CSS\\n::1")');
  });

  test("may name an unknown directive, whose source is kept", async () => {
    expect((await first("directive", "> :::nope{a}\n> *Text*\n> :::")).source).toBe(
      ":::nope{a}\n*Text*\n:::",
    );
  });
});

describe("fences", () => {
  test.each([
    [":::note\n:::tip\nA\n:::\nB\n:::", ':note(:tip(paragraph("A")) paragraph("B"))'],
    ["::::note\n:::tip\nA\n:::\nB\n::::", ':note(:tip(paragraph("A")) paragraph("B"))'],
    [":::note\n  :::tip\n    :::tip\n    A\n    :::\n  :::\n:::", ':note(:tip(:tip(paragraph("A"))))'],
    [":::note\n```\n:::\n```\n:::", ':note(code(":::"))'],
    [":::note\n<!--\n:::\n-->\n:::", ':note(html("<!--\\n:::\\n-->"))'],
    [':::note\n<img src="a">\n:::\nB', ':note(html("<img src=\\"a\\">")) paragraph("B")'],
    [":::note\n- A\n  :::\n- B", ':note(list(listItem(paragraph("A")))) list(listItem(paragraph("B")))'],
    ["A\n:::note\nB\n:::\nC", 'paragraph("A") :note(paragraph("B")) paragraph("C")'],
    ["```\n:::note\n```\n\n    :::note", 'code(":::note") code(":::note")'],
  ])("%j reads as meant", async (text, expected) => {
    expect(await shape(text)).toBe(expected);
  });

  test("an indented body keeps its true columns", async () => {
    const { position } = await first("emphasis", "  :::note\n  A\n  *b*\n  :::");
    expect(position).toEqual({
      start: { line: 3, column: 3, offset: 16 },
      end: { line: 3, column: 6, offset: 19 },
    });
  });

  test("an unclosed one keeps its body and shows the fix", async () => {
    const { tree, warnings } = await read("::::note\n:::tip\nA\n::::\nB");
    expect(sketch(tree)).toBe(':note(:tip(paragraph("A"))) paragraph("B")');
    expect(warnings).toEqual([
      "2:1 unclosed-fence: `:::tip` is never closed: end it with a line of `:::`, indented like this one",
    ]);
  });

  test.each([
    [":::note\n```\nA\n:::", "the code block in it is still open"],
    [
      "::::note\nA\n:::\n::::",
      "3:1 stray-fence: This `:::` closes nothing: to close `::::note`, write `::::`",
    ],
    [":::run\n:::note\n:::\n:::", "write `::::run` and close it with `::::`"],
    ["A\n\n:::", "3:1 stray-fence"],
  ])("%j gets a warning with the fix", async (text, warning) => {
    expect((await read(text)).warnings).toEqual([expect.stringContaining(warning)]);
  });
});

describe("a raw body", () => {
  test.each([
    [":::run\n2*3*4 __x__\n\n\tb\n:::", 2, 1],
    ["- :::run\n  2*3*4 __x__\n\n  \tb\n  :::", 2, 3],
    ["> 1. :::run\n>    2*3*4 __x__\n>\n>    \tb\n>    :::", 2, 6],
  ])("arrives as typed from %j", async (text, line, column) => {
    const { body, children } = await first("directive", text);
    expect(body).toEqual({ text: "2*3*4 __x__\n\n\tb", place: { line, column } });
    expect(children).toEqual([]);
  });

  test("is the code and language of its one fenced block", async () => {
    const { body } = await first("directive", "> :::run\n>\n> ```ts\n> a\n> :::\n> ```\n> :::");
    expect(body).toEqual({ text: "a\n:::", language: "ts", place: { line: 4, column: 3 } });
  });

  test("keeps the fences of two blocks", async () => {
    const text = "```\na\n```\n```\nb\n```";
    expect((await first("directive", `:::run\n${text}\n:::`)).body?.text).toBe(text);
  });

  test("causes no warning and has no effect on the page", async () => {
    const body = ":nope[a]\n[b]: c\n~~~~\n<!--\n$$\n|a|\n|-|\n|b|c|\n```";
    expect(await shape(`:::run\n${body}\n:::\n[b]`)).toBe(':run() paragraph("[b]")');
  });

  test("leaves a tight list tight", async () => {
    const list = await first("list", "- :::run\n  a\n\n  b\n  :::\n- c");
    expect([list.spread, list.children[0]?.spread]).toEqual([false, false]);
  });
});
