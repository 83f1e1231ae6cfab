import { type Collection, collection, type PageInfo } from "../api/facts.js";
import type { BlobReference, Blobs } from "../cache/blobs.js";

/** The JSON of one page's `[key, value]` pairs in one collection or, if that is long, where it lies. */
export type StoredEntries = string | BlobReference;

/** One page's facts. They are loaded and parsed only if asked for. */
export type StoredFacts = Array<[collection: string, entries: StoredEntries]>;

/** Every rebuild loads what is shorter, which covers the titles that every page's navigation needs. */
const LONGEST_INLINE = 300;

export const storeEntries = (json: string, blobs: Blobs): StoredEntries =>
  json.length > LONGEST_INLINE ? blobs.put(json) : json;

/** A short text that differs when the entries do. */
export const signEntries = (entries: StoredEntries): string =>
  typeof entries === "string" ? entries : entries[3];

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
