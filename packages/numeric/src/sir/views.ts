import { byCodePoint, formatG } from "../basics/format.js";
import type { BaseSIR, SirDeclaration } from "./base-sir.js";
import { type Expression, latexName } from "./expression.js";

/** Through a parameter, more of one quantity raises (1) or lowers (−1) the change of another. A source that is not known is `?`. */
export type SirEdge = [sign: number, from: string, to: string, parameter: string];

type Equations = ReadonlyMap<string, Expression>;

export const signOf = (slope: number): 1 | -1 => (slope >= 0 ? 1 : -1);

export function edgesOf(model: BaseSIR, equations: Equations): SirEdge[] {
  const edges = [...equations].flatMap(([to, equation]) => {
    const own = equation.terms().flatMap((term) => {
      const sources = model.quantityNames.filter((name) => term.mentions(name));
      const parameters = model.paramNames.filter((name) => term.mentions(name));
      return sources.flatMap((from) =>
        parameters.map(
          (parameter): SirEdge => [signOf(term.derivative(from).evaluate(model.vect())), from, to, parameter],
        ),
      );
    });
    return own.some(([, from]) => from !== to) ? own : [...own, [0, "?", to, "?"] satisfies SirEdge];
  });
  const distinct = [...new Map(edges.map((edge) => [edge.join(), edge])).values()];
  return distinct.sort(
    (left, right) =>
      byCodePoint(left[2], right[2]) ||
      byCodePoint(left[1], right[1]) ||
      byCodePoint(left[3], right[3]) ||
      left[0] - right[0],
  );
}

const identifier = (name: string): string =>
  /^(\?|node|edge|graph|digraph|subgraph|strict)$/i.test(name) ? `"${name}"` : name;

export function dotOf(model: BaseSIR, verbose: boolean, full: boolean): string {
  const boxes = [...model.Q, ...model.C].map(([name, , comment]) =>
    verbose
      ? `${identifier(name)} [label="${name}\\n${comment.replace(/["\\{}|<>]/g, "\\$&")}" shape=record];`
      : `${identifier(name)} [label="${name}"];`,
  );
  const shown = model.enumerateEdges().filter(([sign, from, to]) => full || (sign >= 0 && from !== to));
  const arrows = shown.map(([sign, from, to, parameter]) => {
    const value = verbose && sign !== 0 ? `\\nvalue=${formatG(model.get(parameter), 2)}` : "";
    return `${identifier(from)} -> ${identifier(to)} [label="${sign < 0 ? "-" : ""}${parameter}${value}"];`;
  });
  return ["digraph{", ...[...boxes, ...arrows].map((line) => `    ${line}`), "}"].join("\n");
}

export function rstOf(model: BaseSIR, equations: Equations): string {
  const section = (title: string, declarations: readonly SirDeclaration[]): string[] =>
    declarations.length > 0
      ? [`*${title}*`, declarations.map(([name, , comment]) => `* *${name}*: ${comment}`).join("\n")]
      : [];
  const rows = [...equations]
    .sort(([left], [right]) => byCodePoint(left, right))
    .map(([name, equation]) => `\\frac{d${latexName(name)}}{dt} = ${equation.toLatex()}`);
  const array = ["\\begin{array}{l}", rows.join(" \\\\\n    "), "\\end{array}"]
    .map((line) => `    ${line}`)
    .join("\n");
  return [
    `*${model.name}*`,
    ...section("Quantities", model.Q),
    ...section("Constants", model.C),
    ...section("Parameters", model.P),
    "*Equations*",
    ".. math::",
    array,
  ].join("\n\n");
}
