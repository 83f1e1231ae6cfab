import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { type BuildInfo, type Context, InputError } from "@shedu/engine";
import type { Catalog, Module, Names } from "./model.js";
import type { ApidocOptions } from "./options.js";
import { type Contents, layOut, type Sheet } from "./sheets.js";

/** The version of what is stored. */
const FORMAT = 2;

/** What an extraction read, by path from the source folder. A folder's path ends with a slash. */
export type Sources = Array<[path: string, hash: string]>;

interface Receipt {
  sources: Sources;
  /** The stored files, so that damage to one is noticed. */
  stored: Sources;
  warnings: string[];
  failure?: string;
}

const hashOf = (text: string): string => createHash("sha1").update(text).digest("hex").slice(0, 16);

function contentOf(path: string | URL, isFolder = false): string {
  try {
    return isFolder
      ? readdirSync(path)
          .filter((name) => /\.[cm]?[jt]sx?$/.test(name))
          .sort()
          .join()
      : readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

export const hashSource = (source: string, path: string): string =>
  hashOf(contentOf(resolve(source, path), path.endsWith("/")));

/**
 * The extracted API, kept in the cache. TypeDoc takes seconds and sees the whole program, so it runs once before a
 * build, and only if a file that it read has changed. Pages then depend on the one part that they show.
 */
export class Store {
  readonly #options: ApidocOptions;

  constructor(options: ApidocOptions) {
    this.#options = options;
  }

  async refresh({ source, storage }: BuildInfo): Promise<void> {
    if (this.#isCurrent(source, storage)) return;
    const { extract } = await import("./extract/extract.js");
    const { modules, names, sources, warnings, failure } = await extract(this.#options, source);
    const catalog: Catalog = modules.map(({ name, entry, items }) => ({
      name,
      entry,
      items: items.map(({ path, kind }) => ({ path, kind })),
    }));
    const { pages, groupBy } = this.#options;
    const { contents, sheets } = layOut(pages === undefined ? [] : modules, groupBy);
    const parts: Array<[string, unknown]> = [
      ["catalog", catalog],
      ["names", names],
      ["contents", contents],
      ...sheets.map((sheet): [string, Sheet] => [`sheet ${sheet.name}`, sheet]),
      ...modules.map((module): [string, Module] => [`module ${module.name}`, module]),
    ];
    const stored: Sources = parts.map(([name, value]) => [name, this.#write(storage, name, value)]);
    this.#write(storage, "receipt", { sources, stored, warnings, failure } satisfies Receipt);
  }

  catalog(context: Context): Catalog {
    return this.#read(context, "catalog");
  }

  names(context: Context): Names {
    return this.#read(context, "names");
  }

  contents(context: Context): Contents {
    return this.#read(context, "contents");
  }

  sheet(name: string, context: Context): Sheet {
    return this.#read(context, `sheet ${name}`);
  }

  module(name: string, context: Context): Module {
    return this.#read(context, `module ${name}`);
  }

  /** Makes the build depend on the code, so that a preview watches it, and reports an extraction that failed. */
  check(context: Context): void {
    const { sources, warnings, failure } = this.#read<Receipt>(context, "receipt");
    for (const [path] of sources) if (!path.endsWith("/")) context.track(path);
    for (const warning of warnings)
      context.warn(`The tsconfig is incomplete, so types may be wrong: ${warning}`, {
        rule: "apidoc-extraction",
      });
    if (failure)
      throw new InputError(`The API cannot be extracted: ${failure}`, { rule: "apidoc-extraction" });
  }

  #isCurrent(source: string, storage: URL): boolean {
    try {
      const { sources, stored, failure }: Receipt = JSON.parse(contentOf(this.#fileOf(storage, "receipt")));
      return (
        !failure &&
        sources.every(([path, hash]) => hashSource(source, path) === hash) &&
        stored.every(([name, hash]) => hashOf(contentOf(this.#fileOf(storage, name))) === hash)
      );
    } catch {
      return false;
    }
  }

  #fileOf(storage: URL, name: string): URL {
    const key = [FORMAT, { ...this.#options, sourceUrl: undefined }, name];
    return new URL(`apidoc/${hashOf(JSON.stringify(key))}.json`, storage);
  }

  #read<Value>(context: Context, name: string): Value {
    const file = this.#fileOf(context.storage, name);
    return context.load([file], () => JSON.parse(context.readText(file)));
  }

  /** Returns the hash of what it wrote. */
  #write(storage: URL, name: string, value: unknown): string {
    const [file, text] = [this.#fileOf(storage, name), JSON.stringify(value)];
    if (contentOf(file) !== text) {
      const temporary = new URL(`${file}.${randomUUID()}`);
      mkdirSync(new URL(".", file), { recursive: true });
      writeFileSync(temporary, text);
      renameSync(temporary, file);
    }
    return hashOf(text);
  }
}
