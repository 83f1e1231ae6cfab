// Values that authors give, which may be of any type.
import type { Json } from "@shedu/doctree";
import type { Values } from "../../front-matter.js";

export const tableIn = (value: Json | undefined): Values =>
  typeof value === "object" && value !== null && !Array.isArray(value) ? value : {};

export const tablesIn = (value: Json | undefined): Values[] =>
  Array.isArray(value) ? value.map(tableIn) : [];

export const textIn = (value: Json | undefined): string | undefined =>
  typeof value === "number" || (typeof value === "string" && value) ? String(value) : undefined;

/** What a table has under a name that an author typed, which may be `constructor`. */
export const entryOf = <Entry>(table: Readonly<Record<string, Entry>>, name: string): Entry | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;
