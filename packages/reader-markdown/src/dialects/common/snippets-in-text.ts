// Code and HTML are not parsed, so a snippet in them is put in as text, and so are any that it names in turn.
import { type NodeOf, type Place, placeOf } from "@shedu/doctree";
import type { Parsing } from "@shedu/engine";
import { lineCounter } from "@shedu/reading";
import type { Wanted } from "./snippets.js";

/** Where a text starts in its page, and the snippets that have brought it there, from the outermost. */
export interface Origin {
  at: Place;
  around: readonly Wanted[];
}

export function originOf(node: NodeOf<"code" | "html" | "inlineCode">): Origin {
  const { line = 1, column = 1 } = placeOf(node) ?? {};
  return { at: { line: line + Number(node.type === "code"), column }, around: [] };
}

/** Replaces each match of a global pattern. All in a snippet is at the line that named the outermost. */
export function replaceCalls(
  text: string,
  pattern: RegExp,
  { at, around }: Origin,
  replace: (found: RegExpExecArray, origin: Origin) => string,
): string {
  const linesBefore = lineCounter(around.length > 0 ? "" : text);
  let [replaced, end] = ["", 0];
  for (const found of text.matchAll(pattern)) {
    const line = at.line + linesBefore(found.index);
    replaced += text.slice(end, found.index) + replace(found, { at: { ...at, line }, around });
    end = found.index + found[0].length;
  }
  return replaced + text.slice(end);
}

const MOST_SNIPPETS = 1000;
const snippetCount = (): { count: number } => ({ count: 0 });

/** The origin of a snippet that is put into a text. If it may not be, this warns and gives nothing. */
export function entered(wanted: Wanted, { at, around }: Origin, context: Parsing): Origin | undefined {
  const count = around.length > 0 ? ++context.state(snippetCount).count : 0;
  if (count === MOST_SNIPPETS + 1)
    context.warn(`This page has over ${MOST_SNIPPETS} snippets within others.`, { rule: "limit", at });
  if (count > MOST_SNIPPETS) return undefined;
  const chain = [...around, wanted];
  const key = JSON.stringify(wanted);
  if (around.every((outer) => JSON.stringify(outer) !== key)) return { at, around: chain };
  const files = chain.map(({ file }) => file);
  context.warn(`Includes form a cycle: ${files.join(" → ")}.`, { rule: "include-cycle", at });
  return undefined;
}
