import { type Collection, collection, type PageInfo } from "../api/facts.js";

/** One page's facts: for each collection, the JSON of its `[key, value]` pairs. They are parsed only if asked for. */
export type StoredFacts = Array<[collection: string, json: string]>;

export type FactEntry = [key: string | null, value: unknown];

export const pageInfos: Collection<PageInfo> = collection("shedu/pages");
export const includedFiles: Collection<string> = collection("shedu/included-files", { key: (file) => file });

/** Shared values are frozen, so that no page can see what another did to them. */
export function freeze<Value>(value: Value): Value {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const item of value instanceof Map ? value.values() : Object.values(value)) freeze(item);
  return value;
}
