// Says in KaTeX's environments what others say in MathJax's.
import { environmentsIn, rowsOf } from "./lines.js";
import { argumentAt, edited, tokensOf } from "./scan.js";

const DISPLAYED = new Map(
  Object.entries({ eqnarray: "align", flalign: "align", multline: "gather", displaymath: "equation" }),
);
/** KaTeX has the outer environments only in a display. */
const WITHIN_A_LINE = new Map(
  Object.entries({
    align: "aligned",
    alignat: "alignedat",
    equation: "gathered",
    gather: "gathered",
    split: "aligned",
  }),
);

/** `a &=& b` is `a &= b` in an `align`. */
function withoutThirdColumn(tex: string): string {
  const surplus = environmentsIn(tokensOf(tex), /^eqnarray\*?$/).flatMap((environment) => {
    const { opening, inside } = environment;
    const signs = inside.filter(({ text, depth }) => text === "&" && depth === opening.depth + 1);
    return rowsOf(tex, environment).flatMap(
      (row) => signs.filter(({ start }) => start >= row.start && start < row.end)[1] ?? [],
    );
  });
  return edited(
    tex,
    surplus.map((sign) => ({ ...sign, text: " " })),
  );
}

/** KaTeX leaves the tags of rows out of its MathML, and refuses any within a line. So they become text. */
function withTagsAsText(tex: string): string {
  const edits = tokensOf(tex).flatMap(({ text, start, end }) => {
    if (text !== "\\tag") return [];
    const isBare = tex[end] === "*";
    const argument = argumentAt(tex, end + Number(isBare));
    return {
      start,
      end: argument.end,
      text: `\\qquad\\text{${isBare ? argument.text : `(${argument.text})`}}`,
    };
  });
  return edited(tex, edits);
}

/** A table of text is an array whose cells are text. */
const withoutTabular = (tex: string): string =>
  tex.replace(
    /\\begin\{tabular\}(\{[lcr| ]*\})(.*?)\\end\{tabular\}/gs,
    (_, columns: string, body: string) => {
      const cells = body
        .split(/((?<!\\)&|\\\\|\\hline)/)
        .map((part, index) => (index % 2 === 1 || !part.trim() ? part : `\\text{${part.trim()}}`));
      return `\\begin{array}${columns}${cells.join(" ")}\\end{array}`;
    },
  );

/** LaTeX takes a place on the line for an array, and any one token as the alignment of a subarray. */
const withPlainArrays = (tex: string): string =>
  withoutTabular(tex)
    .replace(/(\\begin\{array\})\s*\[[tcb]\]/g, "$1")
    .replace(/(\\begin\{subarray\})\s*(?:\\\W|[^\s\\{lc])/g, "$1{l}");

export function forKatex(
  typed: string,
  { display, hasTags }: { display: boolean; hasTags: boolean },
): string {
  if (!/\\(begin|tag)/.test(typed)) return typed;
  const tex = withPlainArrays(withoutThirdColumn(display && hasTags ? typed : withTagsAsText(typed)));
  return tex.replace(/\\(begin|end)\s*\{(\w+)\*?\}/g, (edge, side: string, name: string) => {
    if (name === "subequations") return "";
    const known = DISPLAYED.get(name) ?? name;
    if (!WITHIN_A_LINE.has(known)) return edge;
    // The star keeps KaTeX's own counter out of it.
    return `\\${side}{${display ? (known === "split" ? known : `${known}*`) : WITHIN_A_LINE.get(known)}}`;
  });
}
