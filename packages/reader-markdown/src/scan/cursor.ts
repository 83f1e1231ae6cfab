import { type Line, matchAt } from "../source.js";

const TAB = 9;
const SPACE = 32;

/** Moves along one line at a time, counting columns as CommonMark does: a tab stops at a multiple of four. */
export class Cursor {
  readonly #text: string;
  #column = 0;
  #padding = 0;
  offset = 0;
  /** Where the line ends. */
  end = 0;
  /** The offset of the next character that is not white space, and how many columns away it is. */
  next = 0;
  indent = 0;

  constructor(text: string) {
    this.#text = text;
  }

  get blank(): boolean {
    return this.next === this.end;
  }

  get character(): string | undefined {
    return this.#text[this.next];
  }

  /** What is left of the line. */
  get rest(): Line {
    const { offset, end } = this;
    return this.#padding ? { start: offset + 1, end, padding: this.#padding } : { start: offset, end };
  }

  startLine(start: number, end: number): void {
    this.offset = start;
    this.end = end;
    this.#column = 0;
    this.#padding = 0;
    this.#measure();
  }

  /** Tries a sticky pattern at the next character. */
  match(pattern: RegExp): RegExpExecArray | null {
    return matchAt(pattern, this.#text, this.next);
  }

  /** Passes up to so many columns of white space. */
  skipIndent(columns: number): void {
    let left = Math.min(columns, this.indent);
    this.indent -= left;
    while (left > 0) {
      const width = this.#text.charCodeAt(this.offset) === TAB ? 4 - (this.#column % 4) : 1;
      const step = Math.min(width, left);
      this.#padding = width - step;
      if (step === width) this.offset++;
      this.#column += step;
      left -= step;
    }
  }

  /** Passes the indent, and a marker of that length. */
  skipMarker(length: number): void {
    this.#column += this.indent + length;
    this.offset = this.next + length;
    this.#padding = 0;
    this.#measure();
  }

  /** Passes up to so many spaces as if they had not been typed, which moves the tab stops after them. */
  dropSpaces(count: number): void {
    const limit = this.offset + count;
    while (this.offset < limit && this.#text.charCodeAt(this.offset) === SPACE) this.offset++;
    this.#measure();
  }

  #measure(): void {
    let column = this.#column;
    let next = this.offset;
    for (; ; next++) {
      const code = this.#text.charCodeAt(next);
      if (code === SPACE) column++;
      else if (code === TAB) column += 4 - (column % 4);
      else break;
    }
    this.next = next;
    this.indent = column - this.#column;
  }
}
