// MathJax's commands that KaTeX lacks, or reads more strictly.

interface Token {
  text: string;
}

/** What KaTeX hands to a macro that is a function. Its lists of tokens run backwards. */
interface Expander {
  macros: { set(name: string, definition: Definition, isGlobal: boolean): void };
  future(): Token;
  popToken(): Token;
  consumeSpaces(): void;
  consumeArg(delimiters?: string[]): { tokens: Token[] };
  isDefined(name: string): boolean;
}

type Definition =
  string | ((expander: Expander) => string) | { tokens: Token[]; numArgs: number; delimiters?: string[][] };

const sourceOf = (tokens: Token[]): string =>
  tokens.reduceRight((source, { text }) => source + text + (/^\\[a-z@]+$/i.test(text) ? " " : ""), "");

const argument = (expander: Expander): string => sourceOf(expander.consumeArg().tokens).trim();

function skip(expander: Expander, sign: string): boolean {
  expander.consumeSpaces();
  return expander.future().text === sign && Boolean(expander.popToken());
}

const optionalArgument = (expander: Expander): string | undefined =>
  skip(expander, "[") ? sourceOf(expander.consumeArg(["]"]).tokens) : undefined;

/** A definition holds for the rest of the page, may replace another, and may give its first argument a default. */
const newCommand =
  (replaces: boolean): Definition =>
  (expander) => {
    skip(expander, "*");
    const name = argument(expander);
    const numArgs = Math.min(9, Number(optionalArgument(expander)) || 0);
    const fallback = optionalArgument(expander);
    const { tokens } = expander.consumeArg();
    if (!replaces && expander.isDefined(name)) return "";
    if (fallback === undefined) {
      expander.macros.set(name, { tokens, numArgs }, true);
      return "";
    }
    const full = `${name}@full`;
    const delimiters = Array.from({ length: numArgs + 1 }, (_, index) => [["["], ["]"]][index] ?? []);
    expander.macros.set(full, { tokens, numArgs, delimiters }, true);
    expander.macros.set(name, (use) => `${full}[{${optionalArgument(use) ?? fallback}}]`, true);
    return "";
  };

const declareOperator: Definition = (expander) => {
  const star = skip(expander, "*") ? "*" : "";
  expander.macros.set(argument(expander), `\\operatorname${star}{${argument(expander)}}`, true);
  return "";
};

const declareDelimiters: Definition = (expander) => {
  const [name = "", left, right] = [0, 1, 2].map(() => argument(expander));
  const enclose: Definition = (use) => {
    const size = skip(use, "*") ? undefined : optionalArgument(use);
    return `${size ?? "\\left"}${left} #1${size ?? "\\right"}${right} `;
  };
  expander.macros.set(name, enclose, true);
  return "";
};

/** Takes an argument, and shows nothing. */
const dropped: Definition = (expander) => argument(expander) && "";

export const commands: Readonly<Record<string, Definition>> = {
  "\\newcommand": newCommand(true),
  "\\renewcommand": newCommand(true),
  "\\providecommand": newCommand(false),
  "\\DeclareMathOperator": declareOperator,
  "\\DeclarePairedDelimiter": declareDelimiters,
  "\\require": dropped,
  "\\label": dropped,
  "\\vspace": dropped,
  "\\smallskip": "",
  "\\medskip": "",
  "\\bigskip": "",
  "\\leftroot": dropped,
  "\\uproot": dropped,
  "\\unicode": (expander) =>
    `\\char${argument(expander).replace(/^0?x(.*)/i, (_, hex) => `"${hex.toUpperCase()}`)} `,
  "\\bbox": (expander) => (/border/.test(optionalArgument(expander) ?? "") ? "\\boxed" : "{#1}"),
  "\\mbox": "\\text",
  "\\textsl": "\\textit",
  "\\ensuremath": "{#1}",
  "\\class": "\\htmlClass",
  "\\cssId": "\\htmlId",
  "\\style": "\\htmlStyle",
  "\\cancelto": "\\cancel{#2}^{\\,#1}",
  "\\displaylines": "\\begin{gathered}#1\\end{gathered}",
  "\\eqalign": "\\begin{aligned}#1\\end{aligned}",
  "\\sideset": "\\mathop{{}#1\\!#3\\nolimits#2}",
  "\\shoveleft": "{#1}",
  "\\shoveright": "{#1}",
  "\\idotsint": "\\int\\!\\cdots\\!\\int",
  "\\iiiint": "\\int\\!\\!\\!\\iiint",
  "\\overparen": "\\overgroup",
  "\\underparen": "\\undergroup",
  "\\mspace": "\\mskip#1\\relax",
  "\\strut": "\\mathstrut",
  "\\hfill": "",
  "\\Tiny": "\\tiny",
  "\\scr": "\\mathscr",
  "\\mit": "\\mathnormal",
};
