import { textOf } from "shedu";
import { expect, test } from "vitest";
import { select, textsOf, xrefsOf } from "../../../test/support/trees.js";
import { read } from "./read.js";

test("an inline target is a label", async () => {
  const { tree, messages } = await read(":ref:`scale <Hard Water>` :ref:`hard water`", {
    "care.rst": "From _`hard water` alone.",
  });
  expect(xrefsOf(tree)).toEqual(["scale → care#hard-water", "hard water → care#hard-water"]);
  expect(messages).toEqual([]);
});

test("the sections of a description rank among themselves, under the section around it", async () => {
  const { tree, messages } = await read(
    "T\n=\n\n.. class:: C\n\n   A\n   ~\n\n   B\n   =\n\n   .. method:: m\n\n      M\n      -\n\n" +
      "S\n-\n\n.. option:: -x\n\n   O\n   =\n\n   See A_.\n",
  );
  expect(select(tree, "heading").map((node) => textOf(node) + node.depth)).toEqual([
    "T1",
    "A2",
    "B3",
    "M4",
    "S2",
    "O3",
  ]);
  expect(messages).toEqual([]);
});

test("sectnum counts the title as the first level", async () => {
  const { tree } = await read(".. sectnum::\n   :depth: 2\n   :start: 3\n\nT\n=\n\nA\n-\n\nB\n~\n");
  expect(textsOf(tree, "heading")).toEqual(["3 T", "3.1 A", "B"]);
});

test.each(["image:: https://example.org/a.png\n   :width: 1px", "unicode:: U+A9"])(
  "text under the substitution %j is reported, and stays once",
  async (definition) => {
    const { tree, messages } = await read(
      `|a| |a|\n\n.. |a| ${definition}\n\n   Keep \`it <https://example.org>\`_.\n`,
    );
    expect(textsOf(tree, "link")).toEqual(["it"]);
    expect(messages).toEqual([expect.stringMatching(/takes no body/)]);
  },
);

test("an option that a note or a character does not have is reported", async () => {
  const { messages } = await read(".. note::\n   :clas: a\n\n   Text.\n\n.. |a| unicode:: U+A9\n   :trm:\n");
  expect(messages).toEqual([expect.stringMatching(/2:4.*"clas"/), expect.stringMatching(/7:4.*"trm"/)]);
});

test.each([
  ["a\n".repeat(1000), /1000 rows and 1100 columns/],
  [`a\n${"   b\n".repeat(10_000)}`, /10003 lines and 1100 columns/],
])("a simple table that would be huge is refused (%#)", async (rows, message) => {
  const rule = `${"== ".repeat(1100).trim()}\n`;
  const { site, messages } = await read(rule + rows + rule);
  expect(messages).toEqual([expect.stringMatching(message)]);
  expect(site.exitCode).toBe(1);
});

test.each(["index:: a", "include:: <isonum.txt>"])(
  "text under %j is reported, and stays",
  async (directive) => {
    const { tree, messages } = await read(`.. ${directive}\n\n   Keep *it*.\n`);
    expect(textsOf(tree, "emphasis")).toEqual(["it"]);
    expect(messages).toEqual([expect.stringMatching(/takes no body/)]);
  },
);

test("a substitution by an unknown directive is reported even if nothing uses it", async () => {
  expect((await read(".. |a| imag:: a.png\n")).messages).toEqual([expect.stringMatching(/1:8.*"imag"/)]);
});

test("the title is the first level of the contents, unless they are local", async () => {
  const { tree } = await read(
    "T\n=\n\n.. contents::\n   :depth: 2\n\n.. contents::\n   :local:\n   :depth: 2\n\nA\n-\n\nB\n~\n",
  );
  expect(textsOf(tree, "xref")).toEqual(["A", "A", "B"]);
});

test.each(['kettle --heat "full" ...', "copy C:\\kettle\\lid .", "kettle fill\nkettle boil"])(
  "an unknown directive keeps %j as it was typed",
  async (typed) => {
    const { tree } = await read(`.. shell-line:: --all\n\n${typed.replace(/^/gm, "   ")}\n`);
    const shown = [...textsOf(tree, "admonition"), ...textsOf(tree, "code")].join().replace(/^ +/gm, "");
    expect(shown).toContain(typed);
    expect(shown).toContain("--all");
    expect(textsOf(tree, "paragraph").join()).not.toContain("\n");
  },
);

test.each([
  "warning::",
  "admonition:: T",
  "topic:: T",
  "container:: a",
  "code-block:: c",
  "raw:: html",
  "math::",
])("%j is reported if its text was not indented", async (directive) => {
  const { tree, messages } = await read(`.. ${directive}\n\nOutside.\n`);
  expect(messages).toEqual([expect.stringMatching(/1:1.*has no .*missing-body/)]);
  expect(textsOf(tree, "paragraph")).toContain("Outside.");
});

test("a body that is only a comment is empty on purpose", async () => {
  expect((await read(".. container:: clear\n\n   ..\n")).messages).toEqual([]);
});

test("code directly under an unknown directive keeps its lines", async () => {
  const typed = ".. example::\n   def boil():\n       pass";
  expect(textsOf((await read(typed)).tree, "code")).toEqual([typed]);
});
