import type { Binding, ClassDefinition, External, Module, Scope, Thing } from "../model/definitions.js";
import type { Expression } from "../syntax/nodes.js";
import { standInFor } from "./built-in.js";
import { exportsOf } from "./exports.js";
import { interpret } from "./interpret.js";
import { linearize } from "./linearize.js";

/** Where modules come from. Installed ones are read only when there is need, as for a base class. */
export interface Modules {
  own(name: string): Module | undefined;
  installed(name: string): Module | undefined;
  builtIn: Module;
}

/** A scope, at the moment that one of its lines runs or else at its end. */
export type Moment = Scope & { line?: number };

export const external = (name: string): External => ({ kind: "external", name });

/** Their classes are machinery, with nothing for a subclass's page. */
const NEVER_OPENED = /^(builtins|typing|typing_extensions|abc|enum|functools|dataclasses|types|_?io)(\.|$)/;

/** Follows names from module to module, as Python would after importing them all. */
export class Library {
  readonly #modules: Modules;
  readonly #meanings = new Map<Binding, Thing | undefined>();
  readonly #orders = new Map<ClassDefinition, Array<ClassDefinition | External>>();
  readonly #searching = new Set<string>();
  /** The installed modules that have been read. */
  readonly #opened = new Set<Module>();

  constructor(modules: Modules) {
    this.#modules = modules;
  }

  /** A module, as `from` would import it. Only an installed module sees other installed ones, so that no order counts. */
  module(name: string, from?: Module): Module | undefined {
    const mayOpen = from && this.#opened.has(from) && !NEVER_OPENED.test(name);
    return this.#modules.own(name) ?? (mayOpen ? this.#installed(name) : undefined);
  }

  /**
   * What a full name means, and which part of it is a module's. It looks among installed packages too. After
   * `from .run import run`, a package has a module and a member of that name, and `asMember` asks for the member.
   */
  find(name: string, asMember = false): { thing: Thing; module: string; path: string } | undefined {
    const parts = name.split(".");
    const load = this.#modules.own(parts[0] ?? "")
      ? (prefix: string) => this.#modules.own(prefix)
      : (prefix: string) => this.#installed(prefix);
    for (let length = parts.length - Number(asMember); length > 0; length--) {
      const [module, path] = [parts.slice(0, length).join("."), parts.slice(length)];
      const thing = path.reduce<Thing | undefined>(
        (owner, part) => owner && this.member(this.open(owner), part),
        load(module),
      );
      if (thing) return { thing, module, path: path.join(".") };
    }
    return undefined;
  }

  /** Reads the source of something that is installed, if there is any. */
  open(thing: Thing): Thing {
    if (thing.kind !== "external" || NEVER_OPENED.test(thing.name)) return thing;
    return this.#once(thing.name, () => this.find(thing.name)?.thing) ?? thing;
  }

  member(owner: Thing, name: string): Thing | undefined {
    if (owner.kind === "external") return external(`${owner.name}.${name}`);
    if (owner.kind === "module")
      return this.#global(owner, name) ?? this.module(`${owner.name}.${name}`, owner);
    const type =
      owner.kind === "variable" && owner.value?.kind === "call"
        ? this.resolve(owner.value.callee, owner)
        : owner;
    const binding = type?.kind === "class" ? this.inherited(type, name)[0] : undefined;
    return binding && this.meaning(binding);
  }

  /** What each class in the method resolution order has of a name. */
  inherited(type: ClassDefinition, name: string): Binding[] {
    return this.holders(type).flatMap((holder) => holder.members.get(name) ?? []);
  }

  /** The classes that a class has its members from, in order. Of built-in ones, only the commonest are known. */
  holders(type: ClassDefinition): ClassDefinition[] {
    return this.ancestry(type).flatMap((ancestor) => {
      if (ancestor.kind === "class") return ancestor;
      const standIn = this.#modules.builtIn.members.get(standInFor(ancestor.name));
      return standIn?.kind === "class" ? this.ancestry(standIn).filter((one) => one.kind === "class") : [];
    });
  }

  isInstalled(module: Module): boolean {
    return this.#opened.has(module);
  }

