const MARKS: Record<string, string> = {
  "`": "\u0300",
  "'": "\u0301",
  "^": "\u0302",
  "~": "\u0303",
  "=": "\u0304",
  ".": "\u0307",
  '"': "\u0308",
  u: "\u0306",
  r: "\u030a",
  H: "\u030b",
  v: "\u030c",
  d: "\u0323",
  c: "\u0327",
  k: "\u0328",
  b: "\u0331",
};

const LETTERS = new Map(
  Object.entries({
    aa: "å",
    AA: "Å",
    ae: "æ",
    AE: "Æ",
    oe: "œ",
    OE: "Œ",
    o: "ø",
    O: "Ø",
    l: "ł",
    L: "Ł",
    ss: "ß",
    i: "ı",
    j: "ȷ",
    ldots: "…",
    dots: "…",
    textendash: "–",
    textemdash: "—",
    textquoteright: "’",
    textregistered: "®",
    S: "§",
    TeX: "TeX",
    LaTeX: "LaTeX",
    BibTeX: "BibTeX",
  }),
);

/** These change only the look of what they are given. */
const STYLES =
  /^(emph|text(it|bf|tt|sc|rm|sf|sl|normal|superscript|subscript)|mbox|url|enquote|em|it|bf|tt|sc|rm|sl|relax|protect|ensuremath)$/;

function plain(tex: string): string {
  return tex
    .replace(
      /\\([`'^~=."]|[urHvdckb](?![a-z]))\s*(?:\{\s*)?(?:\\([ij])\b\s*|([a-zA-Z]))/g,
      (_, mark: string, dotless, letter) => (dotless ?? letter) + MARKS[mark],
    )
    .replace(
      /\\([a-zA-Z]+)\s*/g,
      (whole, name: string) => LETTERS.get(name) ?? (STYLES.test(name) ? "" : whole),
    )
    .replace(/\\([&%#_{} ])|\\[-/]|[{}]/g, "$1")
    .replace(/---?|``|''|~/g, (sign) => ({ "---": "—", "--": "–", "``": "“", "''": "”" })[sign] ?? "\u00a0");
}

/** The text that some LaTeX stands for. Formulas stay as they are, and so does a command that is not known. */
export const fromLatex = (tex: string): string =>
  tex
    .split(/((?<!\\)\$[^$]+\$)/)
    .map((part, index) => (index % 2 === 1 ? part : plain(part)))
    .join("")
    .replace(/[ \t\n]+/g, " ")
    .trim()
    .normalize();
