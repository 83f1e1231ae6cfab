// What the statements of one module define. Nothing here has looked at another module.
import type { Docstring, Expression, Keyword, Parameter } from "../syntax/nodes.js";

/** Without a file, it was had by importing the module. */
export interface Documentation extends Docstring {
  file: string | undefined;
}

/** Where names are looked up: in a class, and then in its module. */
export interface Scope {
  module: Module;
  owner?: ClassDefinition;
}

interface Documented {
  docstring?: Documentation;
  /** What was later assigned to its `__doc__`. */
  assignedDoc?: { value: Expression; isAdded: boolean } & Scope;
}

interface Named extends Scope, Documented {
  name: string;
  /** Its dotted name within the module. */
  path: string;
  line: number;
  endLine: number;
  /** What the name meant before. */
  previous?: Binding;
  /** What an `except` clause or another branch makes of the name. */
  alternative?: Binding;
  /** It stands under `if TYPE_CHECKING`, or is an import of a stub. */
  isTypeOnly?: boolean;
}

export interface Signature {
  parameters: Parameter[];
  returns?: Expression;
  typeParameters?: string;
}

export interface FunctionDefinition extends Named, Signature {
  kind: "function";
  decorators: Expression[];
  isAsync: boolean;
  overloads: Signature[];
  /** What it returns, if that may be a property. */
  result?: Expression;
}

export interface ClassDefinition extends Named {
  kind: "class";
  bases: Expression[];
  keywords: Keyword[];
  decorators: Expression[];
  typeParameters?: string;
  members: Map<string, Binding>;
}

export interface Variable extends Named {
  kind: "variable";
  annotation?: Expression;
  value?: Expression;
  /** Only `__init__` sets it. */
  isOfInstance?: boolean;
  isSlot?: boolean;
  /** The `type` statement made it. */
  isType?: boolean;
  typeParameters?: string;
}

export interface Import extends Named {
  kind: "import";
  /** The full name of a module. */
  from: string;
  member?: string;
}

export type Definition = FunctionDefinition | ClassDefinition | Variable;
export type Binding = Definition | Import;

export interface Module extends Documented {
  kind: "module";
  name: string;
  /** A namespace package has none, nor has a module that was imported. */
  file: string | undefined;
  isPackage: boolean;
  members: Map<string, Binding>;
  /** The modules of which it imports `*`, and on what lines. */
  stars: Array<{ from: string; line: number }>;
  /** The steps by which `__all__` is built, if it is. */
  exports: Array<{ operator: "=" | "+" | "-"; value: Expression; line: number }>;
  errors: Array<{ file: string | undefined; line: number; column: number }>;
}

/** Something whose source has not been read, by its full name. Built-in names start with `builtins.`. */
export interface External {
  kind: "external";
  name: string;
}

export type Thing = Module | Definition | External;

export const fullName = (thing: Thing): string =>
  thing.kind === "module" || thing.kind === "external" ? thing.name : `${thing.module.name}.${thing.path}`;