  /** The method resolution order, from the class itself, without `object`. */
  ancestry(type: ClassDefinition): Array<ClassDefinition | External> {
    if (!this.#orders.has(type)) this.#orders.set(type, [type]).set(type, linearize(type, this));
    return this.#orders.get(type) ?? [];
  }

  /** What a name or a dotted name means. */
  resolve(expression: Expression, moment: Moment): Thing | undefined {
    if (expression.kind === "attribute") {
      const owner = this.resolve(expression.object, moment);
      return owner && this.member(owner, expression.name);
    }
    if (expression.kind !== "name") return undefined;
    const local = asOf(moment.owner?.members.get(expression.name), moment.line);
    if (local && !(local.kind === "variable" && !local.value)) return this.meaning(local);
    return (
      this.#global(moment.module, expression.name, moment.line) ?? external(`builtins.${expression.name}`)
    );
  }

  /** Follows imports and aliases to a definition. */
  meaning(binding: Binding): Thing | undefined {
    if (binding.kind === "class" || binding.kind === "function") return binding;
    // The entry stands while the name is followed, and so ends a circle of imports.
    if (!this.#meanings.has(binding))
      this.#meanings.set(binding, undefined).set(binding, this.#follow(binding));
    return this.#meanings.get(binding);
  }

  /** Follows imports, but not aliases, to the statement that first gave a name. */
  origin(binding: Binding): Binding | undefined {
    if (binding.kind !== "import") return binding;
    const { from, member = "", module } = binding;
    const source = this.module(from, module)?.members.get(member);
    return source && this.#once(`origin ${from}.${member}`, () => this.origin(source));
  }

  /** The names that a module has, those of its `*` imports too. */
  namesIn(module: Module): string[] {
    const own = [...module.members].flatMap(([name, { isTypeOnly }]) => (isTypeOnly ? [] : name));
    const starred = this.#once(`* ${module.name}`, () =>
      module.stars.flatMap(({ from }) => this.#starred(from, module)),
    );
    return [...new Set([...(starred ?? []), ...own])];
  }

  #follow(binding: Binding & { kind: "import" | "variable" }): Thing | undefined {
    if (binding.kind === "variable") return interpret(binding, this);
    const { from, member, alternative } = binding;
    const name = member ? `${from}.${member}` : from;
    const module = this.module(from, binding.module);
    const found = member ? module && this.member(module, member) : module;
    const other = found || !alternative ? undefined : this.meaning(alternative);
    return (
      found ?? (other && other.kind !== "variable" && other.kind !== "external" ? other : external(name))
    );
  }

  #global(module: Module, name: string, line?: number): Thing | undefined {
    const latest = module.members.get(name);
    const binding = asOf(latest, line);
    for (const star of module.stars.toReversed()) {
      if (binding && !binding.isTypeOnly && binding.line > star.line) break;
      const found = this.#once(`${module.name}:${name}:${star.from}`, () => {
        const source = this.#starred(star.from, module).includes(name) && this.module(star.from, module);
        return source ? this.member(source, name) : undefined;
      });
      if (found) return found;
    }
    return binding && this.meaning(binding);
  }

  #starred(name: string, from: Module): string[] {
    const module = this.module(name, from);
    if (!module) return [];
    const { names, unknownAt } = exportsOf(module, this) ?? { names: [], unknownAt: 0 };
    return unknownAt === undefined
      ? names
      : [...names, ...this.namesIn(module).filter((one) => !one.startsWith("_"))];
  }

  #installed(name: string): Module | undefined {
    const module = this.#modules.installed(name);
    if (module) this.#opened.add(module);
    return module;
  }

  /** Runs a search, unless it has led back to itself. */
  #once<Result>(key: string, search: () => Result): Result | undefined {
    if (this.#searching.has(key)) return undefined;
    this.#searching.add(key);
    try {
      return search();
    } finally {
      this.#searching.delete(key);
    }
  }
}

function asOf(binding: Binding | undefined, line = Infinity): Binding | undefined {
  return binding && binding.line >= line ? asOf(binding.previous, line) : binding;
}
