import type { AnyNode, CallExpression, MemberExpression, ObjectExpression, Property } from "acorn";
import { UNKNOWN } from "../data.js";
import { functionOf } from "./execute.js";
import type { Scope } from "./scope.js";
import { attempt, giveUp, known, memberOf, OPERATORS, UNARY_OPERATORS } from "./values.js";

/** Tools and their plugins have such functions, which give back the config with little or nothing changed. */
const WRAPPER = /^(?:define|with|extend)[A-Z]/;

const needed = (node: AnyNode, scope: Scope): unknown => known(evaluate(node, scope));
const operand = (node: AnyNode, scope: Scope): unknown => scope.weighed(needed(node, scope));

export function keyOf(node: Pick<Property, "key" | "computed"> | MemberExpression, scope: Scope): string {
  const key = "key" in node ? node.key : node.property;
  return key.type === "Identifier" && !node.computed ? key.name : String(operand(key, scope));
}

function itemsOf(nodes: Array<AnyNode | null>, scope: Scope): unknown[] {
  return nodes.flatMap((node) => {
    const value = attempt(
      () => node && evaluate(node.type === "SpreadElement" ? node.argument : node, scope),
    );
    return node?.type === "SpreadElement" && Array.isArray(value) ? scope.weighed(value) : [value];
  });
}

function objectOf({ properties }: ObjectExpression, scope: Scope): object {
  return Object.fromEntries(
    properties.flatMap((entry): Array<[string, unknown]> => {
      if (entry.type === "Property")
        return [[keyOf(entry, scope), attempt(() => evaluate(entry.value, scope))]];
      const spread = attempt(() => evaluate(entry.argument, scope));
      return spread === UNKNOWN ? [["...", UNKNOWN]] : Object.entries(scope.weighed(spread) ?? {});
    }),
  );
}

function call({ callee, arguments: given, optional }: CallExpression, scope: Scope): unknown {
  const target = evaluate(callee, scope);
  if (target === undefined && (optional || (callee.type === "MemberExpression" && callee.optional)))
    return undefined;
  const values = itemsOf(given, scope);
  if (typeof target === "function") return target(...values);
  return callee.type === "Identifier" && WRAPPER.test(callee.name) ? values[0] : giveUp();
}

function assign(target: AnyNode, value: unknown, scope: Scope): unknown {
  if (target.type === "Identifier") scope.assign(target.name, value);
  else if (target.type === "MemberExpression") {
    const object = needed(target.object, scope);
    if (typeof object !== "object") giveUp();
    const property = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(object, keyOf(target, scope), property);
  } else giveUp();
  return value;
}

const operate = (operator: string, left: unknown, right: unknown): unknown =>
  (OPERATORS[operator] ?? giveUp())(left as never, right as never);

/** The value of an expression, which may be or hold `UNKNOWN`. */
export function evaluate(node: AnyNode, scope: Scope): unknown {
  scope.step();
  switch (node.type) {
    case "Literal":
      return node.value;
    case "Identifier":
      return scope.get(node.name);
    case "MetaProperty":
      return scope.get("import.meta");
    case "TemplateLiteral": {
      const parts = node.expressions.map((part) => String(operand(part, scope)));
      return node.quasis.map(({ value }, index) => value.cooked + (parts[index] ?? "")).join("");
    }
    case "ArrayExpression":
      return itemsOf(node.elements, scope);
    case "ObjectExpression":
      return objectOf(node, scope);
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "FunctionDeclaration":
      return functionOf(node, scope);
    case "ChainExpression":
      return evaluate(node.expression, scope);
    case "AwaitExpression":
      return evaluate(node.argument, scope);
    case "MemberExpression": {
      const object = evaluate(node.object, scope);
      if (object === scope.get("require") && keyOf(node, scope) === "resolve")
        return scope.get("require.resolve");
      return node.optional && (object ?? undefined) === undefined
        ? undefined
        : memberOf(object, keyOf(node, scope), scope);
    }
    case "CallExpression":
      return call(node, scope);
    case "NewExpression":
      return call({ ...node, type: "CallExpression", optional: false }, scope);
    case "ConditionalExpression":
      return evaluate(needed(node.test, scope) ? node.consequent : node.alternate, scope);
    case "LogicalExpression": {
      const left = needed(node.left, scope);
      const isSettled = { "&&": !left, "||": !!left, "??": left !== undefined && left !== null }[
        node.operator
      ];
      return isSettled ? left : evaluate(node.right, scope);
    }
    case "UnaryExpression":
      return (UNARY_OPERATORS[node.operator] ?? giveUp())(operand(node.argument, scope));
    case "BinaryExpression":
      return operate(node.operator, operand(node.left, scope), operand(node.right, scope));
    case "UpdateExpression": {
      const before = operand(node.argument, scope);
      const after = assign(node.argument, operate(node.operator.charAt(0), before, 1), scope);
      return node.prefix ? after : before;
    }
    case "AssignmentExpression": {
      const operator = node.operator.slice(0, -1);
      const value = attempt(() =>
        operator
          ? operate(operator, operand(node.left, scope), operand(node.right, scope))
          : evaluate(node.right, scope),
      );
      return assign(node.left, value, scope);
    }
    default:
      return giveUp();
  }
}
