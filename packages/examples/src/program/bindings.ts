import type { Module } from "./link.js";
import type { Import } from "./outline.js";

/** What a name stands for in the end. */
export type Binding =
  | { kind: "declaration"; module: Module; name: string }
  | { kind: "namespace"; module: Module }
  /** Something of a module that was not followed, as `module` imports it. */
  | ({ kind: "foreign"; module: Module } & Import);

/** The same on every machine. */
export const labelOf = ({ module, ...rest }: Binding): string => JSON.stringify([module.name, rest]);

/** None for a global, or for a name that is not exported. A name that `export *` brings may have several. */
export function bindingsOf(module: Module, name: string, trail: string[] = []): Binding[] {
  const source = module.imports.get(name);
  if (source) return imported(module, source, trail);
  return module.declarations.has(name) ? [{ kind: "declaration", module, name }] : [];
}

export function exportedAs(module: Module, name: string, trail: string[] = []): Binding[] {
  const step = `${module.path}\0${name}`;
  if (trail.includes(step)) return [];
  const local = module.exports.get(name);
  if (local !== undefined && !module.imports.has(local))
    return [{ kind: "declaration", module, name: local }];
  if (local !== undefined) return bindingsOf(module, local, [...trail, step]);
  const stars = name === "default" ? [] : module.stars;
  const found = stars.flatMap((specifier) => imported(module, { specifier, name }, [...trail, step]));
  return found.length < 2
    ? found
    : [...new Map(found.map((binding) => [labelOf(binding), binding])).values()];
}

function imported(module: Module, source: Import, trail: string[]): Binding[] {
  const target = module.links.get(source.specifier);
  if (!target) return [{ kind: "foreign", module, ...source }];
  return source.name === undefined
    ? [{ kind: "namespace", module: target }]
    : exportedAs(target, source.name, trail);
}

/** A module, and all that its imports lead to. */
export function closureOf(module: Module): Set<Module> {
  const modules = new Set([module]);
  for (const { links } of modules) for (const target of links.values()) modules.add(target);
  return modules;
}
