import { posix } from "node:path";
import { type Context, InputError } from "@shedu/engine";
import {
  builtInModule,
  Finder,
  installedPaths,
  Library,
  likelyPaths,
  loadParser,
  type Module,
  moduleOf,
  type ParsePython,
  urlOf,
} from "@shedu/python";
import type { Answer, Problem } from "../entry.js";
import type { Settings } from "../options.js";

const sourcesOfStep = (): Map<Settings, Sources> => new Map();

/** The Python modules that one step reads. Each is parsed once on a thread, and again when its file changes. */
export class Sources {
  readonly finder: Finder;
  library: Library;
  readonly #settings: Settings;
  readonly #context: Context;
  readonly #parse: ParsePython;
  readonly #modules = new Map<string, Module | undefined>();
  /** Modules that could be had only by importing them, and what was wrong with those that have been tried. */
  readonly #wanted = new Set<string>();
  readonly #imported = new Map<string, Module | Problem>();
  readonly #namespaces = new Set<string>();
  readonly #faults: Problem[] = [];
  #installed: Finder | undefined;

  private constructor(settings: Settings, context: Context, parse: ParsePython) {
    this.#settings = settings;
    this.#context = context;
    this.#parse = parse;
    this.finder = this.#finderOf(
      settings.paths?.map((path) => posix.normalize(path.replaceAll("\\", "/"))) ??
        context.load([], () => likelyPaths(context)),
    );
    this.library = this.#newLibrary();
  }

  static async of(settings: Settings, context: Context): Promise<Sources> {
    const known = context.state(sourcesOfStep);
    const sources = known.get(settings) ?? new Sources(settings, context, await context.load([], loadParser));
    known.set(settings, sources);
    return sources;
  }

  /** Asks something of the library, and asks again if that showed the need to import a module. */
  async ask<Value>(question: (problems: Problem[]) => Value | undefined): Promise<Answer<Value>> {
    for (;;) {
      const problems: Problem[] = [];
      const value = question(problems);
      const wanted = [...this.#wanted].filter((name) => !this.#imported.has(name));
      if (wanted.length === 0) return { value, problems: [...problems, ...this.#faults.splice(0)] };
      const { importModule } = await import("./import-module.js");
      for (const name of wanted) {
        const stub = await importModule(name, this.finder.roots, this.#settings, this.#context);
        const isPackage = Boolean(this.finder.find(name)?.folders.length);
        if (typeof stub !== "string") this.#faults.push(stub);
        this.#imported.set(
          name,
          typeof stub === "string"
            ? moduleOf(name, isPackage, [{ file: undefined, syntax: this.#parse(stub) }])
            : stub,
        );
      }
      this.library = this.#newLibrary();
    }
  }

  #newLibrary(): Library {
    return new Library({
      builtIn: this.#context.load([], () => builtInModule(this.#parse)),
      own: (name) => this.#own(name),
      installed: (name) => {
        this.#installed ??= this.#finderOf(installedPaths(this.#settings.python, this.#context));
        return this.#read(name, this.#installed, `installed ${name}`);
      },
    });
  }

  #own(name: string): Module | undefined {
    const imported = this.#imported.get(name);
    if (imported && "kind" in imported) return imported;
    const module = this.#read(name, this.finder, name);
    const isCompiled =
      !module && name.includes(".") && this.#own(name.replace(/\..*/, "")) && this.finder.isCompiled(name);
    if (isCompiled || this.#settings.imports.includes(name)) this.#wanted.add(name);
    return module;
  }

  /** Whether a name is in one of the folders. Only a name that a page gives may be a namespace package, as that is slow to tell. */
  isOwn(name: string): boolean {
    const top = name.replace(/\..*/, "");
    if (this.finder.find(top, false)) return true;
    if (!this.finder.find(top)) return false;
    if (!this.#namespaces.has(top)) {
      this.#namespaces.add(top);
      this.#modules.clear();
    }
    return true;
  }

  /** Has a module imported after all, since its source does not tell what was asked. */
  want(name: string): void {
    this.#wanted.add(name);
  }

  #finderOf(roots: string[]): Finder {
    const context = this.#context;
    const lists = new Map<string, string[]>();
    const list = (folder: string): string[] => {
      try {
        return context.list(folder);
      } catch (error) {
        // It is outside the project, where only files that are asked for by name are looked at.
        if (error instanceof InputError) return [];
        throw error;
      }
    };
    return new Finder(roots, {
      exists: (path) => context.exists(path),
      list: (folder) => lists.get(folder) ?? lists.set(folder, list(folder)).get(folder) ?? [],
    });
  }

  #read(name: string, finder: Finder, key: string): Module | undefined {
    if (!this.#modules.has(key)) {
      const top = name.replace(/\..*/, "");
      const location =
        finder.find(top, finder === this.finder && this.#namespaces.has(top)) && finder.find(name);
      const module = location && this.#load(name, location.files, location.folders.length > 0);
      this.#modules.set(key, module);
      for (const at of finder === this.finder ? (module?.errors ?? []) : [])
        this.#faults.push({
          message: `The module "${name}" has a syntax error here, so some of it may be missing.`,
          rule: "python-syntax",
          at,
        });
    }
    return this.#modules.get(key);
  }

  #load(name: string, files: string[], isPackage: boolean): Module {
    const context = this.#context;
    const byName = context.load(files, () => new Map<string, Module>());
    const parsed = (file: string): Parameters<typeof moduleOf>[2][number] => ({
      file:
        posix.isAbsolute(file) || /^\w:/.test(file)
          ? posix.relative(context.absolutePath(".").replaceAll("\\", "/"), file)
          : file,
      syntax: this.#parse(context.readText(urlOf(file, context))),
    });
    const module = byName.get(name) ?? moduleOf(name, isPackage, files.map(parsed));
    byName.set(name, module);
    return module;
  }
}
