import type { Json } from "@shedu/doctree";
import { type AnyNode, parse, parseExpressionAt } from "acorn";
import { type Reading, warn } from "../../reading.js";
import type { Source } from "../../source.js";

/** What a text's scripts declare, as far as can be told without running them. */
interface Declared {
  /** The module that each name is the default export of. */
  imports: Map<string, string>;
  constants: Map<string, Json | undefined>;
}

const SYNTAX = { ecmaVersion: "latest", sourceType: "module" } as const;
const FRONT_MATTER = /^\$?front[mM]atter$/;
const DEFAULT_IMPORT = /^\s*import\s+(\w+)[^"']*?from\s*["'](.+?)["']/gm;

const declaredBySource = (): Map<Source, Declared> => new Map();

export function declaredIn({ context, source }: Reading): Declared {
  const all = context.state(declaredBySource);
  const declared = all.get(source) ?? { imports: new Map(), constants: new Map() };
  all.set(source, declared);
  return declared;
}

function keyOf(node: AnyNode, isComputed: boolean, reading: Reading): string {
  return node.type === "Identifier" && !isComputed ? node.name : String(evaluate(node, reading));
}

const whole = <Item>(items: Array<Item | undefined>): Item[] | undefined =>
  items.every((item) => item !== undefined) ? items : undefined;

function evaluate(node: AnyNode | null | undefined, reading: Reading): Json | undefined {
  switch (node?.type) {
    case "Literal":
      return node.value instanceof RegExp || typeof node.value === "bigint" ? undefined : node.value;
    case "Identifier":
      return FRONT_MATTER.test(node.name)
        ? reading.frontMatter
        : declaredIn(reading).constants.get(node.name);
    case "TemplateLiteral": {
      const values = whole(node.expressions.map((part) => evaluate(part, reading)));
      return (
        values && node.quasis.map(({ value }, index) => `${value.cooked}${values[index] ?? ""}`).join("")
      );
    }
    case "ArrayExpression":
      return whole(node.elements.map((element) => evaluate(element, reading)));
    case "ObjectExpression": {
      const entries = node.properties.map((entry) => {
        if (entry.type !== "Property") return undefined;
        const value = evaluate(entry.value, reading);
        return value === undefined
          ? undefined
          : ([keyOf(entry.key, entry.computed, reading), value] as const);
      });
      const known = whole(entries);
      return known && Object.fromEntries(known);
    }
    case "MemberExpression": {
      const object = Object(evaluate(node.object, reading));
      const key = keyOf(node.property, node.computed, reading);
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
  return node && !code.slice(node.end).trim() ? evaluate(node, reading) : undefined;
}

/** Notes a script's imports and constants. */
export function declare(script: string, reading: Reading): void {
  const { imports, constants } = declaredIn(reading);
  for (const [, name = "", module = ""] of script.matchAll(DEFAULT_IMPORT)) imports.set(name, module);
  for (const statement of parsed(() => parse(script, SYNTAX))?.body ?? []) {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (node?.type !== "VariableDeclaration" || node.kind !== "const") continue;
    for (const { id, init } of node.declarations)
      if (id.type === "Identifier") constants.set(id.name, evaluate(init, reading));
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
