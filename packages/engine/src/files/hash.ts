import { hash } from "node:crypto";

/** Tells contents apart; it guards against accident, not attack. */
export const hashOf = (content: string | Uint8Array): string => hash("sha1", content).slice(0, 16);

/** Hashes JSON, and what JSON would lose of a config or a generated page. */
export function hashValue(value: unknown): string {
  const expand = (_: string, item: unknown): unknown => {
    if (typeof item === "function" || typeof item === "bigint" || item instanceof RegExp) return String(item);
    return item instanceof Map || item instanceof Set ? [...item] : item;
  };
  return hashOf(JSON.stringify(value, expand) ?? "");
}
