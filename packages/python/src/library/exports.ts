import type { Module } from "../model/definitions.js";
import type { Expression } from "../syntax/nodes.js";
import type { Library } from "./library.js";

export interface Exports {
  names: string[];
  /** The line of a step that only running the module would tell. */
  unknownAt?: number;
}

/** What `__all__` holds once the module has run, if it has one. */
export function exportsOf(module: Module, library: Library, open: Module[] = []): Exports | undefined {
  const imported = module.members.get("__all__");
  const ofOther = (other: unknown): Exports | undefined =>
    (other as Module | undefined)?.kind === "module" && !open.includes(other as Module)
      ? exportsOf(other as Module, library, [...open, module])
      : undefined;
  const first = imported?.kind === "import" ? ofOther(library.module(imported.from, module)) : undefined;
  if (!first && module.exports.length === 0) return undefined;
  const exports: Exports = { names: [], ...first };

  // Lists may be made of each other many times over.
  const followed = new Map<Expression, string[]>();

  const namesIn = (value: Expression, line: number): string[] => {
    const all = (parts: Expression[]): string[] => [...new Set(parts.flatMap((part) => namesIn(part, line)))];
    if (value.kind === "constant") return [String(value.value)];
    if (value.kind === "list" || value.kind === "tuple" || value.kind === "set") return all(value.items);
    if (value.kind === "operation" && "+*".includes(value.operator)) return all(value.operands);
    if (value.kind === "call" && /^(list|tuple|sorted|set)$/.test(value.callee.text))
      return all(value.positional);
    if (value.text === "__all__") return exports.names;
    const callee = value.kind === "call" && value.callee.kind === "attribute" ? value.callee : undefined;
    if (callee?.name === "copy") return all([callee.object]);
    if (callee?.name === "split" && callee.object.kind === "constant")
      return String(callee.object.value).match(/[^\s,]+/g) ?? [];
    if (value.kind === "attribute" && value.name === "__name__") return [value.object.text];

    const binding = module.members.get(value.text);
    if (binding?.kind === "variable" && binding.value && binding.line < line) {
      const names = followed.get(binding.value) ?? namesIn(binding.value, binding.line);
      followed.set(binding.value, names);
      return names;
    }
    const other =
      value.kind === "attribute" && value.name === "__all__"
        ? ofOther(library.resolve(value.object, { module }))
        : binding?.kind === "import" && binding.member === "__all__"
          ? ofOther(library.module(binding.from, module))
          : undefined;
    if (!other || other.unknownAt !== undefined) exports.unknownAt ??= line;
    return other?.names ?? [];
  };

  for (const { operator, value, line } of module.exports) {
    const names = namesIn(value, line);
    if (operator === "-") exports.names = exports.names.filter((name) => !names.includes(name));
    else exports.names = [...new Set(operator === "=" ? names : [...exports.names, ...names])];
  }
  return exports;
}
