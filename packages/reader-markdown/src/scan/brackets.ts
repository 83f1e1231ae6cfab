import { NESTING_LIMIT, nestedTooDeeply } from "../reading.js";
import type { Source, Span } from "../source.js";

const OPAQUE = /\\.|`[^`]*`/gs;

/** The offset of the `]` that balances each `[` of a text. */
export function pairBrackets(text: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "\\") at++;
    else if (character === "[") open.push(at);
    else if (character === "]") {
      const start = open.pop();
      if (start !== undefined) pairs.set(start, at);
    }
  }
  return pairs;
}

/** Refuses deep brackets before they are parsed, because remark takes quadratic time over them. */
export function limitBrackets(span: Span, source: Source): void {
  const text = source.slice(span);
  if (text.split("[", NESTING_LIMIT + 2).length <= NESTING_LIMIT + 1) return;
  const pairs = pairBrackets(text.replace(OPAQUE, (skipped) => " ".repeat(skipped.length)));
  const around: number[] = [];
  for (const [start, end] of [...pairs].sort(([a], [b]) => a - b)) {
    while ((around.at(-1) ?? start) < start) around.pop();
    if (around.push(end) > NESTING_LIMIT) throw nestedTooDeeply(source, span.start + start);
  }
}
