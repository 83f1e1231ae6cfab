import type { Json } from "@shedu/doctree";
import { type AnyNode, parse, parseExpressionAt } from "acorn";
import { type Reading, warn } from "../../reading.js";
import type { Source } from "../../source.js";

type Constants = Map<string, Json | undefined>;

/** What a text's scripts declare, as far as can be told without running them. */
interface Declared {
  /** The module that each name is the default export of. */
  imports: Map<string, string>;
  constants: Constants;
}

const SYNTAX = { ecmaVersion: "latest", sourceType: "module" } as const;
const FRONT_MATTER = ["$frontmatter", "frontmatter", "frontMatter"];
const DEFAULT_IMPORT = /^\s*import\s+(\w+)[^"']*?from\s*["'](.+?)["']/gm;

const declaredBySource = (): Map<Source, Declared> => new Map();

export function declaredIn({ context, source, frontMatter }: Reading): Declared {
  const all = context.state(declaredBySource);
  const declared = all.get(source) ?? {
    imports: new Map(),
    constants: new Map(FRONT_MATTER.map((name) => [name, frontMatter])),
  };
  all.set(source, declared);
  return declared;
}

function keyOf(node: AnyNode, isComputed: boolean, constants: Constants): string {
  return node.type === "Identifier" && !isComputed ? node.name : String(evaluate(node, constants));
}

const whole = <Item>(items: Array<Item | undefined>): Item[] | undefined =>
  items.every((item) => item !== undefined) ? items : undefined;

function evaluate(node: AnyNode | null | undefined, constants: Constants): Json | undefined {
  switch (node?.type) {
    case "Literal":
      return node.value instanceof RegExp || typeof node.value === "bigint" ? undefined : node.value;
    case "Identifier":
      return constants.get(node.name);
    case "TemplateLiteral": {
      const values = whole(node.expressions.map((part) => evaluate(part, constants)));
      return (
        values && node.quasis.map(({ value }, index) => `${value.cooked}${values[index] ?? ""}`).join("")
      );
    }
    case "ArrayExpression":
      return whole(node.elements.map((element) => evaluate(element, constants)));
    case "ObjectExpression": {
      const entries = node.properties.map((entry) => {
        if (entry.type !== "Property") return undefined;
        const value = evaluate(entry.value, constants);
        return value === undefined
          ? undefined
          : ([keyOf(entry.key, entry.computed, constants), value] as const);
      });
      const known = whole(entries);
      return known && Object.fromEntries(known);
    }
    case "MemberExpression": {
      const object = Object(evaluate(node.object, constants));
      const key = keyOf(node.property, node.computed, constants);
      return Object.hasOwn(object, key) ? object[key] : undefined;
    }
    default:
      return undefined;
  }
}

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
  return node && !code.slice(node.end).trim() ? evaluate(node, declaredIn(reading).constants) : undefined;
}

const statementsOf = (script: string): AnyNode[] =>
  (parsed(() => parse(script, SYNTAX))?.body ?? []).map(
    (node) => (node.type === "ExportNamedDeclaration" && node.declaration) || node,
  );

function declareConstants(node: AnyNode, constants: Constants): void {
  if (node.type !== "VariableDeclaration" || node.kind !== "const") return;
  for (const { id, init } of node.declarations)
    if (id.type === "Identifier") constants.set(id.name, evaluate(init, constants));
}

/** The constants of a module beside the page, if it holds nothing else. */
function dataIn(module: string, { context }: Reading): Constants {
  const constants: Constants = new Map();
  const files = module.startsWith(".")
    ? ["", ".js", ".ts"].map((suffix) => context.resolvePath(module + suffix))
    : [];
  const file = files.find((path) => /\.[jt]s$/.test(path) && context.exists(path));
  const statements = file ? statementsOf(context.readText(file)) : [];
  if (statements.every(({ type }) => type === "VariableDeclaration"))
    for (const node of statements) declareConstants(node, constants);
  return constants;
}

/** Notes a script's imports and constants. */
export function declare(script: string, reading: Reading): void {
  const { imports, constants } = declaredIn(reading);
  for (const [, name = "", module = ""] of script.matchAll(DEFAULT_IMPORT)) imports.set(name, module);
  for (const node of statementsOf(script)) {
    declareConstants(node, constants);
    if (node.type !== "ImportDeclaration") continue;
    for (const part of node.specifiers)
      if (part.type === "ImportSpecifier")
        constants.set(
          part.local.name,
          dataIn(String(node.source.value), reading).get(keyOf(part.imported, false, constants)),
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
