import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "@shedu/engine";
import type { Inputs } from "@shedu/running";
import type { Example } from "../example.js";
import { type Outline, outlineOf } from "../program/outline.js";
import { settingsOf } from "../settings.js";
import { type Compilation, compile, resolveLikeTypeScript } from "./compile.js";
import { type Tsconfig, tsconfigOf } from "./tsconfig.js";
import { variablesOf } from "./variables.js";

/** What `child/runtime.ts` offers, under the names that examples use. */
const RUNTIME = { require: "__shedu.require", showFigure: "__shedu.showFigure" };
export const VARIABLES = "__shedu.variables.";

const check = (condition: string): string =>
  `;if (!(${condition}\n)) throw new Error(${JSON.stringify(`Condition '${condition}' failed.`)});`;

function constantsFor(file: string): Record<string, string> {
  const folder = dirname(file);
  const values = {
    __WD__: folder,
    __dirname: folder,
    __filename: file,
    "import.meta.dirname": folder,
    "import.meta.filename": file,
    "import.meta.url": pathToFileURL(file).href,
  };
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, JSON.stringify(value)]));
}

/** What one thread has worked out in this build, since examples mostly import the same files. */
class Memory extends Map<string, unknown> implements Disposable {
  recall<Value>(key: unknown[], make: () => Value): Value {
    const text = JSON.stringify(key);
    if (!this.has(text)) this.set(text, make());
    return this.get(text) as Value;
  }

  [Symbol.dispose](): void {
    this.clear();
  }
}

/** Makes JavaScript of examples and of the TypeScript that they import, and notes the configs behind it. */
export class Compiler {
  readonly #page: Page;
  readonly #inputs: Inputs;
  readonly #memory: Memory;
  readonly #tsconfigs = new Map<string, Tsconfig>();

  constructor(page: Page, inputs: Inputs) {
    this.#page = page;
    this.#inputs = inputs;
    this.#memory = page.load([], () => new Memory());
  }

  /** Its first line is a prelude, which stores the variables in `names`. It can use those in `stored`. */
  async example(example: Example, stored: Iterable<string>): Promise<Compilation<{ names: string[] }>> {
    const file = this.#page.absolutePath(example.file);
    const source = [example.code, ...example.conditions.map(check)].join("\n");
    const loader = /^(m?js|javascript)$/.test(example.language) ? "js" : "ts";
    const variables = Object.fromEntries([...stored].map((name) => [name, VARIABLES + name]));
    const define = { ...RUNTIME, ...variables, ...constantsFor(file) };
    const compiled = await this.#compile(source, { loader, tsconfigRaw: this.tsconfigFor(file), define });
    if ("error" in compiled) return compiled;
    const kept = example.store
      ? await this.#memory.recall(["variables", source, loader], () => variablesOf(source, loader))
      : undefined;
    return { code: `${kept?.prelude ?? ""}\n${compiled.code}`, map: compiled.map, names: kept?.names ?? [] };
  }

  async module(path: string): Promise<Compilation> {
    const loader = path.endsWith("x") ? "tsx" : "ts";
    return this.#compile(readFileSync(path, "utf8"), { loader, tsconfigRaw: this.tsconfigFor(path) });
  }

  outline(code: string, isCompiled: boolean): Outline | undefined {
    return this.#memory.recall(["outline", code, isCompiled], () => outlineOf(code, isCompiled));
  }

  alias(specifier: string): string | null {
    const { alias } = settingsOf(this.#page);
    return Object.hasOwn(alias, specifier) ? this.#page.absolutePath(alias[specifier] ?? "") : null;
  }

  resolve(specifier: string, from: string): Promise<string | null> {
    this.tsconfigFor(from);
    return resolveLikeTypeScript(specifier, from);
  }

  /** As `resolve` said earlier in this build, though an example may have written a file since. */
  guess(specifier: string, from: string): Promise<string | null> {
    return this.#memory.recall(["guess", specifier, dirname(from)], () =>
      resolveLikeTypeScript(specifier, from),
    );
  }

  tsconfigFor(file: string): Tsconfig {
    const folder = dirname(file);
    if (!this.#tsconfigs.has(folder)) this.#tsconfigs.set(folder, tsconfigOf(folder, this.#inputs));
    return this.#tsconfigs.get(folder);
  }

  #compile(...parameters: Parameters<typeof compile>): Promise<Compilation> {
    return this.#memory.recall(["compile", ...parameters], () => compile(...parameters));
  }
}
