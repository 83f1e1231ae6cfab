import type { Macros } from "@shedu/tex";

const DEFINITION =
  /\\(?:(?:re)?newcommand|providecommand|(DeclareMathOperator)|def)(\*?)\s*\{?\\([a-z]+)\}?\s*(?:\[(\d)\]|((?:#\d)*))\s*(?:\[([^\]]*)\])?\s*(?=\{)/gi;

/** The text of the group whose brace stands at `start`. */
function groupAt(tex: string, start: number): string | undefined {
  let depth = 0;
  for (const { 0: sign, index } of tex.slice(start).matchAll(/\\.|[{}]/gs)) {
    depth += sign === "{" ? 1 : sign === "}" ? -1 : 0;
    if (depth === 0) return tex.slice(start + 1, start + index);
  }
  return undefined;
}

/** The commands that a LaTeX preamble defines. One that is not for formulas is never used, and does no harm. */
export function macrosIn(preamble: string): Macros {
  const tex = preamble.replace(/(?<!\\)%.*/g, "");
  const macros: Macros = {};
  for (const match of tex.matchAll(DEFINITION)) {
    const [whole, isOperator, star, name = "", given, parameters = "", fallback] = match;
    const body = groupAt(tex, match.index + whole.length)?.trim();
    if (body === undefined) continue;
    const count = Number(given ?? parameters.length / 2);
    if (isOperator) macros[name] = `\\operatorname${star}{${body}}`;
    else macros[name] = fallback === undefined ? body : [body, count, fallback];
  }
  return macros;
}
