import type { Expression, Statement, StatementOf } from "@shedu/python";
import { assign, change } from "./assign.js";
import { callOf, evaluate } from "./evaluate.js";
import { afterMethod } from "./methods.js";
import { BINARY } from "./operators.js";
import type { Scope } from "./scope.js";
import { Deferred, is, isList, isTable, truthOf, type Value } from "./values.js";

const UNKNOWN: Value = { kind: "unknown", text: "" };

/** Puts names into the table that `exec` was given, or else among the module's own. */
function define(names: Map<string, Value>, table: Expression | undefined, line: number, scope: Scope): void {
  if (table && table.text !== "globals()") {
    const before = evaluate(table, scope);
    change(table, isTable(before) ? new Map([...before, ...names]) : undefined, line, scope);
  } else for (const [name, value] of names) scope.variables.set(name, { value, line, doubts: [] });
}

function perform(expression: Expression, line: number, scope: Scope): void {
  if (expression.kind !== "call") return;
  const { callee } = expression;
  const call = callOf(expression, scope);
  const owner = callee.kind === "attribute" ? evaluate(callee.object, scope) : null;
  if (callee.kind === "attribute" && (isList(owner) || isTable(owner))) {
    change(callee.object, afterMethod(owner, callee.name, call), line, scope);
    return;
  }
  const defined = callee.text === "exec" ? scope.project.executed(call.positional[0]) : undefined;
  if (defined) {
    define(defined, expression.positional[1], line, scope);
    return;
  }
  const target = evaluate(callee, scope);
  const name = is("imported", target) ? target.name : undefined;
  scope.effects.push({ line, text: callee.text, callee: name, positional: call.positional });
}

function branch([first, ...rest]: StatementOf<"if">["branches"], line: number, scope: Scope): void {
  if (!first) return;
  const test = first.test ? evaluate(first.test, scope) : true;
  const yes = (inner: Scope): void => execute(first.body, inner);
  const no = (inner: Scope): void => branch(rest, line, inner);
  const truth = test instanceof Deferred ? undefined : truthOf(test);
  if (truth === undefined) scope.fork(test, line, yes, no);
  else (truth ? yes : no)(scope);
}

const jumps = (statement: Statement): boolean =>
  statement.kind === "jump" ||
  (statement.kind === "if" ? statement.branches : "body" in statement ? [statement] : []).some(({ body }) =>
    body.some(jumps),
  );

function loop(statement: StatementOf<"loop">, scope: Scope): void {
  const { target, over, body, line } = statement;
  const whole = evaluate(over, scope);
  const items = isTable(whole) ? [...whole.keys()] : typeof whole === "string" ? [...whole] : whole;
  const turn = (item: Value, inner: Scope): void => {
    if (target) assign(target, item, line, inner);
    execute(body, inner);
  };
  if (target && isList(items) && !jumps(statement) && scope.project.budget.affords(items.length))
    for (const item of items) turn(item, scope);
  else
    scope.fork(
      UNKNOWN,
      line,
      (inner) => turn(UNKNOWN, inner),
      () => {},
    );
}

function importFrom({ module, names, line }: StatementOf<"from">, scope: Scope): void {
  const owner = scope.project.absoluteName(module, scope);
  for (const { name, alias = name } of names) {
    const all = name === "*" ? scope.project.module(owner, scope) : undefined;
    for (const [key, variable] of all?.variables ?? [])
      if (!/^_|\./.test(key))
        scope.variables.set(key, { ...variable, line, doubts: variable.doubts.map(() => line) });
    if (name !== "*") {
      const full = `${owner}.${name}`;
      // A setting may be imported as it is.
      const value = /^(version|release)$/.test(alias) ? scope.project.member(full, scope) : undefined;
      scope.variables.set(alias, { value: value ?? { kind: "imported", name: full }, line, doubts: [] });
    } else if (!all) scope.effects.push({ line, text: `from ${module} import *`, positional: [] });
  }
}

function step(statement: Statement, scope: Scope): void {
  const { line } = statement;
  const bind = (name: string, value: Value): unknown =>
    scope.variables.set(name, { value, line, doubts: [] });
  switch (statement.kind) {
    case "import":
      for (const { name, alias } of statement.names) {
        const [top = name] = name.split(".");
        bind(alias ?? top, { kind: "imported", name: alias ? name : top });
      }
      break;
    case "from":
      importFrom(statement, scope);
      break;
    case "assignment": {
      const { targets, operator } = statement;
      const value = evaluate(statement.value, scope);
      for (const target of statement.value ? targets : []) {
        if (operator === "=") assign(target, value, line, scope);
        else change(target, BINARY[operator.slice(0, -1)]?.(evaluate(target, scope), value), line, scope);
      }
      break;
    }
    case "expression":
      perform(statement.value, line, scope);
      break;
    case "function":
      bind(statement.name, { kind: "function", statement });
      break;
    case "class":
      bind(statement.name, { kind: "imported", name: statement.name });
      break;
    case "if":
      branch(statement.branches, line, scope);
      break;
    case "try":
      execute([...statement.body, ...statement.final], scope);
      break;
    case "with":
      for (const { value, target } of statement.items)
        if (target) assign(target, evaluate(value, scope), line, scope);
      execute(statement.body, scope);
      break;
    case "loop":
      loop(statement, scope);
      break;
    case "delete":
      for (const target of statement.targets) {
        if (target.kind === "name") scope.variables.delete(target.name);
        else change(target, undefined, line, scope);
      }
      break;
    default:
  }
}

/** Follows statements as far as that can be done without running anything. A `try` is taken to succeed. */
export function execute(statements: readonly Statement[], scope: Scope): void {
  for (const statement of statements) step(statement, scope);
}
