import type { Expression } from "@shedu/python";
import { evaluate } from "./evaluate.js";
import { itemOf } from "./operators.js";
import type { Scope } from "./scope.js";
import { is, isKnown, isList, isScalar, isTable, type Value } from "./values.js";

/** The variable that an expression names. `sys.path` is kept as one, under whatever name it was imported. */
function variableOf(target: Expression, scope: Scope): string | undefined {
  const owner = target.kind === "attribute" ? target.object : target;
  if (owner.kind !== "name") return undefined;
  const value = scope.variables.get(owner.name)?.value;
  const name = is("imported", value) ? value.name : undefined;
  if (target.kind === "attribute") return name === "sys" && target.name === "path" ? "sys.path" : undefined;
  return name === "sys.path" ? name : owner.name;
}

/** Puts a changed list or table back where it came from. With no value, that is marked as in doubt. */
export function change(target: Expression, changed: Value | undefined, line: number, scope: Scope): void {
  const value = scope.project.budget.bounded(() => changed);
  if (target.kind === "subscript") {
    const [whole, key] = [evaluate(target.object, scope), evaluate(target.items[0], scope)];
    const isEntry = value !== undefined && isTable(whole) && isScalar(key);
    change(target.object, isEntry ? new Map([...whole, [String(key), value]]) : undefined, line, scope);
    return;
  }
  const name = variableOf(target, scope) ?? "";
  const variable = scope.variables.get(name);
  if (variable && value !== undefined) scope.variables.set(name, { ...variable, value });
  else scope.doubt(name, line);
}

export function assign(target: Expression, value: Value, line: number, scope: Scope): void {
  if (target.kind === "tuple" || target.kind === "list") {
    for (const [index, item] of target.items.entries()) {
      const part = itemOf(value, index);
      assign(item, part === undefined ? { kind: "unknown", text: item.text } : part, line, scope);
    }
  } else if (target.kind === "name") {
    // However a project works out its version, that is what it ends up with.
    const isVersion = /^_*(version|release)_*$/i.test(target.name) && !isKnown(value) && !isList(value);
    const guess = isVersion ? scope.project.version : undefined;
    scope.variables.set(target.name, {
      value: guess ?? value,
      line,
      doubts: [],
      isGuess: guess !== undefined,
    });
  } else if (target.kind === "subscript" && /^0?:0$/.test(target.items[0]?.text ?? "") && isList(value)) {
    const whole = evaluate(target.object, scope);
    change(target.object, isList(whole) ? [...value, ...whole] : undefined, line, scope);
  } else change(target, value, line, scope);
}
