import type { Expression, ExpressionOf } from "@shedu/python";
import { formatted } from "./formatting.js";
import { CONSTANTS, callFunction, environmentVariable } from "./functions.js";
import { attributeOf, type Call, callMethod } from "./methods.js";
import { BINARY, either, itemOf, not, sliceOf } from "./operators.js";
import type { Scope } from "./scope.js";
import { concatenated, is, isList, isScalar, isTable, type Value } from "./values.js";

function imported(name: string, scope: Scope): Value {
  if (name === "sys.path") return scope.variables.get(name)?.value ?? [];
  return CONSTANTS.get(name) ?? scope.project.member(name, scope) ?? { kind: "imported", name };
}

/** With `*rest` spread out, or else standing as one entry that is not known. */
const itemsOf = (items: Expression[], scope: Scope): Value[] =>
  items.flatMap((item): readonly Value[] => {
    const isSpread = item.kind === "operation" && item.operator === "*" && item.operands.length === 1;
    const spread = isSpread ? evaluate(item.operands[0], scope) : undefined;
    return isList(spread) ? spread : [evaluate(item, scope)];
  });

const tableOf = (entries: Array<{ key?: Value; value: Expression }>, scope: Scope): Map<string, Value> =>
  new Map(
    entries.flatMap(({ key, value: expression }): Array<[string, Value]> => {
      const value = evaluate(expression, scope);
      if (key === undefined && isTable(value)) return [...value];
      if (isScalar(key)) return [[String(key), value]];
      return [[expression.text, { kind: "unknown", text: expression.text }]];
    }),
  );

export const callOf = ({ positional, keywords }: ExpressionOf<"call">, scope: Scope): Call => ({
  positional: itemsOf(positional, scope),
  named: tableOf(
    keywords.map(({ name, value }) => ({ key: name === "**" ? undefined : name, value })),
    scope,
  ),
  project: scope.project,
});

function called(expression: ExpressionOf<"call">, scope: Scope): Value | undefined {
  const { callee } = expression;
  const call = callOf(expression, scope);
  const owner = evaluate(callee.kind === "attribute" ? callee.object : callee, scope);
  if (callee.kind !== "attribute") return is("imported", owner) ? callFunction(owner.name, call) : undefined;
  return is("imported", owner)
    ? callFunction(`${owner.name}.${callee.name}`, call)
    : callMethod(owner, callee.name, call);
}

function subscripted(
  { object, items: [item, ...more] }: ExpressionOf<"subscript">,
  scope: Scope,
): Value | undefined {
  const whole = evaluate(object, scope);
  if (!item || more.length > 0) return undefined;
  if (is("imported", whole) && whole.name === "os.environ")
    return environmentVariable(evaluate(item, scope), "");
  if (item.kind !== "slice") return itemOf(whole, evaluate(item, scope));
  const [start, stop] = [item.start, item.stop].map((bound) => bound && evaluate(bound, scope));
  const isBound = (bound: unknown): bound is number | undefined =>
    bound === undefined || typeof bound === "number";
  return !item.step && isBound(start) && isBound(stop) ? sliceOf(whole, start, stop) : undefined;
}

function operated({ operator, operands }: ExpressionOf<"operation">, scope: Scope): Value | undefined {
  const [first = null, second, third = null] = operands.map((operand) => evaluate(operand, scope));
  if (second !== undefined)
    return operator === "if" ? either(second, first, third) : BINARY[operator]?.(first, second);
  if (operator === "not") return not(first);
  return operator === "-" && typeof first === "number" ? -first : undefined;
}

function attempt(expression: Expression, scope: Scope): Value | undefined {
  switch (expression.kind) {
    case "constant":
      return expression.value;
    case "name": {
      const value = scope.read(expression.name);
      if (value === undefined) return { kind: "imported", name: expression.name };
      return is("imported", value) ? imported(value.name, scope) : value;
    }
    case "attribute": {
      const owner = evaluate(expression.object, scope);
      return is("imported", owner)
        ? imported(`${owner.name}.${expression.name}`, scope)
        : attributeOf(owner, expression.name);
    }
    case "template":
      return concatenated(
        expression.parts.map((part) =>
          typeof part === "string" ? part : formatted(evaluate(part.value, scope), part.format),
        ),
      );
    case "list":
    case "tuple":
    case "set":
      return itemsOf(expression.items, scope);
    case "dict":
      return tableOf(
        expression.entries.map(({ key, value }) => ({ key: key && evaluate(key, scope), value })),
        scope,
      );
    case "call":
      return called(expression, scope);
    case "subscript":
      return subscripted(expression, scope);
    case "operation":
      return operated(expression, scope);
    default:
      return undefined;
  }
}

/** As much of an expression's value as can be told without running anything. */
export function evaluate(expression: Expression | undefined, scope: Scope): Value {
  const value = expression && scope.project.budget.bounded(() => attempt(expression, scope));
  return value === undefined ? { kind: "unknown", text: expression?.text ?? "" } : value;
}
