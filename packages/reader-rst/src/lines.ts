import type { Node, Place, Snippet } from "@shedu/doctree";

export type Position = NonNullable<Node["position"]>;

/** A line, or the part of one that belongs to a nested block. Its tabs are expanded. */
export interface Line {
  /** Without the spaces around it, so empty for a blank line. */
  text: string;
  indent: number;
  number: number;
  /** Where `text` starts in the whole line. */
  start: number;
  /** For a line that had tabs, where each character was before they were expanded. */
  origins: number[] | undefined;
}

const TAB_WIDTH = 8;

function expandTabs(typed: string): [text: string, origins: number[]] {
  const origins: number[] = [];
  let text = "";
  for (let index = 0; index < typed.length; index++) {
    const part = typed[index] === "\t" ? " ".repeat(TAB_WIDTH - (text.length % TAB_WIDTH)) : typed[index];
    text += part;
    while (origins.length < text.length) origins.push(index);
  }
  origins.push(typed.length);
  return [text, origins];
}

function skipSpaces(text: string, from: number): number {
  let index = from;
  while (text.charCodeAt(index) === 32) index++;
  return index;
}

export function splitLines(source: string): Line[] {
  return source
    .replace(/[\v\f]/g, " ")
    .split("\n")
    .map((typed, index) => {
      const [whole, origins] = typed.includes("\t") ? expandTabs(typed) : [typed];
      const indent = skipSpaces(whole, 0);
      return { text: whole.slice(indent).trimEnd(), indent, number: index + 1, start: indent, origins };
    });
}

/** A part of a line's text, as a line that is indented by the spaces that the part starts with. */
export function partOf({ text, number, start, origins }: Line, from: number, to?: number): Line {
  const part = text.slice(from, to);
  const indent = skipSpaces(part, 0);
  return { text: part.slice(indent).trimEnd(), indent, number, start: start + from + indent, origins };
}

export function placeIn({ number, start, origins }: Line, offset = 0): Place {
  const index = Math.max(start + offset, 0);
  return { line: number, column: (origins?.[index] ?? index) + 1 };
}

export const spanOf = (first: Line, last: Line = first): Position => ({
  start: placeIn(first),
  end: placeIn(last, last.text.length),
});

/** The indentation that all the lines share. */
export function marginOf(lines: readonly Line[]): number {
  let margin = Number.POSITIVE_INFINITY;
  for (const { text, indent } of lines) if (text && indent < margin) margin = indent;
  return Number.isFinite(margin) ? margin : 0;
}

export function withoutBlankEnds(lines: Line[]): Line[] {
  const first = lines.findIndex(({ text }) => text);
  return first < 0 ? [] : lines.slice(first, lines.findLastIndex(({ text }) => text) + 1);
}

export function joinLines(lines: readonly Line[], margin: number = marginOf(lines)): string {
  return lines
    .map(({ text, indent }) => (text && indent > margin ? " ".repeat(indent - margin) + text : text))
    .join("\n");
}

export function snippetOf(lines: readonly Line[], fallback: Line, margin: number = marginOf(lines)): Snippet {
  const [first] = lines;
  return {
    text: joinLines(lines, margin),
    place: first ? placeIn(first, margin - first.indent) : placeIn(fallback),
  };
}
