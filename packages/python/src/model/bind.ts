import { cleanDocstring } from "../syntax/docstrings.js";
import type { Docstring, Expression, Statement, StatementOf } from "../syntax/nodes.js";
import { answersOf, assigned, exportStep, ownAttributes } from "./assignments.js";
import { holds, isTypeChecking } from "./conditions.js";
import type { Binding, ClassDefinition, Documentation, Module, Scope, Variable } from "./definitions.js";

/** How sure it is that some statements run. Those that may not, define only what is not defined yet. */
type Footing = "sure" | "alternative" | "types";

const isDecorated = ({ decorators }: { decorators: Expression[] }, pattern: RegExp): boolean =>
  decorators.some(({ text }) => pattern.test(text));

const OVERLOAD = /(^|\.)overload$/;

/** Goes through the statements of a module or class as Python would, and notes what each name comes to mean. */
export class Binder {
  readonly members = new Map<string, Binding>();
  readonly #scope: Scope;
  readonly #file: string | undefined;

  constructor(scope: Scope, file: string | undefined) {
    this.#scope = scope;
    this.#file = file;
  }

  run(statements: Statement[], footing: Footing = "sure"): this {
    for (const statement of statements) this.#statement(statement, footing);
    return this;
  }

  documentation(docstring: Docstring | undefined): Documentation | undefined {
    return docstring && { ...docstring, file: this.#file };
  }

  #statement(statement: Statement, footing: Footing): void {
    const { module } = this.#scope;
    const step = this.#scope.owner ? undefined : exportStep(statement);
    if (step) {
      module.exports.push(footing === "sure" || step.operator !== "=" ? step : { ...step, operator: "+" });
      return;
    }
    switch (statement.kind) {
      case "import":
        for (const { name, alias } of statement.names) {
          const top = name.replace(/\..*/, "");
          this.#bind(
            { kind: "import", ...this.#named(alias ?? top, statement), from: alias ? name : top },
            footing,
          );
        }
        return;
      case "from": {
        const from = absoluteName(statement.module, module);
        for (const { name, alias = name } of statement.names) {
          if (name === "*") module.stars.push({ from, line: statement.line });
          else this.#bind({ kind: "import", ...this.#named(alias, statement), from, member: name }, footing);
        }
        return;
      }
      case "assignment":
        for (const [target, value] of assigned(statement)) this.#assign(target, value, statement, footing);
        return;
      case "function":
        this.#function(statement, footing);
        if (statement.name === "__getattr__" && !this.#scope.owner) this.#lazyAttributes(statement);
        return;
      case "class":
        this.#class(statement, footing);
        return;
      case "if":
        this.#branches(statement, footing);
        return;
      case "try":
        this.run(statement.body, footing);
        for (const handler of statement.handlers)
          this.run(handler, footing === "sure" ? "alternative" : footing);
        this.run(statement.final, footing);
        return;
      case "with":
        this.run(statement.body, footing);
        return;
      case "delete":
        for (const { text } of statement.targets) {
          const deleted = this.members.get(text);
          // What was defined with its help still needs it.
          if (deleted) deleted.isTypeOnly = true;
        }
    }
  }

  #named(
    name: string,
    { line, endLine }: Statement,
  ): Scope & Pick<Variable, "name" | "path" | "line" | "endLine"> {
    const { owner } = this.#scope;
    return { ...this.#scope, name, path: owner ? `${owner.path}.${name}` : name, line, endLine };
  }

  #bind(binding: Binding, footing: Footing): void {
    const earlier = this.members.get(binding.name);
    if (footing === "types") binding.isTypeOnly = true;
    if (earlier && !earlier.isTypeOnly && footing !== "sure") earlier.alternative ??= binding;
    else this.members.set(binding.name, Object.assign(binding, { previous: earlier }));
  }

