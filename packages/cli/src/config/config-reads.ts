import { createRequire } from "node:module";
import { relative, sep } from "node:path";
import { type Aspect, allVariables, probe, type Use } from "@shedu/engine/host";

/** Values to put back. One that is undefined was not set. */
export type Variables = Record<string, string | undefined>;

export function setVariables(variables: Variables): void {
  for (const [name, value] of Object.entries(variables)) {
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
}

/** What a config reads as it loads. */
export class ConfigReads {
  readonly #before: Variables = { ...process.env };
  readonly #all = allVariables();
  readonly #probes = new Map<string, { path: string; aspect: Aspect; hash: string }>();
  readonly #written = new Set<string>();
  readonly #values = new Set<string>();
  #overwritten: Variables | undefined;

  readonly notePrinted = (hash: string): void => void this.#values.add(hash);

  readonly note = (use: Use): void => {
    if (this.#overwritten) return;
    if ("variable" in use)
      this.#values.add(JSON.stringify([use.variable, use.variable ? this.#before[use.variable] : this.#all]));
    else if (use.aspect === "write") this.#written.add(use.path);
    else if (!this.#probes.has(use.aspect + use.path))
      this.#probes.set(use.aspect + use.path, {
        path: use.path,
        aspect: use.aspect,
        hash: probe(use.path, use.aspect),
      });
  };

  /** Ends the loading. */
  close(): void {
    const names = Object.keys({ ...this.#before, ...process.env });
    const changed = names.filter((name) => process.env[name] !== this.#before[name]);
    this.#overwritten = Object.fromEntries(changed.map((name) => [name, this.#before[name]]));
    for (const [key, { path }] of this.#probes) if (this.#written.has(path)) this.#probes.delete(key);
    // So that the next load reads them again.
    for (const path of this.files) delete createRequire(import.meta.url).cache[path];
  }

  /** What the variables that the config has set were before. */
  get overwritten(): Variables {
    return this.#overwritten ?? {};
  }

  get files(): string[] {
    return [...this.#probes.values()].flatMap(({ path, aspect }) => (aspect === "walk" ? [] : path));
  }

  get folders(): string[] {
    return [...this.#probes.values()].flatMap(({ path, aspect }) => (aspect === "walk" ? path : []));
  }

  isCurrent(): boolean {
    return [...this.#probes.values()].every(({ path, aspect, hash }) => probe(path, aspect) === hash);
  }

  /** All of it, in an order that does not depend on timing, and with no absolute path. */
  digest(source: string): string[] {
    const probes = [...this.#probes.values()].map(
      ({ path, aspect, hash }) => `${relative(source, path).replaceAll(sep, "/")} ${aspect} ${hash}`,
    );
    return [...probes, ...this.#values].sort();
  }
}
