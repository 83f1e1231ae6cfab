import { dirname, join, resolve } from "node:path";
import { contains, realPath } from "@shedu/engine/host";
import { Finder, likelyFolders, MANIFESTS, type ParsePython, readVersion } from "@shedu/python";
import type { Request } from "../plan.js";
import { foldersUpTo, isFile, pathFrom, readConfig } from "../source-files.js";
import { Budget } from "./budget.js";
import { execute } from "./execute.js";
import { Scope } from "./scope.js";
import { Deferred, is, isKnown, isList, textOf, type Value } from "./values.js";

/** The Python project around a file of settings: its modules, its files and its version. */
export class Project {
  /** The folder of that file, in which it would run. */
  readonly folder: string;
  /** Where the project's manifest is. */
  readonly root: string;
  /** The folders in which its layout suggests that its packages are. */
  readonly likelyFolders: string[];
  readonly version: Deferred | undefined;
  readonly budget = new Budget();
  readonly #request: Request;
  readonly #parse: ParsePython;
  readonly #modules = new Map<string, Scope | undefined>();
  /** The file that each text was read from. */
  readonly #origins = new Map<Value | undefined, string>();

  constructor(request: Request, parse: ParsePython) {
    this.#request = request;
    this.#parse = parse;
    this.folder = dirname(request.file);
    const above = foldersUpTo(request.boundary, this.folder);
    const manifests = above.flatMap((folder) => MANIFESTS.map((name) => join(folder, name))).filter(isFile);
    this.root = manifests[0] ? dirname(manifests[0]) : request.boundary;
    this.likelyFolders = likelyFolders(this.read(join(this.root, "pyproject.toml")) ?? "").map((folder) =>
      join(this.root, folder),
    );
    this.version = manifests
      .filter((file) => dirname(file) === this.root)
      .reduce<Deferred | undefined>(
        (found, file) => found ?? this.#versionIn(file, "packageVersion"),
        undefined,
      );
  }

  /** A path as the config gives it: from the source folder, with forward slashes. */
  fromSource(path: string): string {
    return pathFrom(this.#request.source, resolve(this.folder, path));
  }

  isInside(path: string): boolean {
    return contains(realPath(this.#request.boundary), realPath(resolve(this.folder, path)));
  }

  read(path: string): string | undefined {
    const file = resolve(this.folder, path);
    return this.isInside(file) && isFile(file) ? readConfig(file) : undefined;
  }

  /** A file's text, as the config reads it at each build. */
  textOf(path: string): Deferred | undefined {
    const text = this.read(path);
    const needs = ['import { readFileSync } from "node:fs";'];
    if (text === undefined) return undefined;
    const live = new Deferred(`readFileSync(${this.#urlOf(path)}, "utf8")`, text, needs);
    this.#origins.set(live, resolve(this.folder, path));
    return live;
  }

  /** The names that `exec` would define, if it is given the text of one of the project's files. */
  executed(text: Value | undefined): Map<string, Value> | undefined {
    const file = this.#origins.get(text);
    const module = file === undefined ? undefined : this.#followOnce(file, "", []);
    if (!module) return undefined;
    const names = [...module.variables].filter(
      ([name]) => !/^(__(file|name|package)__|sys\.path)$/.test(name),
    );
    return new Map(
      names.map(([name, { value }]) => [
        name,
        name === "__version__" ? (this.#liveVersion(value, module, "own") ?? value) : value,
      ]),
    );
  }

  /** The version of a distribution, if it is this project's. */
  versionOf(name: Value | undefined): Deferred | undefined {
    const manifests = MANIFESTS.map((file) => this.read(join(this.root, file)) ?? "").join("\n");
    const normal = (text: string): string => text.toLowerCase().replace(/[-_.]+/g, "-");
    const names = [...manifests.matchAll(/\bname\s*=\s*["']?([\w.-]+)/g)].map(([, own = ""]) => normal(own));
    return typeof name === "string" && names.includes(normal(name)) ? this.version : undefined;
  }

  /** Follows a file's statements. `path` is what `sys.path` has gained so far. */
  follow(file: string, name: string, path: Value = []): { scope: Scope; error?: { line: number } } {
    const scope = new Scope(this);
    const owner = file.endsWith("__init__.py") ? name : name.replace(/\.?[^.]*$/, "");
    const given = { __file__: file, __name__: name, __package__: owner, "sys.path": path };
    for (const [key, value] of Object.entries(given))
      scope.variables.set(key, { value, line: 1, doubts: [] });
    const { body, error } = this.#parse(this.read(file) ?? "", { whole: true });
    execute(body, scope);
    return { scope, error };
  }

  /** The name of a module that may start with dots. */
  absoluteName(module: string, from: Scope): string {
    const [, dots = "", rest = ""] = /^(\.*)(.*)$/.exec(module) ?? [];
    const owners = String(from.variables.get("__package__")?.value).split(".");
    return [...(dots ? owners.slice(0, owners.length + 1 - dots.length) : []), rest]
      .filter(Boolean)
      .join(".");
  }

  /** One of the project's own modules. */
  module(name: string, from: Scope): Scope | undefined {
    const path = from.variables.get("sys.path")?.value;
    const added = (isList(path) ? path : []).map(textOf).filter((folder) => typeof folder === "string");
    const roots = [...added.map((folder) => resolve(this.folder, folder)), ...this.likelyFolders];
    const file = new Finder(roots, { exists: isFile, list: () => [] }).find(name)?.files[0];
    return file === undefined ? undefined : this.#followOnce(file, name, path);
  }

  /** What a full name stands for, if it is data in one of those. */
  member(name: string, from: Scope, depth = 0): Value | undefined {
    const [, owner = "", last = ""] = /^(.*)\.(\w+)$/.exec(name) ?? [];
    const module = owner && depth < 8 ? this.module(owner, from) : undefined;
    const value = module?.variables.get(last)?.value;
    if (!module) return undefined;
    const found = is("imported", value) ? this.member(value.name, from, depth + 1) : value;
    if (last !== "__version__") return found !== undefined && isKnown(found) ? found : undefined;
    return this.#liveVersion(found, module, owner);
  }

  #followOnce(file: string, name: string, path: Value | undefined): Scope | undefined {
    // Modules may import each other.
    if (!this.#modules.has(file))
      this.#modules.set(file, undefined).set(file, this.follow(file, name, path).scope);
    return this.#modules.get(file);
  }

  #liveVersion(found: Value | undefined, module: Scope, owner: string): Value | undefined {
    // The manifest is the better source: a module of the version is often written by the build.
    if (found instanceof Deferred) return found;
    if (found === undefined || found === this.version?.now) return this.version;
    const file = String(module.variables.get("__file__")?.value);
    return this.#versionIn(file, `${owner.replace(/\W/g, "_")}Version`) ?? this.version ?? found;
  }

  #urlOf(path: string): string {
    const url = this.fromSource(path).split("/").map(encodeURIComponent).join("/");
    return `new URL(${JSON.stringify(url)}, import.meta.url)`;
  }

  #versionIn(file: string, name: string): Deferred | undefined {
    const now = readVersion(file, (path) => this.read(path));
    const needs = [
      'import { projectVersion } from "shedu";',
      `const ${name} = await projectVersion(${this.#urlOf(file)});`,
    ];
    return now === undefined ? undefined : new Deferred(name, now, needs);
  }
}
