import type { Draft } from "../parse/draft.js";
import type { Span } from "../source.js";

export const BRACKETED = /\[((?:[^[\]\\]|\\.){1,999})\]/gs;

/** What a label is matched by. */
export const identifierOf = (label: string): string =>
  label.trim().replace(/\s+/g, " ").toLowerCase().toUpperCase().toLowerCase();

interface Labels {
  /** The text of a stretch, less the prefixes of its lines. */
  textOf(span: Span): string;
  isDefined(identifier: string): boolean;
}

/**
 * A reference matches its definition as typed, so what the draft hides or adds must not be in its label. Where the
 * label is the link's text too, the draft repeats it. Returns those of the `changes` that may still be made.
 */
export function keepLabels<Change extends Span>(
  changes: Change[],
  { text, start: base }: { text: string; start: number },
  draft: Draft,
  { textOf, isDefined }: Labels,
): Change[] {
  const dropped = new Set<Change>();
  let next = 0;
  for (const { 0: typed, index } of text.matchAll(BRACKETED)) {
    const inner = { start: base + index + 1, end: base + index + typed.length - 1 };
    while ((changes[next]?.start ?? Infinity) < inner.start) next++;
    const first = next;
    while ((changes[next]?.end ?? Infinity) <= inner.end) next++;
    const rest = text.slice(index + typed.length, index + typed.length + 2);
    if (first === next || /^(\(|\[[^\]])/.test(rest)) continue;
    const label = textOf(inner).replace(/\s+/g, " ");
    if (!isDefined(identifierOf(label))) continue;
    const isDefinition = index === 0 && rest.startsWith(":");
    if (text[index - 1] === "]" || label.startsWith("^") || isDefinition)
      for (const change of changes.slice(first, next)) dropped.add(change);
    else draft.replace({ start: inner.end + 1, end: inner.end + (rest === "[]" ? 3 : 1) }, `[${label}]`);
  }
  return changes.filter((change) => !dropped.has(change));
}
