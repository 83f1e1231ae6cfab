import { expect, test } from "vitest";
import { readerWith, shape, sketch } from "./read.js";

// biome-ignore lint/suspicious/noTemplateCurlyInString: a shell's variables
test.each(["$HOME/bin:$PATH", "${a}${b} ${A}:${B}", "$(pwd)/$name", "$USER$HOST", "$this->$key", "$a=$b"])(
  "the variables in %s are no formula",
  async (text) => {
    expect(await shape(text)).toBe(`paragraph(${JSON.stringify(text)})`);
  },
);

test.each(["$n$th", "$^{14}$C", "$\\mu$m", "$Na^+$ions", "$x,$ y", "$AB$-plane"])(
  "%s is one",
  async (text) => {
    expect(await shape(text)).toContain("inlineMath");
  },
);

test("a bare TeX environment is display maths, wherever a block can be", async () => {
  const tex = "\\begin{align*}\na_1 &= b_1 \\\\\n- c &= d\n\n\\end{align*}";
  const math = `math(${JSON.stringify(tex)})`;
  expect(await shape(`So\n${tex}\nholds.`)).toBe(`paragraph("So") ${math} paragraph("holds.")`);
  expect(await shape(tex.replace(/^/gm, "> "))).toBe(`blockquote(${math})`);
});

test("within a line, an environment and \\eqref are inline maths, and other TeX is text", async () => {
  expect(await shape("\\begin{matrix}a\\end{matrix}, \\eqref{b} \\begin{itemize} \\begin{align}")).toBe(
    String.raw`paragraph(inlineMath("\\begin{matrix}a\\end{matrix}") ", " inlineMath("\\eqref{b}") " \\begin{itemize} \\begin{align}")`,
  );
});

test.each([
  ["double" as const, 'paragraph("$a$ " inlineMath("b")) math("c")'],
  [false, 'paragraph("$a$ $$b$$") paragraph("$$\\nc\\n$$")'],
])("the option math: %s turns dollars off", async (math, expected) => {
  expect(sketch((await readerWith({ math })("$a$ $$b$$\n\n$$\nc\n$$")).tree)).toBe(expected);
});
