import { dottedName, type Expression, type Statement, type StatementOf } from "../syntax/nodes.js";
import type { Module } from "./definitions.js";

type Assignment = StatementOf<"assignment">;

/** Each target of an assignment with its value: `a, b = 1, 2` has two. */
export function assigned({ targets, value }: Assignment): Array<[Expression, Expression | undefined]> {
  return targets.flatMap((target): Array<[Expression, Expression | undefined]> => {
    if (target.kind !== "tuple") return [[target, value]];
    const values = value?.kind === "tuple" || value?.kind === "list" ? value.items : [];
    return target.items.map((item, index) => [
      item,
      values.length === target.items.length ? values[index] : undefined,
    ]);
  });
}

function bodiesOf(statement: Statement): Statement[][] {
  if (statement.kind === "if") return statement.branches.map(({ body }) => body);
  if (statement.kind === "try") return [statement.body, ...statement.handlers, statement.final];
  return statement.kind === "with" || statement.kind === "loop" ? [statement.body] : [];
}

/** The attributes that the statements of a method give to `self`, whatever branch they are in. */
export function ownAttributes(
  body: Statement[],
  self: string | undefined,
): Array<[name: string, Assignment]> {
  return body.flatMap((statement): Array<[string, Assignment]> => {
    if (statement.kind !== "assignment")
      return bodiesOf(statement).flatMap((inner) => ownAttributes(inner, self));
    return assigned(statement).flatMap(
      ([target]): Array<[string, Assignment]> =>
        target.kind === "attribute" && target.object.text === self ? [[target.name, statement]] : [],
    );
  });
}

/** What a statement does to `__all__`, if anything. */
export function exportStep(statement: Statement): Module["exports"][number] | undefined {
  const { line } = statement;
  if (statement.kind === "assignment" && statement.targets[0]?.text === "__all__" && statement.value)
    return { operator: statement.operator === "=" ? "=" : "+", value: statement.value, line };
  if (statement.kind !== "expression" || statement.value.kind !== "call") return undefined;
  const [method, [value]] = [dottedName(statement.value.callee), statement.value.positional];
  if (!value) return undefined;
  if (method === "__all__.extend") return { operator: "+", value, line };
  const list: Expression = { kind: "list", items: [value], text: value.text };
  return { operator: method === "__all__.remove" ? "-" : "+", value: list, line };
}

/** Each `if name == "old": return new` of a `__getattr__`, with the statements that may have imported `new`. */
export function answersOf({
  body,
  parameters,
}: StatementOf<"function">): Array<[name: string, value: Expression, before: Statement[]]> {
  const imports = body.filter(({ kind }) => kind === "from" || kind === "import");
  const branches = body.flatMap((statement) => (statement.kind === "if" ? statement.branches : []));
  return branches.flatMap(({ test, body: steps }) => {
    const [asked, given] = test?.kind === "operation" && /^(==|in)$/.test(test.operator) ? test.operands : [];
    const last = steps.at(-1);
    if (!given || asked?.text !== parameters[0]?.name || last?.kind !== "return") return [];
    return ("items" in given ? given.items : [given]).flatMap(
      (name): ReturnType<typeof answersOf> =>
        name.kind === "constant" ? [[String(name.value), last.value, [...imports, ...steps]]] : [],
    );
  });
}
