/** The text of every function in some plugins. When it changes, what they have cached is of no more use. */
export function codeOf(value: unknown, seen: Set<unknown> = new Set()): string[] {
  if (typeof value === "function") return [String(value)];
  if (typeof value !== "object" || value === null || seen.has(value)) return [];
  seen.add(value);
  return Object.values(value).flatMap((item) => codeOf(item, seen));
}
