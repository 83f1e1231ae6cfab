/** Deeper values are refused when they are stored. */
const DEEPEST = 100;

/** Whether a value comes back from JSON as it is. An absent member counts as the same as an undefined one. */
export function isJson(value: unknown, depth = 0): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  if (typeof value !== "object") return ["string", "boolean", "undefined"].includes(typeof value);
  if (value === null) return true;
  const isPlain = Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
  return isPlain && depth < DEEPEST && Object.values(value).every((item) => isJson(item, depth + 1));
}

const EMPTIED = [Map, Set, RegExp, Promise];

/** The class of the first thing in a value of which JSON keeps nothing. */
export function lostInJson(value: unknown, above: unknown[] = []): string | undefined {
  if (typeof value !== "object" || value === null || "toJSON" in value) return undefined;
  if (value.constructor !== Object && value.constructor !== Array)
    return EMPTIED.find((type) => value instanceof type)?.name;
  if (above.length > DEEPEST || above.includes(value)) return undefined;
  above.push(value);
  for (const item of Array.isArray(value) ? value : Object.values(value)) {
    const lost = lostInJson(item, above);
    if (lost) return lost;
  }
  above.pop();
  return undefined;
}
