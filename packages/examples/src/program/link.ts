import { readFileSync, realpathSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Page } from "@shedu/engine";
import { Inputs } from "@shedu/running";
import { isInstalled, statOf } from "@shedu/running/child";
import { Compiler } from "../drivers/compiler.js";
import type { Tsconfig } from "../drivers/tsconfig.js";
import type { Example } from "../example.js";
import { candidatesFor, isName, isShedus, needsCompiling } from "../specifiers.js";
import type { Outline } from "./outline.js";

/** An example, or an ES module of the project. */
export interface Module extends Outline {
  /** The file that its imports start from. */
  path: string;
  /** That path from the source folder. */
  name: string;
  code: string;
  isExample: boolean;
  /** How an example was compiled. */
  tsconfig?: Tsconfig;
  /** The file's change time when it was read. */
  changed?: number;
  /** By specifier. Packages, built-in modules, CommonJS and JSON are not followed. */
  links: Map<string, Module>;
}

/** Some examples, and the project's modules that they import by `import` and `export` statements. */
export interface Program {
  /** In the order that they run. */
  modules: Module[];
  /** Whether it imports nothing else, and each link is known to be the one that Node would make. */
  isClosed: boolean;
}

/** Reads the program of a chain as it grows. Each module is read once, as the chain's process loads it once. */
export class Linker implements Program {
  readonly modules: Module[] = [];
  isClosed = true;
  #isReadable = true;
  #examples = 0;
  readonly #inputs: Inputs;
  readonly #source: string;
  readonly #compiler: Compiler;
  readonly #found = new Map<string, string | undefined>();
  readonly #byPath = new Map<string, Module | undefined>();

  constructor(page: Page) {
    this.#source = page.absolutePath(".");
    this.#inputs = new Inputs(this.#source);
    this.#compiler = new Compiler(page, this.#inputs);
  }

  /** Takes the whole chain so far, and makes its files inputs of the page. Nothing if an example has a syntax error. */
  async link(examples: Example[], page: Page): Promise<Program | undefined> {
    for (const example of examples.slice(this.#examples))
      await this.#add(example, page.absolutePath(example.file));
    this.#examples = examples.length;
    this.#inputs.record(page);
    return this.#isReadable ? this : undefined;
  }

  async #add(example: Example, path: string): Promise<void> {
    const compiled = await this.#compiler.example(example, []);
    const facts = { isExample: true, tsconfig: this.#compiler.tsconfigFor(path) };
    const module = "code" in compiled && this.#moduleOf(path, compiled.code, facts);
    if (module) await this.#follow(module);
    else this.#isReadable = false;
  }

  #moduleOf(
    path: string,
    code: string,
    facts: Pick<Module, "isExample" | "changed" | "tsconfig">,
  ): Module | undefined {
    const outline = this.#compiler.outline(code, facts.isExample || needsCompiling(path));
    const name = relative(this.#source, path).replaceAll(sep, "/");
    return outline && { ...outline, ...facts, path, name, code, links: new Map() };
  }

  async #follow(module: Module): Promise<void> {
    for (const specifier of module.specifiers) {
      const path = isInstalled(module.path) ? undefined : await this.#resolve(specifier, module.path);
      if (path && !this.#byPath.has(path)) {
        const next = await this.#read(path).catch(() => undefined);
        this.#byPath.set(path, next);
        if (next) await this.#follow(next);
      }
      const target = path && this.#byPath.get(path);
      if (target) module.links.set(specifier, target);
      else this.isClosed = false;
    }
    this.modules.push(module);
  }

  async #resolve(specifier: string, from: string): Promise<string | undefined> {
    if (!isName(specifier)) {
      const isPlain = !/[?#%\\]|^file:|^\/\//.test(specifier);
      return isPlain ? this.#find(fileURLToPath(new URL(specifier, pathToFileURL(from)))) : undefined;
    }
    const aliased = this.#compiler.alias(specifier);
    if (aliased) return this.#find(aliased);
    // This is only a guess at what Node will do, which `Loads` checks.
    this.isClosed = false;
    const guess =
      !isBuiltin(specifier) && !isShedus(specifier) && (await this.#compiler.guess(specifier, from));
    return guess && !isInstalled(guess) ? this.#find(guess) : undefined;
  }

  #find(path: string): string | undefined {
    if (!this.#found.has(path)) {
      const file = candidatesFor(path).find((candidate) => this.#isFile(candidate));
      const real = file && realpathSync.native(file);
      this.#found.set(path, real && !isInstalled(real) ? real : undefined);
    }
    return this.#found.get(path);
  }

  #isFile(path: string): boolean {
    if (!isInstalled(path)) this.#inputs.noteRead(path);
    return statOf(path)?.isFile() ?? false;
  }

  async #read(path: string): Promise<Module | undefined> {
    if (!needsCompiling(path) && !/\.m?js$/.test(path)) return undefined;
    this.#inputs.noteRead(path);
    const facts = { isExample: false, changed: statOf(path)?.ctimeMs };
    const compiled = needsCompiling(path)
      ? await this.#compiler.module(path)
      : { code: readFileSync(path, "utf8") };
    const module = "code" in compiled ? this.#moduleOf(path, compiled.code, facts) : undefined;
    if (!module || !path.endsWith(".js")) return module;
    const hasModuleSyntax = module.specifiers.size + module.exports.size > 0;
    return hasModuleSyntax && this.#packageType(dirname(path)) !== "commonjs" ? module : undefined;
  }

  #packageType(folder: string): unknown {
    const manifest = join(folder, "package.json");
    if (this.#isFile(manifest)) return JSON.parse(readFileSync(manifest, "utf8")).type;
    return dirname(folder) === folder ? undefined : this.#packageType(dirname(folder));
  }
}
