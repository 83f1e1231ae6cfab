import type { Note } from "../plan.js";
import type { Project } from "../python/project.js";
import type { Scope } from "../python/scope.js";
import {
  Deferred,
  is,
  isKnown,
  isList,
  isTable,
  isText,
  nowOf,
  type Text,
  type Value,
} from "../python/values.js";

/** A value as JSON, with what each build works out as it is today. */
export function plain(value: Value): unknown {
  if (isTable(value)) return Object.fromEntries([...value].map(([key, item]) => [key, plain(item)]));
  if (is("path", value)) return value.path;
  return isList(value) ? value.map(plain) : value instanceof Deferred ? plain(value.now) : value;
}

function withPathsAsText(value: Value): Value {
  if (isTable(value)) return new Map([...value].map(([key, item]) => [key, withPathsAsText(item)]));
  return isList(value) ? value.map(withPathsAsText) : is("path", value) ? value.path : value;
}

/** The settings of a `conf.py`, with a record of which have been taken. What is not taken is listed in the end. */
export class Settings {
  readonly scope: Scope;
  readonly project: Project;
  readonly taken = new Set<string>();
  /** Those that were looked for, whatever their values. */
  readonly wanted = new Set<string>();
  readonly notes: Note[] = [];
  readonly extensions: string[];
  readonly #file: string;
  readonly #lines: string[];

  constructor(file: string, scope: Scope) {
    this.scope = scope;
    this.project = scope.project;
    this.#file = file;
    this.#lines = (this.project.read(file) ?? "").split("\n");
    this.extensions = this.strings("extensions");
  }

  /** Whether the project lists an extension of such a name. */
  has = (pattern: RegExp): boolean => this.extensions.some((name) => pattern.test(name));

  /** A value, without taking it. */
  peek = (name: string): Value | undefined => this.scope.variables.get(name)?.value;

  /** The first of some names that has a value of the right type. `None` is as good as no value. */
  take<Fit extends Value>(fits: (value: Value) => value is Fit, ...names: string[]): Fit | undefined {
    const values = names.flatMap((name): Fit[] => {
      this.wanted.add(name);
      const given = this.peek(name);
      if (given === undefined) return [];
      const value = withPathsAsText(given);
      const fit = [value, nowOf(value)].find(fits);
      if (fit === undefined && value !== null) return [];
      if (value instanceof Deferred && fit !== value)
        this.note(name, `${name} can change from one build to the next, and has the value of today`);
      this.taken.add(name);
      return fit === undefined ? [] : [fit];
    });
    return values[0];
  }

  text = (...names: string[]): string | undefined =>
    this.take((value) => typeof value === "string", ...names) || undefined;
  /** Text that the config may have to work out at each build. */
  liveText = (...names: string[]): Text | undefined => this.take(isText, ...names) || undefined;
  number = (name: string): number | undefined => this.take((value) => typeof value === "number", name);
  flag = (name: string): true | undefined => this.#truth(name) || undefined;
  off = (name: string): false | undefined => (this.#truth(name) === false ? false : undefined);

  /** The entries that are known. Each of the others is listed. */
  list = (name: string): Value[] =>
    (this.take(isList, name) ?? []).flatMap((item) => {
      if (isKnown(item)) return [item];
      return this.note(name, `${name}: an entry is computed`, is("unknown", item) ? item.text : undefined);
    });

  table = (name: string): Array<[string, Value]> =>
    [...(this.take(isTable, name) ?? [])].filter(([key, item]) => {
      if (!isKnown(item)) this.note(name, `${name}: "${key}" is computed`, key);
      return isKnown(item);
    });

  strings = (name: string): string[] =>
    this.list(name).flatMap((item) =>
      isText(item)
        ? String(nowOf(item))
        : this.note(name, `${name}: ${JSON.stringify(plain(item))} is not text`),
    );

  /** Paths, from the source folder. */
  paths = (name: string): string[] => this.strings(name).map((path) => this.project.fromSource(path));

  /** Takes settings that say what Shedu does in any case. */
  accept(...names: string[]): void {
    for (const name of names) this.taken.add(name);
  }

  /** The text of some lines of the file. */
  source(line: number, endLine: number): string {
    return this.#lines.slice(line - 1, endLine).join("\n");
  }

  /** Lists something at a setting's line, or at the first after that which quotes `entry`. */
  note(name: string, text: string, entry?: string): [] {
    const start = this.scope.variables.get(name)?.line ?? 1;
    const spellings =
      entry === undefined ? [] : [`"${entry}"`, `'${entry}'`, ...(/\W$/.test(entry) ? [entry] : [])];
    const offset = this.#lines
      .slice(start - 1)
      .findIndex((line) => !/^\s*#/.test(line) && spellings.some((spelling) => line.includes(spelling)));
    return this.noteAt(start + Math.max(0, offset), text);
  }

  noteAt(line: number, text: string): [] {
    if (!this.notes.some((note) => note.line === line && note.text === text))
      this.notes.push({ file: this.#file, line, text });
    return [];
  }

  /** Python takes 0 and 1 as well. */
  #truth(name: string): boolean | undefined {
    const value = this.take((one) => typeof one === "boolean" || typeof one === "number", name);
    return value === undefined ? undefined : Boolean(value);
  }
}
