import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";

const { raw } = String;
const words = (html: string) => html.replace(/<[^>]*>/g, "").replace(/\s+/g, " ");
/** The numbers beside formulas, in order. */
const numbers = (html: string) =>
  [...html.matchAll(/class="equation-number"[^>]*>([^<]*)|<annotation[^>]*>([^<]*)/g)].flatMap(
    ([, number, tex = ""]) => number ?? [...tex.matchAll(/\\tag\*?\{(.*?)\}/g)].map(([, tag]) => tag),
  );

const SUMS = raw`
\begin{align}
a &= \begin{cases} 1 \\ 2 \end{cases} \label{one} \\
b &= 2 \nonumber \\
c &= 3 \tag{x} \label{own} \\
d &= 4 \label{two} % a comment
\end{align}

$$ e \overset{\eqref{one}}{=} f $$ {#last}

\begin{equation*} g \end{equation*}

\begin{multline} h \\ i \label{long} \end{multline}

See \eqref{one}, $\ref{two}$, :eq[own], \eqref{last}, :eq[last] and :ref[long].`;

test("one counter numbers rows and formulas, and labels in TeX and outside it can both be named", async () => {
  const site = await buildSite({ "index.md": SUMS });
  expect(site.messages).toEqual([]);
  expect(numbers(site.main())).toEqual(["1", "x", "2", "(3)", "(4)"]);
  expect(site.main()).not.toContain('class="eqn-num"');
  expect(site.main()).toContain(raw`\overset{\text{(1)}}`);
  expect(words(site.main())).toContain("See (1), 2, (x), (3), (3) and (4).");
});

test.for(["text", "markdown", "rst"])("%s shows the same numbers", async (builder) => {
  const site = await buildSite({ "index.md": SUMS }, { builder });
  const text = site.text(site.files.find((name) => name.startsWith("index.")) ?? "");
  expect(site.messages).toEqual([]);
  expect(text).toMatch(/\\tag\{1\}.*\\tag\{x\}.*\\tag\{2\}.*[({]3[)}].*[({]4[)}]/s);
  expect(text).not.toContain("\\label");
});

test("a \\label belongs to its page, other pages can name it, and a missing one is reported", async () => {
  const own = raw`$$ x \label{eq:1} $$`;
  const site = await buildSite({
    "index.md": raw`${own}${"\n\n"}\eqref{eq:1} \eqref{far} \eqref{fat}`,
    "other.md": raw`${own}${"\n\n"}$$ y \label{far} $$${"\n\n"}\eqref{eq:1}`,
  });
  expect(words(site.main())).toContain(raw`(1) (3) \eqref{fat}`);
  expect(site.main("other")).toMatch(/<p><a href="#equation-1">\(2\)/);
  expect(site.messages).toEqual([expect.stringContaining('no equation "fat". Did you mean "far"?')]);
});

test.for([
  ["labelled" as const, ["(1)"]],
  ["latex" as const, ["(1)", "(2)"]],
  ["all" as const, ["(1)", "(2)", "(3)"]],
])("numbering.equations: %s", async ([equations, expected]) => {
  const text = [raw`$$\def\a{1}$$`, "$$ a $$", raw`\begin{equation}b\end{equation}`, "$$ c $$ {#c}"];
  const site = await buildSite({ "index.md": text.join("\n\n") }, { numbering: { equations } });
  expect(numbers(site.main())).toEqual(expected);
});

test("captions can go without numbers", async () => {
  const files = {
    "index.md": ":::table[Sizes]\n| a |\n|-|\n:::\n\n:::code-block[js]{caption=Start}\n1\n:::",
  };
  const main = async (captions) => words((await buildSite(files, { numbering: { captions } })).main());
  expect(await main(false)).not.toMatch(/Table|Listing/);
  expect(await main(["table"])).toMatch(/Table 1: Sizes(?!.*Listing)/);
});

test("with nowrap the delimiters are the author's, and an equation has Sphinx's anchor", async () => {
  const site = await buildSite({
    "index.rst": raw`
.. math::
   :nowrap:
   :label: Heat_loss

   \[ a \\[2pt] b \] and $$ c $$
   \begin{eqnarray*} y &=& x \\ &<& z \end{eqnarray*}

.. math::
   :name: b.c

   \def\half{1/2}

   a \label{p}

   \half \label{q}

:math:${"`"}\half${"`"} :eq:${"`"}q${"`"}`,
  });
  expect(site.messages).toEqual([]);
  expect(numbers(site.main())).toEqual(["(1)", "2", "3"]);
  expect(site.main()).toMatch(/id="equation-heat-loss".*id="equation-Heat_loss".*<p>and.*id="equation-b-c"/s);
});
