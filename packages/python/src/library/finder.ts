import { posix } from "node:path";

/** The files that modules are looked for in. Paths have forward slashes. */
export interface Files {
  exists(path: string): boolean;
  /** The files under a folder, at any depth. */
  list(folder: string): string[];
}

export interface Location {
  /** Its source, its stub or both. */
  files: string[];
  /** Where its submodules are. Only a package has any. */
  folders: string[];
}

const MODULE_FILE = /^([\p{L}_][\p{L}\d_]*)(?:\.pyi?$|(?:\.[\w-]+)?\.(?:so|pyd)$|\/.*\.pyi?$)/u;

/** Finds modules in some folders, as Python does on `sys.path`. */
export class Finder {
  readonly roots: readonly string[];
  readonly #files: Files;
  readonly #found = new Map<string, Location | undefined>();

  constructor(roots: readonly string[], files: Files) {
    this.roots = roots;
    this.#files = files;
  }

  /** `mayBeNamespace` also takes a folder without `__init__.py`, which costs a listing of it. */
  find(name: string, mayBeNamespace = true): Location | undefined {
    const key = `${name} ${mayBeNamespace}`;
    if (!this.#found.has(key)) this.#found.set(key, this.#search(name, mayBeNamespace));
    return this.#found.get(key);
  }

  /** The names of the modules in a package, or with no name of those in the roots. */
  children(name?: string): string[] {
    const folders = name === undefined ? this.roots : (this.find(name)?.folders ?? []);
    const names = folders.flatMap((folder) =>
      this.#namesIn(folder).flatMap((path) => MODULE_FILE.exec(path)?.[1] ?? []),
    );
    return [...new Set(names)].filter((child) => child !== "__init__").sort();
  }

  /** Whether a module is there as machine code. */
  isCompiled(name: string): boolean {
    const [folders, last] = this.#parentsOf(name);
    return folders.some((folder) =>
      this.#namesIn(folder).some((path) => /\.(so|pyd)$/.test(path) && MODULE_FILE.exec(path)?.[1] === last),
    );
  }

  #namesIn(folder: string): string[] {
    return this.#files.list(folder).map((path) => (folder === "." ? path : path.slice(folder.length + 1)));
  }

  #parentsOf(name: string): [folders: readonly string[], last: string] {
    const dot = name.lastIndexOf(".");
    return [dot < 0 ? this.roots : (this.find(name.slice(0, dot))?.folders ?? []), name.slice(dot + 1)];
  }

  #search(name: string, mayBeNamespace: boolean): Location | undefined {
    const [parents, last] = this.#parentsOf(name);
    const stems = /^[\p{L}\d_]+$/u.test(last) ? parents.map((parent) => posix.join(parent, last)) : [];
    const sources = (stem: string): string[] =>
      [`${stem}.py`, `${stem}.pyi`].filter((file) => this.#files.exists(file));
    for (const stem of stems) {
      const ofPackage = sources(`${stem}/__init__`);
      if (ofPackage.length > 0) return { files: ofPackage, folders: [stem] };
      const files = sources(stem);
      if (files.length > 0) return { files, folders: [] };
    }
    const folders = mayBeNamespace
      ? stems.filter((stem) => this.#files.list(stem).some((file) => /\.pyi?$/.test(file)))
      : [];
    return folders.length > 0 ? { files: [], folders } : undefined;
  }
}
