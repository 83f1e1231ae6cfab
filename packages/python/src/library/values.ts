import type { Definition, Documentation, Module, Thing } from "../model/definitions.js";
import { cleanDocstring } from "../syntax/docstrings.js";
import type { Expression } from "../syntax/nodes.js";
import { quoted } from "../syntax/strings.js";
import type { Library, Moment } from "./library.js";

/** The arguments of a function whose result is being worked out. */
export type Locals = ReadonlyMap<string, Expression | undefined>;

const LONGEST_CHAIN = 8;

/** The literal that a name stands for, through any other names. Any other expression stands for itself. */
export function literalOf(expression: Expression, moment: Moment, library: Library, depth = 0): Expression {
  const found = depth < LONGEST_CHAIN ? library.resolve(expression, moment) : undefined;
  // A member of a class, such as an enumeration, says more by its name.
  if (
    found?.kind !== "variable" ||
    !found.value ||
    found.alternative ||
    (found.owner && expression.kind !== "name")
  )
    return expression;
  const value = literalOf(found.value, found, library, depth + 1);
  const isPlain = (one: Expression): boolean =>
    one.kind === "constant" ||
    (one.kind === "operation" && one.operator === "-" && one.operands.every(isPlain)) ||
    ((one.kind === "tuple" || one.kind === "list") && one.items.every(isPlain));
  return isPlain(value) ? value : expression;
}

/** The same for a value that is shown in full, where any collection tells more than its name or than a sum does. */
export function contentOf(expression: Expression, moment: Moment, library: Library, depth = 0): Expression {
  const inner = (part: Expression, where: Moment = moment): Expression =>
    contentOf(part, where, library, depth + 1);
  if (depth > LONGEST_CHAIN) return expression;
  if (expression.kind === "operation" && expression.operator === "+") {
    const [left, right] = expression.operands.map((operand) => inner(operand));
    const isJoinable = left && right && (left.kind === "tuple" || left.kind === "list") && "items" in right;
    return isJoinable ? { ...left, items: [...left.items, ...right.items] } : expression;
  }
  const found = library.resolve(expression, moment);
  const value =
    found?.kind === "variable" && found.value && !found.alternative ? inner(found.value, found) : undefined;
  return value && /^(tuple|list|set|dict)$/.test(value.kind) ? value : literalOf(expression, moment, library);
}

/** The string that an expression comes to, if that can be told. */
export function textOf(
  expression: Expression,
  moment: Moment,
  library: Library,
  locals?: Locals,
): string | undefined {
  const joined = (parts: Array<string | undefined>): string | undefined =>
    parts.includes(undefined) ? undefined : parts.join("");
  const inner = (part: Expression): string | undefined => textOf(part, moment, library, locals);
  if (expression.kind === "name" && locals?.has(expression.name)) {
    const given = locals.get(expression.name);
    return given && textOf(given, moment, library);
  }
  if (expression.kind === "operation" && expression.operator === "+")
    return joined(expression.operands.map(inner));
  if (expression.kind === "template")
    return joined(
      expression.parts.map((part) => {
        const text = typeof part === "string" ? part : inner(part.value);
        return typeof part !== "string" && text !== undefined && part.format === "!r" ? quoted(text) : text;
      }),
    );
  const literal = literalOf(expression, moment, library);
  return literal.kind === "constant" && literal.value !== null ? String(literal.value) : undefined;
}

/** A docstring as it is once the module has run, with what `__doc__` was given and what `wraps` copied. */
export function documentationOf(
  thing: Module | Definition,
  library: Library,
  depth = 0,
): Documentation | undefined {
  const { docstring, assignedDoc } = thing;
  const ofOther = (other: Thing | undefined): Documentation | undefined =>
    other && other.kind !== "external" && other !== thing && depth < LONGEST_CHAIN
      ? documentationOf(other, library, depth + 1)
      : undefined;
  if (assignedDoc) {
    const { value, isAdded, ...scope } = assignedDoc;
    const copied =
      value.kind === "attribute" && value.name === "__doc__"
        ? library.resolve(value.object, scope)
        : undefined;
    if (copied && !isAdded) return ofOther(library.open(copied)) ?? docstring;
    const text = textOf(value, scope, library);
    const made =
      text === undefined ? undefined : cleanDocstring(text, thing.kind === "module" ? 1 : thing.line, 1);
    if (made && isAdded && docstring) return { ...docstring, text: `${docstring.text}\n\n${made.text}` };
    if (made) return { ...made, file: scope.module.file };
  }
  for (const decorator of thing.kind === "function" ? thing.decorators : []) {
    const [wrapped] =
      decorator.kind === "call" && /(^|\.)wraps$/.test(decorator.callee.text) ? decorator.positional : [];
    const copied =
      wrapped && thing.kind === "function" ? ofOther(library.resolve(wrapped, thing)) : undefined;
    if (copied) return copied;
  }
  return docstring;
}
