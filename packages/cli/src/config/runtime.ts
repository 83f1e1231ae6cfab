import { createRequire, isBuiltin } from "node:module";
import { dirname, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { CompiledConfig } from "./compiled.js";
import type { ConfigFault } from "./config-fault.js";
import type { Scripts } from "./trace.js";

const asPath = (name: string): string => (name.startsWith("file:") ? fileURLToPath(name) : name);

/** Shedu's own modules are this copy's, so a config works where Shedu is not installed. */
function ownModule(specifier: string): string {
  try {
    return import.meta.resolve(specifier);
  } catch {
    throw new Error(`Shedu has no module "${specifier}".`);
  }
}

/** Runs compiled code, which reaches it as `__shedu`, and gives each file what Node would give a module. */
export class Runtime implements Scripts {
  readonly source: string;
  readonly process: NodeJS.Process;
  readonly maps = new Map<string, string>();
  readonly #onImport: (file: string) => void;
  readonly #loaded = new Map<string, Promise<unknown>>();

  /** `onImport` is told of each file that is imported by a computed name, or was looked for. */
  constructor(
    source: string,
    watched: NodeJS.Process = process,
    onImport: (file: string) => void = () => {},
  ) {
    this.#onImport = onImport;
    this.source = source;
    this.process = watched;
  }

  async run({ code, map }: CompiledConfig): Promise<Record<string, unknown>> {
    // The time makes it a new module, so that a preview that reloads the same code runs it again.
    const name = `shedu-config-${process.hrtime.bigint()}`;
    this.maps.set(name, map);
    Reflect.set(globalThis, name, this);
    try {
      const linked = `${this.#link(code, name)}\n//# sourceURL=${name}`;
      return await import(`data:text/javascript;base64,${Buffer.from(linked).toString("base64")}`);
    } finally {
      Reflect.deleteProperty(globalThis, name);
    }
  }

  require(from: string): (name: string) => unknown {
    const real = createRequire(from);
    return Object.assign((name: string) => real(asPath(name)), real);
  }

  meta(url: string): Pick<ImportMeta, "url" | "filename" | "dirname" | "resolve"> {
    const filename = fileURLToPath(url);
    const find = (name: string): string => {
      if (isBuiltin(name) || /^shedu($|\/)/.test(name)) return ownModule(name);
      return (
        /^(\.{0,2}\/|\w+:)/.test(name) ? new URL(name, url) : pathToFileURL(createRequire(url).resolve(name))
      ).href;
    };
    return { url, filename, dirname: dirname(filename), resolve: find };
  }

  /** `import()` of a computed name. */
  load(name: string | URL, from: string): Promise<unknown> {
    const specifier = asPath(String(name));
    if (isBuiltin(specifier) || specifier.startsWith("data:")) return import(specifier);
    const key = specifier.startsWith(".") ? resolve(dirname(from), specifier) : specifier;
    const loaded = this.#loaded.get(key) ?? this.#compileAndRun(specifier, from);
    this.#loaded.set(key, loaded);
    return loaded;
  }

  async #compileAndRun(specifier: string, from: string): Promise<unknown> {
    const { compileConfig } = await import("./compile.js");
    const compiled = await compileConfig(from, this.source, specifier).catch((fault: ConfigFault) => {
      for (const file of fault.files) this.#onImport(file);
      throw Object.assign(new Error(fault.message), { stack: "" });
    });
    for (const [path] of compiled.inputs) this.#onImport(resolve(this.source, path));
    return (await this.run(compiled)).imported;
  }

  /** Puts this machine's paths back into the code. */
  #link(code: string, name: string): string {
    return code.replace(
      /"shedu-(self|url|runtime):((?:[^"\\]|\\.)*)"/g,
      (_, kind: string, escaped: string) => {
        const path: string = JSON.parse(`"${escaped}"`);
        if (kind === "runtime") return JSON.stringify(name);
        return JSON.stringify(
          kind === "self" ? ownModule(path) : pathToFileURL(resolve(this.source, path)).href,
        );
      },
    );
  }
}
