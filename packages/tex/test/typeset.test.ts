import { expect, test } from "vitest";
import { type Macros, typeset } from "../src/index.js";

const { raw } = String;

/** What each formula shows, without its spaces, or else its problem. */
async function shown(sources: string[], display = true, macros: Macros = {}) {
  const formulas = sources.map((source) => ({ source, display }));
  return (await typeset(formulas, { macros, output: "mathml" })).map(
    ({ html, problem }) => html?.replace(/<annotation.*<\/annotation>|<[^>]*>|[\s\u2061]/gs, "") ?? problem,
  );
}

test.for([
  [raw`\begin{eqnarray} a &=& b \\ &<& \begin{matrix} 1 & 2 & 3 \end{matrix} \end{eqnarray}`, "a=b&lt;123"],
  [raw`\begin{multline*} a \\ \shoveleft{b} \end{multline*}`, "ab"],
  [raw`\begin{subequations}\begin{flalign} a &= b \tag{1} \end{flalign}\end{subequations}`, "a=b(1)"],
  [raw`\require{mhchem}\ce{H2O} \mbox{if $x$}`, "HX2Oifx"],
  [raw`\href{https://example.org}{\text{lemma}} \class{a}{b} \unicode{x3b1}`, "lemmabα"],
  [
    raw`\begin{array}[c]{l} a \medskip \\ b \vspace{1ex} \end{array} x_{\begin{subarray} \, i \end{subarray}}`,
    "abxi",
  ],
  [raw`\begin{tabular}{r|l} $p$ & \textbf{q} \\ \hline & r \end{tabular}`, "pqr"],
  [raw`\eqalign{a &= b \cr c &= \bbox[red]{d}}`, "a=bc=d"],
])("%s is set, displayed or not", async ([source, expected]) => {
  expect([await shown([source]), await shown([source], false)]).toEqual([[expected], [expected]]);
});

test("definitions hold for the formulas that follow, and may replace KaTeX's own", async () => {
  const definitions = raw`\newcommand{\R}{Q} \def\a#1{#1!} \DeclareMathOperator*{\argmin}{least}
    {\newcommand\b[2][n]{#1#2}} \providecommand{\R}{no} \DeclarePairedDelimiter\abs{[}{]}`;
  const uses = raw`\R \a1 \argmin_x \b{2} \b[m]{3} \abs{y}`;
  expect(await shown([definitions, uses])).toEqual(["", "Q1!leastxn2m3[y]"]);
  expect(await shown([raw`\a1`])).toEqual([raw`Undefined control sequence: \a`]);
});

test("the site's macros may be written as for MathJax", async () => {
  const macros: Macros = { "\\A": "1", E: "2", pair: ["#1,#2", 2], to: ["#1:#2", 2, "0"] };
  expect(await shown([raw`\A \E E \pair ab \to c`], true, macros)).toEqual(["12Ea,b0:c"]);
});

test.for([raw`\href{javascript:go()}{a}`, raw`\href{a b:c}{a}`, raw`\includegraphics{a.png}`])(
  "%s is refused with a reason",
  async (source) => {
    expect(await shown([source])).toEqual([expect.stringMatching(/^\\\w+ (cannot|has|is not) /)]);
  },
);
