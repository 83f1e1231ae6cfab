import { type Literal, readSettings, type Setting } from "./python-settings.js";

/** An empty list that says something, and so is written. */
export const NONE: unknown[] = [];

/** The settings of a `conf.py`, with a record of which have been used. */
export class Settings {
  readonly all: Map<string, Setting>;
  readonly used = new Set<string>();
  readonly notes: Array<[line: number, note: string]> = [];

  constructor(source: string) {
    this.all = readSettings(source);
  }

  /** The first of some names that has a value of the right type. */
  take<Value extends Literal>(
    fits: (value: Literal) => value is Value,
    ...names: string[]
  ): Value | undefined {
    const usable = names.filter(
      (name) => this.all.get(name)?.value === null || fits(this.all.get(name)?.value ?? null),
    );
    for (const name of usable) this.used.add(name);
    return usable.map((name) => this.all.get(name)?.value ?? null).find(fits);
  }

  text = (...names: string[]): string | undefined =>
    this.take((value) => typeof value === "string", ...names) || undefined;
  flag = (name: string): true | undefined =>
    this.take((value) => typeof value === "boolean", name) || undefined;
  off = (name: string): false | undefined =>
    this.take((value) => typeof value === "boolean", name) === false ? false : undefined;
  list = (name: string): Literal[] => this.take((value) => Array.isArray(value), name) ?? [];
  strings = (name: string): string[] => this.list(name).filter((item) => typeof item === "string");
  table = (name: string): Array<[string, Literal]> => [
    ...(this.take((value) => value instanceof Map, name) ?? []),
  ];

  note(name: string, note: string): [] {
    this.notes.push([this.all.get(name)?.line ?? 1, note]);
    return [];
  }
}
