import { type Collection, collection, type PageInfo } from "../api/facts.js";

/** One page's facts: for each collection, the JSON of its `[key, value]` pairs. They are parsed only if asked for. */
export type StoredFacts = Array<[collection: string, json: string]>;

export type FactEntry = [key: string | null, value: unknown];

export const pageInfos: Collection<PageInfo> = collection("shedu/pages");
export const includedFiles: Collection<string> = collection("shedu/included-files", { key: (file) => file });

function entriesAsJson(this: Iterable<unknown>): unknown[] {
  return [...this];
}

/** Shared values are frozen, so that no page can see what another did to them. Maps and sets get a JSON form. */
export function freeze<Value>(value: Value): Value {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return value;
  const isCollection = value instanceof Map || value instanceof Set;
  if (isCollection) Object.defineProperty(value, "toJSON", { value: entriesAsJson });
  Object.freeze(value);
  if (isCollection) for (const item of value.values()) freeze(item);
  else if (Array.isArray(value)) for (const item of value) freeze(item);
  else for (const key in value) freeze(value[key]);
  return value;
}