  #branches({ branches }: StatementOf<"if">, footing: Footing): void {
    const known = (name: string): Expression | undefined => {
      const variable = this.members.get(name);
      // An optional dependency is taken to be installed.
      if (variable?.kind === "import" && !variable.member)
        return { kind: "constant", value: true, text: name };
      return variable?.kind === "variable" && !variable.alternative ? variable.value : undefined;
    };
    let next = footing;
    for (const { test, body } of branches) {
      const truth = test ? holds(test, known) : true;
      if (isTypeChecking(test)) this.run(body, "types");
      if (truth === false) continue;
      this.run(body, next);
      if (truth) return;
      if (next === "sure") next = "alternative";
    }
  }

  #assign(
    target: Expression,
    value: Expression | undefined,
    statement: StatementOf<"assignment">,
    footing: Footing,
  ): void {
    const { operator, annotation, typeParameters } = statement;
    const holder =
      target.kind === "attribute" ? this.#local(target.object) : (this.#scope.owner ?? this.#scope.module);
    if (!holder || (target.kind !== "name" && target.kind !== "attribute")) return;
    if (target.name === "__doc__" && value)
      holder.assignedDoc = { value, isAdded: operator === "+=", ...this.#scope };
    if (target.name === "__doc__" || (operator !== "=" && operator !== "type")) return;

    const members =
      target.kind === "name" ? this.members : holder.kind === "class" ? holder.members : undefined;
    const earlier = members?.get(target.name);
    const declared = earlier?.kind === "variable" ? earlier : undefined;
    if (!value && earlier && !declared) return;
    const variable: Variable = {
      kind: "variable",
      ...this.#named(target.name, statement),
      annotation: annotation ?? declared?.annotation,
      value: value ?? declared?.value,
      docstring: this.documentation(statement.docstring) ?? declared?.docstring,
      ...(operator === "type" && { isType: true, typeParameters }),
    };
    if (target.kind === "name") this.#bind(variable, footing);
    else if (holder.kind === "class")
      members?.set(target.name, {
        ...variable,
        owner: holder,
        path: `${holder.path}.${target.name}`,
        previous: earlier,
      });
  }

  /** The definition in this very scope that a dotted name means. */
  #local(expression: Expression): Binding | undefined {
    if (expression.kind === "name") return this.members.get(expression.name);
    if (expression.kind !== "attribute") return undefined;
    const holder = this.#local(expression.object);
    if (expression.name === "__func__") return holder;
    return holder?.kind === "class" ? holder.members.get(expression.name) : undefined;
  }

  #function(statement: StatementOf<"function">, footing: Footing): void {
    const { name, decorators, isAsync, parameters, returns, typeParameters, body } = statement;
    const earlier = this.members.get(name);
    if (earlier && isDecorated(statement, /\.(setter|deleter)$/)) return;
    const begun = earlier?.kind === "function" && isDecorated(earlier, OVERLOAD) ? earlier : undefined;
    const signature = { parameters, returns, typeParameters };
    const last = body.at(-1);
    this.#bind(
      {
        kind: "function",
        ...this.#named(name, statement),
        ...signature,
        decorators,
        isAsync,
        docstring: this.documentation(statement.docstring) ?? begun?.docstring,
        overloads: [...(begun?.overloads ?? []), ...(isDecorated(statement, OVERLOAD) ? [signature] : [])],
        result: last?.kind === "return" ? last.value : undefined,
      },
      begun && footing === "alternative" ? "sure" : footing,
    );
  }

  #class(statement: StatementOf<"class">, footing: Footing): void {
    const { name, bases, keywords, decorators, typeParameters, body } = statement;
    const owner: ClassDefinition = {
      kind: "class",
      ...this.#named(name, statement),
      ...{ bases, keywords, decorators, typeParameters, members: new Map() },
      docstring: this.documentation(statement.docstring),
    };
    const inner = new Binder({ module: this.#scope.module, owner }, this.#file).run(body);
    inner.#slots(statement);
    for (const method of body) if (method.kind === "function") inner.#instanceAttributes(method);
    owner.members = inner.members;
    this.#bind(owner, footing);
  }

  /** Each of `__slots__` is an attribute. As a dictionary, it gives their docstrings. */
  #slots(statement: Statement): void {
    const slots = this.members.get("__slots__");
    const value = slots?.kind === "variable" ? slots.value : undefined;
    const items = value && ("items" in value ? value.items : [value]);
    const entries =
      value?.kind === "dict" ? value.entries : (items ?? []).map((key) => ({ key, value: undefined }));
    for (const { key, value: doc } of entries) {
      const name = key?.kind === "constant" ? String(key.value) : "";
      if (!slots || !name || /^__(dict|weakref)__$/.test(name) || this.members.has(name)) continue;
      const docstring =
        doc?.kind === "constant" && doc.value ? cleanDocstring(String(doc.value), slots.line, 1) : undefined;
      const named = { ...this.#named(name, statement), line: slots.line };
      this.members.set(name, {
        kind: "variable",
        ...named,
        isSlot: true,
        docstring: this.documentation(docstring),
      });
    }
  }

  /** What a module's `__getattr__` hands out can be asked for by name, but is not among what the module lists. */
  #lazyAttributes(getter: StatementOf<"function">): void {
    for (const [name, value, before] of answersOf(getter)) {
      if (this.members.has(name)) continue;
      const local = new Binder(this.#scope, this.#file).run(before).members.get(value.text);
      const named = this.#named(name, getter);
      this.#bind(
        local?.kind === "import" ? { ...local, ...named } : { kind: "variable", ...named, value },
        "types",
      );
    }
  }

  #instanceAttributes({ body, parameters }: StatementOf<"function">): void {
    for (const [name, statement] of ownAttributes(body, parameters[0]?.name)) {
      if (!this.members.has(name))
        this.members.set(name, { kind: "variable", ...this.#named(name, statement), isOfInstance: true });
      const variable = this.members.get(name);
      if (variable?.kind !== "variable") continue;
      variable.docstring ??= this.documentation(statement.docstring);
      variable.annotation ??= statement.annotation;
    }
  }
}

function absoluteName(typed: string, { name, isPackage }: Module): string {
  const dots = typed.search(/[^.]|$/);
  if (dots === 0) return typed;
  const parts = name.split(".");
  return [...parts.slice(0, parts.length - dots + Number(isPackage)), typed.slice(dots)]
    .filter(Boolean)
    .join(".");
}
