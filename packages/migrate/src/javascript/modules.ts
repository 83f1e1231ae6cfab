import { realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { boundaryOf } from "@shedu/engine/host";
import { type AnyNode, type Identifier, type Literal, parse } from "acorn";
import { transformSync } from "esbuild";
import { isTable, limitSize, type Table, UNKNOWN } from "../data.js";
import type { Note } from "../plan.js";
import { isFile, pathFrom, readConfig } from "../source-files.js";
import { evaluate } from "./evaluate.js";
import { execute, hoist } from "./execute.js";
import { Scope } from "./scope.js";
import { attempt, giveUp, known, memberOf } from "./values.js";

export const SCRIPT_SUFFIXES = [".ts", ".mts", ".js", ".mjs", ".cjs", ".cts"];

/** A config is read as for a build that is to be published, with no other variable set. */
const globalValues = () => ({
  undefined,
  process: { env: { NODE_ENV: "production" } },
  console: { log: () => undefined },
  Object: {
    entries: (table: unknown) => Object.entries(Object(known(table))),
    fromEntries: Object.fromEntries,
    keys: (table: unknown) => Object.keys(Object(known(table))),
  },
  Array: { isArray: (value: unknown) => Array.isArray(known(value)) },
  JSON: { parse: (text: string) => JSON.parse(text) },
  Boolean,
  Date: () => new Date(),
  URL: (url: string, base?: string) => new URL(url, base),
});

const nameOf = (node: Identifier | Literal): string =>
  node.type === "Identifier" ? node.name : String(node.value);

/** Works out what a project's modules export, by following their code. None of it is run, and no package is read. */
export class Modules {
  /** The statements that could not be followed. */
  readonly notes: Note[] = [];
  /** The environment variables that the code mentions. */
  readonly variables = new Set<string>();
  readonly #boundary: string;
  readonly #packages: Map<string, Table>;
  readonly #asked = new Set<string>();
  readonly #loaded = new Map<string, Table>();
  readonly #globals = new Scope(undefined, globalValues());

  /** `packages` stand in for those that the tool would have installed. */
  constructor(folder: string, packages: Record<string, Table> = {}) {
    this.#boundary = realpathSync(boundaryOf(folder));
    const pathOf = (file: string | URL): string =>
      file instanceof URL ? fileURLToPath(file) : resolve(folder, file);
    const builtIn: Record<string, Table> = {
      fs: { readFileSync: (file: string | URL) => this.#read(pathOf(file)) },
      path: { basename, dirname, join, resolve: (...parts: string[]) => resolve(folder, ...parts) },
      url: { fileURLToPath, URL: this.#globals.get("URL") },
    };
    const withDefaults = Object.entries(builtIn).map(
      ([name, members]) => [name, { ...members, default: members }] as const,
    );
    this.#packages = new Map([...withDefaults, ...Object.entries(packages)]);
  }

  /** What a module exports by default or, if that is a function, what it returns. */
  configIn(file: string): unknown {
    const value = this.#load(file).default;
    const config = typeof value === "function" ? attempt(() => value({})) : value;
    limitSize(config, file);
    return config;
  }

  /** Whether some module that was followed asks for a package. */
  imports(name: string): boolean {
    return this.#asked.has(name);
  }

  #read(file: string): string {
    const isOutside = /^\.\.\/|(^|\/)node_modules\//.test(pathFrom(this.#boundary, realpathSync(file)));
    return isOutside ? giveUp() : readConfig(file);
  }

  #import(name: string, from: string): Table {
    this.#asked.add(name);
    const standIn = this.#packages.get(name.replace(/^node:/, ""));
    if (standIn || !(name.startsWith(".") || isAbsolute(name))) return standIn ?? giveUp();
    const path = resolve(dirname(from), name);
    const stems = [path.replace(/\.[cm]?js$/, ""), join(path, "index")];
    const files = [
      path,
      ...stems.flatMap((stem) => [...SCRIPT_SUFFIXES, ".json"].map((suffix) => stem + suffix)),
    ];
    return this.#load(files.find(isFile) ?? giveUp());
  }

  #scopeOf(file: string, exports: Table): Scope {
    const require = (name: string): unknown => {
      const loaded = this.#import(name, file);
      return loaded.default ?? loaded;
    };
    return new Scope(this.#globals, {
      require,
      "require.resolve": (name: string) => (name.startsWith(".") ? resolve(dirname(file), name) : giveUp()),
      "import.meta": { url: pathToFileURL(file).href, dirname: dirname(file), env: {} },
      __dirname: dirname(file),
      module: { exports },
      exports,
    });
  }

  #load(file: string): Table {
    const loaded = this.#loaded.get(file);
    if (loaded) return loaded;
    const text = this.#read(file);
    if (file.endsWith(".json")) return { ...JSON.parse(text), default: JSON.parse(text) };
    const exports: Table = {};
    this.#loaded.set(file, exports);
    const { code } = transformSync(text, {
      loader: /\.[cm]?ts$/.test(file) ? "ts" : "jsx",
      sourcefile: basename(file),
    });
    for (const [name] of code.matchAll(/(?<=\bprocess\.env\.)(?!NODE_ENV)\w+/g)) this.variables.add(name);
    const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module" });
    const scope = this.#scopeOf(file, exports);
    hoist(
      body.map((node) => (node.type === "ExportNamedDeclaration" && node.declaration) || node),
      scope,
    );
    for (const node of body)
      if (attempt(() => this.#follow(node, file, exports, scope)) === UNKNOWN)
        this.#note(code.slice(node.start), text, file);
    const common = memberOf(scope.get("module"), "exports", scope);
    if (common !== exports) Object.assign(exports, isTable(common) && common, { default: common });
    return exports;
  }

  /** Types have been taken out of the code, so its line is looked for in the text. */
  #note(code: string, text: string, file: string): void {
    const opening = /^[\w$.]*(?: ?\(\w*)?/.exec(code)?.[0] ?? "";
    const line = Math.max(1, text.split("\n").findIndex((typed) => typed.startsWith(opening)) + 1);
    this.notes.push({ file, line, text: `what "${opening}…" does, which only running it would tell` });
  }

  #follow(node: AnyNode, file: string, exports: Table, scope: Scope): void {
    const imported = (source: Literal, name?: string): unknown =>
      attempt(() => {
        if (/^(node:)?module$/.test(String(source.value))) return () => scope.get("require");
        const all = this.#import(String(source.value), file);
        return name === undefined ? all : Object.hasOwn(all, name) ? all[name] : UNKNOWN;
      });
    if (node.type === "ImportDeclaration")
      for (const part of node.specifiers) {
        const name = part.type === "ImportSpecifier" ? nameOf(part.imported) : "default";
        scope.declare(
          part.local.name,
          imported(node.source, part.type === "ImportNamespaceSpecifier" ? undefined : name),
        );
      }
    else if (node.type === "ExportDefaultDeclaration")
      exports.default = attempt(() => evaluate(node.declaration, scope));
    else if (node.type === "ExportAllDeclaration") Object.assign(exports, known(imported(node.source)));
    else if (node.type === "ExportNamedDeclaration") {
      const { declaration, specifiers, source } = node;
      if (declaration) execute(declaration, scope);
      const declared = declaration?.type === "VariableDeclaration" ? declaration.declarations : [declaration];
      for (const one of declared)
        if (one?.id.type === "Identifier") exports[one.id.name] = scope.get(one.id.name);
      for (const { local, exported } of specifiers)
        exports[nameOf(exported)] = source ? imported(source, nameOf(local)) : scope.get(nameOf(local));
    } else execute(node, scope);
  }
}
