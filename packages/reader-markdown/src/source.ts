import type { Node, Place } from "@shedu/doctree";

export type Position = NonNullable<Node["position"]>;
type Point = Position["start"];

/** A stretch of the text, by offsets. */
export interface Span {
  start: number;
  end: number;
}

/** A line less its list and quote prefixes. */
export interface Line extends Span {
  /** The columns left over from a tab that a prefix ended in. */
  padding?: number;
}

export function spanOf({ position }: Pick<Node, "position">): Span {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}

/** The index of the last item that starts at or before an offset, or -1. */
export function lastBefore<Item>(
  items: readonly Item[],
  offset: number,
  startOf: (item: Item) => number,
): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (startOf(items[middle] as Item) <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Matches a sticky or global pattern from an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** The text as typed, and the lines and columns of its offsets. */
export class Source {
  readonly text: string;
  readonly #lineStarts = [0];
  #filler: string | undefined;

  constructor(typed: string) {
    const text = typed
      .replace(/^\uFEFF/, "")
      .replace(/\r\n?/g, "\n")
      .replaceAll("\0", "\uFFFD");
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.#lineStarts.push(at + 1);
    this.text = text;
  }

  /** A punctuation mark that means nothing in Markdown, and that the text does not hold. */
  get filler(): string {
    for (let code = 0x2e00; !this.#filler; code++) {
      const mark = String.fromCharCode(code);
      if (!this.text.includes(mark)) this.#filler = mark;
    }
    return this.#filler;
  }

  point(offset: number): Point {
    const index = lastBefore(this.#lineStarts, offset, Number);
    return { line: index + 1, column: offset - (this.#lineStarts[index] ?? 0) + 1, offset };
  }

  place(offset: number): Place {
    const { line, column } = this.point(offset);
    return { line, column };
  }

  position({ start, end }: Span): Position {
    return { start: this.point(start), end: this.point(end) };
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  join(lines: readonly Line[]): string {
    return lines.map((line) => " ".repeat(line.padding ?? 0) + this.slice(line)).join("\n");
  }

  lineEnd(offset: number): number {
    const end = this.text.indexOf("\n", offset);
    return end < 0 ? this.text.length : end;
  }

  linesOf({ start, end }: Span): Span[] {
    const lines: Span[] = [];
    for (let at = start; at <= end; ) {
      const lineEnd = this.lineEnd(at);
      lines.push({ start: at, end: Math.min(end, lineEnd) });
      at = lineEnd + 1;
    }
    return lines;
  }

  /** Leaves out the spaces and tabs at both ends. */
  trim({ start, end }: Span): Span {
    while (start < end && isSpace(this.text[start])) start++;
    while (start < end && isSpace(this.text[end - 1])) end--;
    return { start, end };
  }
}

export function isSpace(character: string | undefined): boolean {
  return character === " " || character === "\t";
}
