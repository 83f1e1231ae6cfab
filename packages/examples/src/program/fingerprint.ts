import { createHash } from "node:crypto";
import { type Binding, bindingsOf, closureOf, exportedAs, labelOf } from "./bindings.js";
import type { Module, Program } from "./link.js";
import type { Statement } from "./statement.js";

const mentions = (statement: Statement, word: string): boolean =>
  statement.mentions.some(([name]) => name === word);

/** The statements that can make a difference: the examples, all that does something on import, and all they name. */
class Reach {
  /** Each with its module. It grows while it is gone through. */
  readonly statements = new Map<Statement, Module>();
  /** What each of their names stands for. */
  readonly meanings = new Set<string>();
  /** The modules that count with all they have, since their namespace is handed on. */
  readonly wholes = new Set<Module>();
  readonly #order: Map<Statement, number>;

  constructor(modules: Module[]) {
    this.#order = new Map(modules.flatMap(({ statements }) => statements).map((one, index) => [one, index]));
    for (const module of modules)
      for (const statement of module.statements)
        if (module.isExample || !this.#isInert(statement, module)) this.statements.set(statement, module);
    for (const [statement, module] of this.statements)
      for (const [name, member] of statement.mentions)
        this.#use([module.name, name], bindingsOf(module, name), member);
  }

  #isInert(statement: Statement, module: Module): boolean {
    if (!statement.isInert || statement.base === undefined) return statement.isInert;
    const [base, ...others] = bindingsOf(module, statement.base);
    if (!base) return statement.base === "Error";
    const [declaration] = (base.kind === "declaration" && base.module.declarations.get(base.name)) || [];
    if (!declaration?.isClass || others.length > 0) return false;
    return (this.#order.get(declaration) ?? 0) < (this.#order.get(statement) ?? 0);
  }

  #use(path: string[], bindings: Binding[], member?: string): void {
    for (const binding of bindings) {
      const { module } = binding;
      this.meanings.add(JSON.stringify(path) + labelOf(binding));
      if (binding.kind === "declaration") {
        for (const statement of module.declarations.get(binding.name) ?? [])
          this.statements.set(statement, module);
      } else if (binding.kind === "namespace") {
        const members = member === undefined ? [] : exportedAs(module, member);
        if (member !== undefined) this.#use([...path, member], members);
        if (member === undefined || members.some(mayUseThis)) this.#useWhole(module);
      }
    }
  }

  #useWhole(start: Module): void {
    for (const module of closureOf(start)) {
      this.wholes.add(module);
      for (const statement of module.statements) this.statements.set(statement, module);
    }
  }
}

/** A function that is called as a member of a namespace gets all of it as `this`. */
const mayUseThis = (binding: Binding): boolean =>
  binding.kind === "declaration" &&
  (binding.module.declarations.get(binding.name) ?? []).some(
    (statement) => !statement.isClass && (!statement.isInert || mentions(statement, "this")),
  );

/** What decides whether a module links, apart from the project's own code. Nothing if it surely does not. */
function foreignImports(module: Module): string[] | undefined {
  const labels: string[] = [];
  for (const name of module.imports.keys()) {
    const bindings = bindingsOf(module, name);
    const foreign = bindings.filter(({ kind }) => kind === "foreign");
    if (bindings.length === 0 || bindings.length - foreign.length > 1) return undefined;
    labels.push(...foreign.map(labelOf));
  }
  return labels;
}

/** All that runs and is not followed, and the modules that count, in the order that they run. */
function sequenceOf(examples: Module[], reach: Reach): unknown[] {
  const sequence: unknown[] = [];
  const seen = new Set<Module>();
  const visit = (module: Module): void => {
    if (seen.has(module)) return;
    seen.add(module);
    for (const specifier of module.specifiers) {
      const target = module.links.get(specifier);
      if (target) visit(target);
      else sequence.push([module.name, specifier]);
    }
    const texts = module.statements.flatMap((one) => (reach.statements.has(one) ? one.text : []));
    // An example is in the cache's key already, and its compiled code holds paths of this machine.
    if (module.isExample) sequence.push(module.tsconfig);
    else if (reach.wholes.has(module)) sequence.push([module.name, module.code, targetsOf(module)]);
    else if (texts.length > 0) sequence.push([module.name, texts]);
  };
  for (const example of examples) visit(example);
  return sequence;
}

const targetsOf = ({ links }: Module): string[] => [...links.values()].map(({ name }) => name);

/**
 * A hash of all in a program that its examples can reach, so that an edit to any other function leaves it as it is.
 * Nothing if that cannot be told.
 */
export function fingerprintOf({ modules }: Program): string | undefined {
  const reach = new Reach(modules);
  const reached = [...reach.statements.keys()];
  const foreign = modules.map(foreignImports);
  if (
    foreign.includes(undefined) ||
    reached.some((one) => mentions(one, "eval") || mentions(one, "import()"))
  )
    return undefined;
  // While a module waits, others run, and which they are depends on every link.
  const mayWait = [...reach.statements].some(
    ([one, { isExample }]) => !isExample && !one.isInert && mentions(one, "await"),
  );
  const examples = modules.filter(({ isExample }) => isExample);
  const parts = [
    sequenceOf(examples, reach),
    [...reach.meanings],
    foreign.flat(),
    mayWait && modules.map((module) => [module.name, targetsOf(module)]),
  ];
  return createHash("sha1").update(JSON.stringify(parts)).digest("hex");
}
