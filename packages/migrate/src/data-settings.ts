import { isTable, listIn, type Table, textIn, UNKNOWN } from "./data.js";
import type { Note } from "./plan.js";

/** A config that is plain data, with a record of what has been taken from it. A path has dots between its keys. */
export class DataSettings {
  readonly #file: string;
  readonly #lines: string[];
  readonly #data: Table;
  readonly #taken = new Set<string>();
  readonly #notes: Note[] = [];

  constructor(file: string, text: string, data: Table) {
    this.#file = file;
    this.#lines = text.split("\n");
    this.#data = data;
  }

  /** A value, without taking it. */
  peek(path: string): unknown {
    const step = (value: unknown, key: string): unknown =>
      isTable(value) && Object.hasOwn(value, key) ? value[key] : undefined;
    return path.split(".").reduce(step, this.#data);
  }

  take(path: string): unknown {
    this.#taken.add(path);
    return this.peek(path);
  }

  /** Lists on one line those of some settings that are given. */
  dismiss(...paths: string[]): void {
    const given = paths.filter((path) => this.peek(path) !== undefined);
    if (given[0]) this.note(given[0], `${given.join(", ")}, which Shedu has no need of`);
    this.accept(...paths);
  }

  /** Lists each line of the file that a pattern matches. */
  noteLines(pattern: RegExp, text: string): void {
    for (const [index, line] of this.#lines.entries())
      if (pattern.test(line)) this.#notes.push({ file: this.#file, line: index + 1, text });
  }

  /** Takes settings that say what Shedu does in any case. */
  accept(...paths: string[]): void {
    for (const path of paths) this.#taken.add(path);
  }

  /** A value of another type stays, and so is listed. */
  #takeIf<Value>(path: string, fits: (value: unknown) => value is Value): Value | undefined {
    const value = this.peek(path);
    if (!fits(value)) return undefined;
    this.#taken.add(path);
    return value;
  }

  text = (path: string): string | undefined =>
    this.#takeIf(path, (value) => typeof value === "string") || undefined;
  flag = (path: string): boolean | undefined => this.#takeIf(path, (value) => typeof value === "boolean");
  table = (path: string): Table => this.#takeIf(path, isTable) ?? {};
  strings = (path: string): string[] => listIn(this.take(path)).flatMap((item) => textIn(item) ?? []);

  /** The entries of a table that are text. Each of the others is listed. */
  texts(path: string): Array<[key: string, text: string]> {
    return Object.entries(this.table(path)).flatMap(
      ([key, value]): Array<[string, string]> =>
        typeof value === "string"
          ? [[key, value]]
          : this.note(path, `${path}: "${key}", whose value is not text`),
    );
  }

  /** The keys of a table, which is not taken. */
  keys(path: string): string[] {
    const value = this.peek(path);
    return isTable(value) ? Object.keys(value) : [];
  }

  /** Takes a setting, and lists it with a reason. Its line is found by looking for each key after the one before. */
  note(path: string, text: string): [] {
    let index = 0;
    for (const key of path.split(".")) {
      const word = new RegExp(`^[^#]*(?<![\\w-])${key.replace(/\W/g, "\\$&")}(?![\\w-])(?! \\w)`);
      index += Math.max(
        0,
        this.#lines.slice(index).findIndex((line) => word.test(line)),
      );
    }
    this.#taken.add(path);
    this.#notes.push({ file: this.#file, line: index + 1, text });
    return [];
  }

  #listUntaken(table: Table, prefix: string): void {
    for (const [key, value] of Object.entries(table)) {
      const path = prefix + key;
      if (this.#taken.has(path) || value === null || value === undefined) continue;
      const isOpened = [...this.#taken].some((taken) => taken.startsWith(`${path}.`));
      if (isOpened && isTable(value)) this.#listUntaken(value, `${path}.`);
      else if (value === UNKNOWN) this.note(path, `${path}, which only running the config would tell`);
      else this.note(path, `${path}, which Shedu has no setting for`);
    }
  }

  /** All that was noted, and all that was not taken. */
  leftOver(): Note[] {
    this.#listUntaken(this.#data, "");
    return this.#notes.toSorted((left, right) => left.line - right.line);
  }
}
