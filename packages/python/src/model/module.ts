import type { Syntax } from "../syntax/nodes.js";
import { Binder } from "./bind.js";
import type { Binding, Module } from "./definitions.js";

export interface Parsed {
  file: string | undefined;
  syntax: Syntax;
}

/** A stub has the last word on types and signatures, and the source on everything else. */
function applyStub(members: Map<string, Binding>, declared: Map<string, Binding>): void {
  for (const [name, stub] of declared) {
    const real = members.get(name);
    if (!real)
      members.set(name, stub.kind === "import" ? { ...stub, isTypeOnly: name !== stub.member } : stub);
    else if (real.kind === "class" && stub.kind === "class") applyStub(real.members, stub.members);
    else if (real.kind === "variable" && stub.kind === "variable")
      real.annotation = stub.annotation ?? real.annotation;
    else if (real.kind === "function" && stub.kind === "function") {
      const defaults = new Map(real.parameters.map((parameter) => [parameter.name, parameter.default]));
      real.parameters = stub.parameters.map((one) => ({
        ...one,
        default: one.default && (defaults.get(one.name) ?? one.default),
      }));
      Object.assign(real, { returns: stub.returns, overloads: stub.overloads });
    }
    if (real) real.docstring ??= stub.docstring;
  }
}

/** Makes the model of a module from its source, its `.pyi` stub, or both in that order. */
export function moduleOf(name: string, isPackage: boolean, sources: Parsed[]): Module {
  const module: Module = {
    kind: "module",
    name,
    file: sources[0]?.file,
    isPackage,
    members: new Map(),
    stars: [],
    exports: [],
    errors: sources.flatMap(({ file, syntax }) => (syntax.error ? { file, ...syntax.error } : [])),
  };
  for (const [index, { file, syntax }] of sources.entries()) {
    const binder = new Binder({ module }, file);
    module.docstring ??= binder.documentation(syntax.docstring);
    const { members } = binder.run(syntax.body);
    if (index === 0) module.members = members;
    else applyStub(module.members, members);
  }
  return module;
}
