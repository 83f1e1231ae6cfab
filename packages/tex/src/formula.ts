/** By name, a macro's text; or as MathJax has it, its text, its number of arguments and a default for the first. */
export type Macros = Record<string, string | [text: string, count: number, fallback?: string]>;

export interface Formula {
  source: string;
  display: boolean;
}

export interface TypesetOptions {
  macros: Macros;
  /** HTML needs KaTeX's style sheet and fonts. */
  output: "htmlAndMathml" | "mathml";
}

export type Typeset = { html: string; problem?: never } | { html?: never; problem: string };
