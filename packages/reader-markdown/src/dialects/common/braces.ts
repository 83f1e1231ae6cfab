import type { Reading } from "../../reading.js";
import { matchAt } from "../../source.js";
import { unclosed } from "./limits.js";

const IN_SCRIPT =
  /\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"|(?<!\w)'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[\s\S])*`|[{}]/g;

/** The offset after the `}` that balances a `{` in JavaScript, if that is before `limit`. */
export function endOfBraces(
  start: number,
  reading: Reading,
  limit = reading.source.text.length,
): number | undefined {
  const text = reading.source.slice({ start, end: limit });
  for (let depth = 0, token = matchAt(IN_SCRIPT, text, 0); token; token = IN_SCRIPT.exec(text)) {
    depth += Number(token[0] === "{") - Number(token[0] === "}");
    if (depth === 0) return start + IN_SCRIPT.lastIndex;
  }
  return unclosed(start, text.length, reading);
}
