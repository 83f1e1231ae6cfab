import { type Node, textOf } from "@shedu/doctree";
import { matchAt, type Position, spanOf } from "../source.js";

const ESCAPE = /\\[!-/:-@[-`{-~]|&#?\w{1,32};/y;

/**
 * GFM finds some bare links only after parsing, and leaves them and the text around them with no position.
 * This gives them offsets, and line 0 to say that lines and columns are still to be worked out.
 */
export function fillPositions(parent: Extract<Node, { children: unknown }>, text: string): void {
  const { children } = parent;
  if (children.every((child) => child.position)) return;
  const bounds = spanOf(parent);
  const within = text.slice(0, bounds.end);
  let at = bounds.start;
  for (const child of children) {
    if (!child.position) {
      const value = textOf(child);
      const start = child === children[0] || child.type !== "text" ? seek(within, at, value[0] ?? "") : at;
      child.position = offsetsOnly(start, pass(within, start, value));
    }
    at = spanOf(child).end;
  }
}

/** Where a character was typed, past any markers and prefixes. */
function seek(text: string, from: number, character: string): number {
  let at = from;
  while (text[at] !== character && /[\s>*_~#|[]/.test(text[at] ?? "")) at++;
  return at;
}

/** Where a value ends, given that it may have been typed with escapes and character references. */
function pass(text: string, start: number, value: string): number {
  let at = start;
  for (let index = 0; index < value.length; index++) {
    at = seek(text, at, value.charAt(index));
    const typed = matchAt(ESCAPE, text, at)?.[0];
    at += typed && !value.startsWith(typed, index) ? typed.length : 1;
  }
  return Math.min(at, text.length);
}

function offsetsOnly(start: number, end: number): Position {
  return { start: { line: 0, column: 0, offset: start }, end: { line: 0, column: 0, offset: end } };
}
