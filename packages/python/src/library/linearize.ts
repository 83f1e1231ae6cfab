import { type ClassDefinition, type External, fullName } from "../model/definitions.js";
import type { Expression } from "../syntax/nodes.js";
import { external, type Library } from "./library.js";

type Ancestor = ClassDefinition | External;

/** The classes that `typing` only stands in for. */
const BUILT_IN = /^typing\.(Dict|List|Set|FrozenSet|Tuple|Type)$/;
const ABSTRACT =
  /^typing\.((?:Mutable)?(?:Mapping|Sequence|Set)|Iterable|Iterator|Collection|Container|Generator|Sized)$/;

function baseOf(expression: Expression, type: ClassDefinition, library: Library, depth = 0): Ancestor[] {
  const named = expression.kind === "subscript" ? expression.object : expression;
  if (named.kind === "call") {
    // As in `class Point(namedtuple("Point", "x y"))`.
    const made = library.meaning({
      ...type,
      kind: "variable",
      value: named,
      docstring: undefined,
      previous: undefined,
    });
    return made?.kind === "class" ? [made] : [];
  }
  const found = library.resolve(named, type);
  if (found?.kind === "variable" && found.value && depth < 4)
    return baseOf(
      found.value,
      { ...type, module: found.module, owner: found.owner, line: found.line },
      library,
      depth + 1,
    );
  if (found?.kind !== "external") return found?.kind === "class" ? [found] : [];
  const name = found.name
    .replace(BUILT_IN, (_, builtIn: string) => `builtins.${builtIn.toLowerCase()}`)
    .replace(ABSTRACT, "collections.abc.$1");
  const opened = library.open(external(name));
  return name === "builtins.object" ? [] : [opened.kind === "class" ? opened : external(name)];
}

export const basesOf = (type: ClassDefinition, library: Library): Ancestor[] =>
  type.bases.flatMap((base) => baseOf(base, type, library));

/** C3 linearization. Where Python would refuse the bases, the first that is left comes next. */
export function linearize(type: ClassDefinition, library: Library): Ancestor[] {
  const bases = basesOf(type, library).filter((base) => base !== type);
  const [only, second] = bases;
  if (only?.kind === "class" && !second)
    return [type, ...library.ancestry(only).filter((other) => other !== type)];
  const isSame = (left: Ancestor, right: Ancestor): boolean =>
    left.kind === "external" && right.kind === "external"
      ? fullName(left) === fullName(right)
      : left === right;
  let lists = [...bases.map((base) => (base.kind === "class" ? library.ancestry(base) : [base])), bases];
  const order: Ancestor[] = [type];
  for (;;) {
    const heads = lists.flatMap((list) => list[0] ?? []);
    const isFree = (head: Ancestor): boolean =>
      !lists.some((list) => list.slice(1).some((later) => isSame(later, head)));
    const next = heads.find(isFree) ?? heads[0];
    if (!next) return order;
    if (next !== type) order.push(next);
    lists = lists.map((list) => list.filter((other) => !isSame(other, next)));
  }
}
