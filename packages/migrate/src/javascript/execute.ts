import type { AnyNode, Function as FunctionNode, Pattern } from "acorn";
import { evaluate, keyOf } from "./evaluate.js";
import { Scope } from "./scope.js";
import { attempt, giveUp, known, memberOf } from "./values.js";

/** How a statement ended, if not by going on to the next. */
type Ending = { returned: unknown } | "break" | "continue" | undefined;

function bind(pattern: Pattern | null, value: unknown, scope: Scope): void {
  const part = (key: string): unknown => attempt(() => memberOf(value, key, scope));
  if (pattern?.type === "Identifier") scope.declare(pattern.name, value);
  else if (pattern?.type === "AssignmentPattern")
    bind(pattern.left, value === undefined ? attempt(() => evaluate(pattern.right, scope)) : value, scope);
  else if (pattern?.type === "ArrayPattern")
    for (const [index, element] of pattern.elements.entries()) bind(element, part(String(index)), scope);
  else if (pattern?.type === "ObjectPattern")
    for (const entry of pattern.properties)
      if (entry.type === "Property") bind(entry.value, part(keyOf(entry, scope)), scope);
}

export const functionOf =
  ({ params, body }: FunctionNode, outer: Scope) =>
  (...values: unknown[]): unknown => {
    const scope = new Scope(outer);
    for (const [index, pattern] of params.entries()) bind(pattern, values[index], scope);
    if (body.type !== "BlockStatement") return evaluate(body, scope);
    const ending = execute(body, scope);
    return typeof ending === "object" ? ending.returned : undefined;
  };

/** Functions may be called before they are declared. */
export function hoist(statements: AnyNode[], scope: Scope): void {
  for (const node of statements)
    if (node.type === "FunctionDeclaration" && node.id) scope.declare(node.id.name, functionOf(node, scope));
}

function executeAll(statements: AnyNode[], scope: Scope): Ending {
  hoist(statements, scope);
  for (const statement of statements) {
    const ending = execute(statement, scope);
    if (ending) return ending;
  }
  return undefined;
}

function* turnsOf(
  loop: Extract<AnyNode, { type: "ForStatement" | "ForOfStatement" }>,
  scope: Scope,
): Generator<void> {
  if (loop.type === "ForOfStatement") {
    const items = evaluate(loop.right, scope);
    if (!Array.isArray(items) || loop.left.type !== "VariableDeclaration") giveUp();
    for (const item of items) yield bind(loop.left.declarations[0]?.id ?? null, item, scope);
    return;
  }
  if (loop.init) execute(loop.init, scope);
  for (; !loop.test || known(evaluate(loop.test, scope)); loop.update && evaluate(loop.update, scope)) yield;
}

export function execute(node: AnyNode, scope: Scope): Ending {
  scope.step();
  switch (node.type) {
    case "VariableDeclaration":
      for (const { id, init } of node.declarations)
        bind(id, init ? attempt(() => evaluate(init, scope)) : undefined, scope);
      return undefined;
    case "BlockStatement":
      return executeAll(node.body, new Scope(scope));
    case "ReturnStatement":
      return { returned: node.argument ? evaluate(node.argument, scope) : undefined };
    case "BreakStatement":
      return "break";
    case "ContinueStatement":
      return "continue";
    case "IfStatement": {
      const branch = known(evaluate(node.test, scope)) ? node.consequent : node.alternate;
      return branch ? execute(branch, scope) : undefined;
    }
    case "SwitchStatement": {
      const value = known(evaluate(node.discriminant, scope));
      const chosen =
        node.cases.find(({ test }) => test && known(evaluate(test, scope)) === value) ??
        node.cases.find(({ test }) => !test);
      const statements = chosen ? node.cases.slice(node.cases.indexOf(chosen)) : [];
      const ending = executeAll(
        statements.flatMap(({ consequent }) => consequent),
        new Scope(scope),
      );
      return ending === "break" ? undefined : ending;
    }
    case "ForStatement":
    case "ForOfStatement": {
      const inner = new Scope(scope);
      for (const _ of turnsOf(node, inner)) {
        const ending = execute(node.body, inner);
        if (ending === "break") break;
        if (typeof ending === "object") return ending;
      }
      return undefined;
    }
    default:
      evaluate(node.type === "ExpressionStatement" ? node.expression : node, scope);
      return undefined;
  }
}
