// An assignment may define more than a variable: `Point = namedtuple(…)` is a class, `size = property(…)` a property.
import {
  type ClassDefinition,
  type Documentation,
  type FunctionDefinition,
  fullName,
  type Thing,
  type Variable,
} from "../model/definitions.js";
import { cleanDocstring } from "../syntax/docstrings.js";
import type { Expression, ExpressionOf } from "../syntax/nodes.js";
import type { Library } from "./library.js";
import { traitOf } from "./traits.js";
import { type Locals, textOf } from "./values.js";

type Call = ExpressionOf<"call">;

const keyword = ({ keywords }: Call, name: string): Expression | undefined =>
  keywords.find((one) => one.name === name)?.value;

const CLASS_FACTORIES =
  /^(collections\.namedtuple|typing(_extensions)?\.(NamedTuple|TypedDict)|enum\.\w*(Enum|Flag))$/;

function fieldsOf(call: Call): Array<[name: string, detail?: Expression]> {
  const given = call.positional[1] ?? keyword(call, "field_names");
  const nameOf = (name: Expression | undefined): string =>
    name?.kind === "constant" ? String(name.value) : "";
  if (given?.kind === "constant") return (nameOf(given).match(/[^\s,]+/g) ?? []).map((name) => [name]);
  if (given?.kind === "dict") return given.entries.map(({ key, value }) => [nameOf(key), value]);
  const items = given?.kind === "list" || given?.kind === "tuple" ? given.items : [];
  return items.map((item) =>
    item.kind === "tuple" ? [nameOf(item.items[0]), item.items[1]] : [nameOf(item)],
  );
}

function madeClass(variable: Variable, call: Call, factory: string): ClassDefinition {
  const type: ClassDefinition = {
    ...variable,
    kind: "class",
    bases: [call.callee],
    keywords: [],
    decorators: [],
    members: new Map(),
  };
  const defaults = keyword(call, "defaults");
  const values = defaults?.kind === "list" || defaults?.kind === "tuple" ? defaults.items : [];
  const fields = fieldsOf(call).filter(([name]) => name);
  const { module, line, endLine } = variable;
  for (const [index, [name, detail]] of fields.entries()) {
    const given = factory.startsWith("enum.")
      ? { value: detail ?? ({ kind: "constant", value: index + 1, text: String(index + 1) } as const) }
      : { annotation: detail, value: values[index - fields.length + values.length] };
    type.members.set(name, {
      kind: "variable",
      name,
      path: `${type.path}.${name}`,
      module,
      owner: type,
      line,
      endLine,
      ...given,
    });
  }
  return type;
}

function documentationOf(
  doc: Expression | undefined,
  variable: Variable,
  library: Library,
  locals?: Locals,
): Documentation | undefined {
  const text = doc && textOf(doc, variable, library, locals);
  if (!doc || !text) return undefined;
  const before = variable.value?.text.split(doc.text) ?? [];
  const line = variable.line + (before.length > 1 ? (before[0]?.split("\n").length ?? 1) - 1 : 0);
  return { ...cleanDocstring(text, line, 1), file: variable.module.file };
}

/** A descriptor such as `property`, made from a function or from a `doc`. */
function descriptor(variable: Variable, call: Call, library: Library, locals?: Locals): FunctionDefinition {
  const first = call.positional[0] ?? keyword(call, "fget");
  const getter = first && !locals ? library.resolve(first, variable) : undefined;
  const read = getter?.kind === "function" ? getter : undefined;
  const isProperty = call.callee.text === "property";
  const doc = documentationOf(
    keyword(call, "doc") ?? (isProperty ? call.positional[3] : undefined),
    variable,
    library,
    locals,
  );
  return {
    ...variable,
    kind: "function",
    ...{ decorators: [call.callee], parameters: [], overloads: [], isAsync: false },
    returns: variable.annotation ?? (read?.module === variable.module ? read.returns : undefined),
    docstring: doc ?? read?.docstring,
  };
}

/** The arguments of a call, by the names of the function's parameters. */
function argumentsOf(call: Call, { parameters }: FunctionDefinition): Locals {
  return new Map(
    parameters.map(({ name, default: value }, index) => [
      name,
      keyword(call, name) ?? call.positional[index] ?? value,
    ]),
  );
}

function partial(
  variable: Variable,
  call: Call,
  target: FunctionDefinition,
  skipped: number,
): FunctionDefinition {
  const parameters = target.parameters
    .filter(
      ({ name }, index) =>
        index < skipped || index >= skipped + call.positional.length - 1 || name.startsWith("*"),
    )
    .map((parameter) => ({ ...parameter, default: keyword(call, parameter.name) ?? parameter.default }));
  return { ...target, parameters, overloads: [], docstring: variable.docstring ?? target.docstring };
}

function called(variable: Variable, call: Call, library: Library): Thing | undefined {
  const named = call.callee.kind === "subscript" ? call.callee.object : call.callee;
  const callee = library.resolve(named, variable);
  const name = callee ? fullName(callee) : "";
  if (CLASS_FACTORIES.test(name)) return madeClass(variable, call, name);
  const trait = traitOf(named, variable, library);
  if (variable.owner && callee?.kind === "function" && callee.result?.kind === "call")
    return descriptor(variable, callee.result, library, argumentsOf(call, callee));
  if (variable.owner && (trait === "property" || trait === "descriptor"))
    return descriptor(variable, { ...call, callee: named }, library);

  const [first] = call.positional;
  const isMethod = trait === "staticmethod" || trait === "classmethod";
  const given = first && library.resolve(first, variable);
  const wrapped = given && isMethod ? library.open(given) : given;
  if (wrapped?.kind === "function" && /^functools\.partial(method)?$/.test(name))
    return partial(variable, call, wrapped, Number(name.endsWith("method")));
  if (isMethod && wrapped?.kind === "function")
    return { ...wrapped, decorators: [named, ...wrapped.decorators] };
  if (isMethod) {
    const parameters = [{ name: "*args" }, { name: "**kwargs" }];
    return { ...variable, kind: "function", decorators: [named], parameters, overloads: [], isAsync: false };
  }
  // `name = outer(inner(name))`
  const innermost = innermostOf(call);
  const decorated = innermost?.text === variable.name ? library.resolve(innermost, variable) : undefined;
  return decorated?.kind === "function" || decorated?.kind === "class" ? decorated : undefined;
}

function innermostOf({ positional: [first] }: Call): Expression | undefined {
  return first?.kind === "call" ? innermostOf(first) : first;
}

/** What an assignment makes of its name. */
export function interpret(variable: Variable, library: Library): Thing {
  const { value } = variable;
  if (value?.kind === "call") return called(variable, value, library) ?? variable;
  const named = value && !variable.isType ? library.resolve(value, variable) : undefined;
  // In a class it matters whether that is a method or a nested class, wherever it is from.
  const aliased = named && variable.owner ? library.open(named) : named;
  if (aliased?.kind === "function" && value?.kind === "attribute" && aliased.owner) {
    // A method of an instance has its first parameter already.
    const isBound = library.resolve(value.object, variable)?.kind === "variable";
    if (isBound)
      return {
        ...aliased,
        module: aliased.module,
        owner: undefined,
        parameters: aliased.parameters.slice(1),
      };
  }
  const isDefinition = aliased?.kind === "function" || aliased?.kind === "class";
  return aliased && (isDefinition || (aliased.kind === "module" && !variable.owner)) ? aliased : variable;
}
