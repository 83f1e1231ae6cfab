// `JSON.parse` does not tell where in a text a value stood.
import { lineCounter } from "./lines.js";

/** The line that an error of `JSON.parse` is about. */
export const lineOfJsonError = (error: unknown, json: string): number =>
  1 + lineCounter(json)(Number(/position (\d+)/.exec(String(error))?.[1] ?? json.length));

/** The offset of each key or item that stands within so many lists and objects, in valid JSON. */
export function jsonEntries(json: string, wanted: number): number[] {
  const offsets: number[] = [];
  let [depth, isInString] = [0, false];
  for (const { 0: token, index } of json.matchAll(/\\.|["}\]]|[{[,]\s*/g)) {
    if (token === '"') isInString = !isInString;
    else if (isInString) continue;
    else if (token === "}" || token === "]") depth--;
    else {
      if (!token.startsWith(",")) depth++;
      if (depth === wanted) offsets.push(index + token.length);
    }
  }
  return offsets;
}
