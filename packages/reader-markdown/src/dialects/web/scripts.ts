import type { Json } from "@shedu/doctree";
import { type AnyNode, parse, parseExpressionAt } from "acorn";
import { type Reading, warn } from "../../reading.js";
import { countCopied } from "../common/limits.js";
import { perText } from "../common/per-text.js";
import { evaluate, type LookUp } from "./literals.js";

type Constants = Map<string, Json | undefined>;

/** What a text's scripts declare, as far as can be told without running them. */
interface Declared {
  /** The module that each name is the default export of. */
  imports: Map<string, string>;
  constants: Constants;
}

const SYNTAX = { ecmaVersion: "latest", sourceType: "module" } as const;
const FRONT_MATTER = ["$frontmatter", "frontmatter", "frontMatter"];
const DEFAULT_IMPORT =
  /^[ \t]*import\s+(\w+)\s*(?:,\s*(?:\{[^{}]*\}|\*\s*as\s+\w+)\s*)?from\s*["'](.+?)["']/gm;

export const declaredIn: (reading: Reading) => Declared = perText(({ frontMatter }) => ({
  imports: new Map(),
  constants: new Map(FRONT_MATTER.map((name) => [name, frontMatter])),
}));

/** Each use is counted, since constants that are made of each other can double. */
const lookUpIn =
  (constants: Constants, { context }: Reading): LookUp =>
  (name) => {
    const value = constants.get(name);
    countCopied(JSON.stringify(value ?? "").length, undefined, context);
    return value;
  };

/** Nothing, for what is more than JavaScript: JSX or types. */
function parsed<Tree>(read: () => Tree): Tree | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** The value of an expression that is made of literals and known constants. */
export function valueOfExpression(code: string, reading: Reading): Json | undefined {
  const node = parsed(() => parseExpressionAt(code, 0, SYNTAX));
  return node && !code.slice(node.end).trim()
    ? evaluate(node, lookUpIn(declaredIn(reading).constants, reading))
    : undefined;
}

const statementsOf = (script: string): AnyNode[] =>
  (parsed(() => parse(script, SYNTAX))?.body ?? []).map(
    (node) => (node.type === "ExportNamedDeclaration" && node.declaration) || node,
  );

function declareConstants(node: AnyNode, constants: Constants, reading: Reading): void {
  if (node.type !== "VariableDeclaration" || node.kind !== "const") return;
  for (const { id, init } of node.declarations)
    if (id.type === "Identifier") constants.set(id.name, evaluate(init, lookUpIn(constants, reading)));
}

/** The constants of a module beside the page, if it holds nothing else. */
function dataIn(module: string, reading: Reading): Constants {
  const { context } = reading;
  const constants: Constants = new Map();
  const files = module.startsWith(".")
    ? ["", ".js", ".ts"].map((suffix) => context.resolvePath(module + suffix))
    : [];
  const file = files.find((path) => /\.[jt]s$/.test(path) && context.exists(path));
  const statements = file ? statementsOf(context.readText(file)) : [];
  if (statements.every(({ type }) => type === "VariableDeclaration"))
    for (const node of statements) declareConstants(node, constants, reading);
  return constants;
}

/** Notes a script's imports and constants. */
export function declare(script: string, reading: Reading): void {
  const { imports, constants } = declaredIn(reading);
  for (const [, name = "", module = ""] of script.matchAll(DEFAULT_IMPORT)) imports.set(name, module);
  for (const node of statementsOf(script)) {
    declareConstants(node, constants, reading);
    if (node.type !== "ImportDeclaration") continue;
    const parts = node.specifiers.filter((part) => part.type === "ImportSpecifier");
    const data = parts.length > 0 ? dataIn(String(node.source.value), reading) : undefined;
    for (const { local, imported } of parts)
      constants.set(
        local.name,
        data?.get(imported.type === "Identifier" ? imported.name : String(imported.value)),
      );
  }
}

export function warnOfScript(typed: string, fate: string, offset: number, reading: Reading): void {
  const brief = typed.replace(/\s+/g, " ").replace(/(?<=^.{50}).+/, "…");
  warn(reading, offset, "page-script", `Shedu does not run a page's scripts, so \`${brief}\` is ${fate}.`);
}

/** What an expression in the text shows. */
export function textOfExpression(code: string, typed: string, offset: number, reading: Reading): string {
  const value = valueOfExpression(code, reading);
  if (value !== undefined) return typeof value === "object" ? JSON.stringify(value) : String(value);
  warnOfScript(typed, "shown as typed", offset, reading);
  return typed;
}
