// As much of Python's syntax as it takes to describe a module or to read its settings.

/** `text` is the expression as it was typed. */
export type Expression = { text: string } & (
  | { kind: "name"; name: string }
  | { kind: "attribute"; object: Expression; name: string }
  | { kind: "constant"; value: string | number | boolean | null }
  /** An f-string. `format` is what follows a field's expression, such as `!r:>3`. */
  | { kind: "template"; parts: Array<string | { value: Expression; format: string }> }
  | { kind: "list" | "tuple" | "set"; items: Expression[] }
  /** An entry with no key is `**value`. */
  | { kind: "dict"; entries: Array<{ key?: Expression; value: Expression }> }
  | { kind: "call"; callee: Expression; positional: Expression[]; keywords: Keyword[] }
  | { kind: "subscript"; object: Expression; items: Expression[] }
  | { kind: "slice"; start?: Expression; stop?: Expression; step?: Expression }
  /** One operand or two, as in `not a`, `*a` or `a in b`. The operator `if` has three: `a if b else c`. */
  | { kind: "operation"; operator: string; operands: Expression[] }
  | { kind: "other" }
);

export type ExpressionOf<Kind extends Expression["kind"]> = Expression & { kind: Kind };

/** `**options` has the name `**`. */
export interface Keyword {
  name: string;
  value: Expression;
}

/** A docstring or a `#:` comment without its indentation, and where that text starts. */
export interface Docstring {
  text: string;
  line: number;
  column: number;
}

/** The name has any stars before it. The separators `*` and `/` are parameters too. */
export interface Parameter {
  name: string;
  annotation?: Expression;
  default?: Expression;
}

interface Header {
  name: string;
  decorators: Expression[];
  /** As typed, with the brackets. */
  typeParameters?: string;
  docstring?: Docstring;
  body: Statement[];
}

export type Statement = { line: number; endLine: number } & (
  | { kind: "import"; names: Array<{ name: string; alias?: string }> }
  /** `module` starts with a dot for each level up. The name `*` stands for all. */
  | { kind: "from"; module: string; names: Array<{ name: string; alias?: string }> }
  | {
      kind: "assignment";
      targets: Expression[];
      /** `=`, `+=` and so on, or `type` for the statement of that name. */
      operator: string;
      annotation?: Expression;
      value?: Expression;
      typeParameters?: string;
      docstring?: Docstring;
    }
  | { kind: "expression" | "return"; value: Expression }
  | ({ kind: "function"; isAsync: boolean; parameters: Parameter[]; returns?: Expression } & Header)
  | ({ kind: "class"; bases: Expression[]; keywords: Keyword[] } & Header)
  | { kind: "if"; branches: Array<{ test?: Expression; body: Statement[] }> }
  /** `body` goes on with the `else` clause. */
  | { kind: "try"; body: Statement[]; handlers: Statement[][]; final: Statement[] }
  | { kind: "with"; items: Array<{ value: Expression; target?: Expression }>; body: Statement[] }
  /** A `while` loop has no target. */
  | { kind: "loop"; target?: Expression; over: Expression; body: Statement[] }
  | { kind: "delete"; targets: Expression[] }
  /** `break` or `continue`, which are kept only in the whole of a file. */
  | { kind: "jump" }
);

export type StatementOf<Kind extends Statement["kind"]> = Statement & { kind: Kind };

export interface Syntax {
  docstring?: Docstring;
  body: Statement[];
  /** Where the first thing that is not Python stands. What could be read around it is in `body`. */
  error?: { line: number; column: number };
}

/** `a.b.c` as that text, or nothing for another kind of expression. */
export function dottedName(expression: Expression | undefined): string | undefined {
  if (expression?.kind === "name") return expression.name;
  const owner = expression?.kind === "attribute" ? dottedName(expression.object) : undefined;
  return owner && expression?.kind === "attribute" ? `${owner}.${expression.name}` : undefined;
}
