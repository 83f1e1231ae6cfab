import {
  type ClassDefinition,
  type FunctionDefinition,
  fullName,
  type Variable,
} from "../model/definitions.js";
import type { Expression } from "../syntax/nodes.js";
import { EXCEPTION } from "./built-in.js";
import type { Library, Moment } from "./library.js";

/** What a decorator makes of a function or class. A `descriptor` reads as an attribute, though it is no property. */
export type Trait =
  "property" | "descriptor" | "classmethod" | "staticmethod" | "abstract" | "final" | "dataclass" | "attrs";

const KNOWN: Record<string, Trait[]> = {
  "builtins.property": ["property"],
  "builtins.classmethod": ["classmethod"],
  "builtins.staticmethod": ["staticmethod"],
  "functools.cached_property": ["property"],
  "types.DynamicClassAttribute": ["descriptor"],
  "enum.property": ["descriptor"],
  "abc.abstractmethod": ["abstract"],
  "abc.abstractproperty": ["property", "abstract"],
  "abc.abstractclassmethod": ["classmethod", "abstract"],
  "abc.abstractstaticmethod": ["staticmethod", "abstract"],
  "typing.final": ["final"],
  "typing_extensions.final": ["final"],
  "dataclasses.dataclass": ["dataclass"],
  "pydantic.dataclasses.dataclass": ["dataclass"],
};

const ATTRS = /^attrs?\.(\w+\.)?(s|attrs|attributes|dataclass|define|mutable|frozen)$/;

function traitsOfDecorator(decorator: Expression, moment: Moment, library: Library): Trait[] {
  const named = decorator.kind === "call" ? decorator.callee : decorator;
  const found = library.resolve(named.kind === "subscript" ? named.object : named, moment);
  if (!found) return [];
  const name = fullName(found);
  const types = found.kind === "class" ? library.ancestry(found) : [found];
  const [known] = types.flatMap((type) =>
    Object.hasOwn(KNOWN, fullName(type)) ? [KNOWN[fullName(type)]] : [],
  );
  if (known) return known;
  if (ATTRS.test(name)) return ["attrs"];
  if (found.kind !== "class") return /property$/i.test(name) ? ["property"] : [];
  const has = (method: string): boolean => library.inherited(found, method).length > 0;
  return has("__get__") && !has("__call__") ? ["descriptor"] : [];
}

export const traitOf = (decorator: Expression, moment: Moment, library: Library): Trait | undefined =>
  traitsOfDecorator(decorator, moment, library)[0];

export const traitsOf = (definition: FunctionDefinition | ClassDefinition, library: Library): Set<Trait> =>
  new Set(definition.decorators.flatMap((decorator) => traitsOfDecorator(decorator, definition, library)));

/** Whether a class, or one that it inherits from, has a full name that matches. */
const descendsFrom = (type: ClassDefinition, pattern: RegExp, library: Library): boolean =>
  library.ancestry(type).some((ancestor) => pattern.test(fullName(ancestor)));

export const isException = (type: ClassDefinition, library: Library): boolean =>
  library.ancestry(type).some(({ kind, name }) => kind === "external" && EXCEPTION.test(name));

export const isEnumeration = (type: ClassDefinition, library: Library): boolean =>
  descendsFrom(type, /^enum\.\w*(Enum|Flag)$/, library);

const BUILT_IN_CLASS =
  /^builtins\.(bool|bytes|bytearray|complex|dict|float|frozenset|int|list|object|set|str|tuple|type)$/;

/** The name of the class without source that a variable stands for, as far as a name tells: `number_type = float`. */
export function foreignClass(variable: Variable, library: Library): string | undefined {
  const found = variable.value && library.resolve(variable.value, variable);
  const isClass =
    found?.kind === "external" &&
    (BUILT_IN_CLASS.test(found.name) || /^(?!typing\.).*\.[A-Z]+[a-z]\w*$/.test(found.name));
  return isClass && variable.owner ? found.name.replace(/^builtins\./, "") : undefined;
}
