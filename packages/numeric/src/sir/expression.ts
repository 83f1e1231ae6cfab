import type { EvalFunction, MathNode } from "mathjs";
import { at } from "../basics/arrays.js";
import { ensure } from "../basics/checks.js";
import { mathJs } from "../basics/libraries.js";

const FUNCTIONS = ["exp", "log", "sqrt", "sin", "cos"];
const GREEK = new Set(
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega".split(
    " ",
  ),
);
const TOKEN = /((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|([\p{L}_][\p{L}\d_]*)(\s*\()?|(\*\*)|([-+*/^()\s])|./gisu;

export function latexName(name: string): string {
  const [stem = "", ...subscripts] = name.split("_");
  const shown = GREEK.has(stem) ? `\\${stem}` : [...stem].length > 1 ? `\\mathit{${stem}}` : stem;
  return subscripts.length > 0 ? `${shown}_{${subscripts.join(",")}}` : shown;
}

/** A formula over some names. mathjs sees them as `v0`, `v1`…, so that `E`, `in` and `pi` are names like any other. */
export class Expression {
  readonly #node: MathNode;
  readonly #names: readonly string[];
  readonly #derivatives = new Map<string, Expression>();
  #compiled: EvalFunction | undefined;

  private constructor(node: MathNode, names: readonly string[]) {
    this.#node = node;
    this.#names = names;
  }

  static parse(text: string, names: readonly string[]): Expression {
    const source = text.replace(
      TOKEN,
      (token, number?: string, name?: string, call = "", power?: string, sign?: string) => {
        if (name === undefined) {
          ensure(number ?? power ?? sign, `"${token}" has no meaning in "${text}"`);
          return power ? "^" : token.replace(/\s/, " ");
        }
        ensure(
          (call ? FUNCTIONS : names).includes(name),
          `"${name}" in "${text}" is not a known ${call ? "function" : "name"}`,
        );
        return call ? token : ` v${names.indexOf(name)} `;
      },
    );
    const math = mathJs();
    try {
      const node = math.parse(source);
      const isFaulty = (part: MathNode): boolean =>
        (math.isOperatorNode(part) && part.implicit) || (math.isFunctionNode(part) && part.args.length !== 1);
      if (source.trim() && node.filter(isFaulty).length === 0) return new Expression(node, names);
    } catch {
      // Its message would speak of the renamed text.
    }
    throw new RangeError(
      `"${text}" is not a valid expression: an operand, operator or parenthesis is missing`,
    );
  }

  /** `values` are in the order of the names. */
  evaluate(values: readonly number[]): number {
    this.#compiled ??= this.#node.compile();
    const result = this.#compiled.evaluate(new Map(values.map((value, index) => [`v${index}`, value])));
    // The root of a negative number comes back complex.
    return typeof result === "number" ? result : Number.NaN;
  }

  derivative(name: string): Expression {
    const known =
      this.#derivatives.get(name) ??
      new Expression(
        mathJs().derivative(this.#node, `v${this.#names.indexOf(name)}`, { simplify: false }),
        this.#names,
      );
    this.#derivatives.set(name, known);
    return known;
  }

  mentions(name: string): boolean {
    return (
      this.#node.filter(
        (node) => mathJs().isSymbolNode(node) && node.name === `v${this.#names.indexOf(name)}`,
      ).length > 0
    );
  }

  /** The parts between its outermost pluses and minuses, each with its sign. */
  terms(): Expression[] {
    const math = mathJs();
    const split = (node: MathNode): MathNode[] => {
      if (!math.isOperatorNode(node) || !node.isBinary() || !"+-".includes(node.op)) return [node];
      const right = at(node.args, 1);
      return [
        ...split(at(node.args, 0)),
        node.op === "+" ? right : new math.OperatorNode("-", "unaryMinus", [right]),
      ];
    };
    return split(this.#node).map((node) => new Expression(node, this.#names));
  }

  toLatex(): string {
    const math = mathJs();
    const handler = (node: MathNode): string | undefined =>
      math.isSymbolNode(node) && /^v\d+$/.test(node.name)
        ? `{${latexName(at(this.#names, Number(node.name.slice(1))))}}`
        : undefined;
    return this.#node
      .toTex({ handler, parenthesis: "auto" })
      .replaceAll("\\cdot", " \\, ")
      .replace(/\s+/g, " ");
  }
}
