import type { Page } from "../api/contexts.js";
import type { Role } from "../api/markup.js";
import { canonical, type Found, type FoundDirective, type Registry } from "../registry.js";

/** The directives and roles that one step knows: those defined for it alone, and then the registry's. */
export class StepMarkup {
  readonly #registry: Registry;
  #directives: Map<string, FoundDirective> | undefined;
  #roles: Map<string, Found<Role>> | undefined;

  constructor(registry: Registry) {
    this.#registry = registry;
  }

  define(plugin: string, { directives = {}, roles = {} }: Parameters<Page["define"]>[0]): void {
    this.#directives ??= new Map();
    this.#roles ??= new Map();
    // They lie above every plugin's, so a call of their own name reaches the first of those.
    const above = (typed: string): { name: string; layer: number } => ({ name: canonical(typed), layer: -1 });
    for (const [name, value] of Object.entries(directives)) {
      const running = { kind: "directive" as const, ...above(name) };
      this.#directives.set(running.name, { plugin, value, running, presets: [] });
    }
    for (const [name, value] of Object.entries(roles))
      this.#roles.set(canonical(name), { plugin, value, running: { kind: "role", ...above(name) } });
  }

  directive(name: string, layer?: number): FoundDirective | undefined {
    return (
      (layer === undefined ? this.#directives?.get(canonical(name)) : undefined) ??
      this.#registry.directive(name, layer)
    );
  }

  role(name: string, layer?: number): Found<Role> | undefined {
    return (
      (layer === undefined ? this.#roles?.get(canonical(name)) : undefined) ??
      this.#registry.role(name, layer)
    );
  }
}
