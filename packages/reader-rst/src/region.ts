import type { Block } from "@shedu/doctree";
import { type Line, marginOf, type Position, partOf, spanOf } from "./lines.js";
import type { Target } from "./page-record.js";

/** Lines that are read as a series of blocks, and how far that has got. */
export class Region {
  readonly lines: Line[];
  readonly margin: number;
  readonly allowsSections: boolean;
  readonly blocks: Block[] = [];
  index = 0;
  /** The internal targets that came just before the line at hand. They share the URL of one that follows. */
  openTargets: Target[] = [];

  constructor(lines: Line[], margin: number, allowsSections: boolean) {
    this.lines = lines;
    this.margin = margin;
    this.allowsSections = allowsSections;
  }

  /** A line ahead, unless it is blank or past the end. */
  peek(ahead = 0): Line | undefined {
    const line = this.lines[this.index + ahead];
    return line?.text ? line : undefined;
  }

  /** Passes over blank lines, and gives the next one. */
  next(): Line | undefined {
    while (this.lines[this.index]?.text === "") this.index++;
    return this.lines[this.index];
  }

  /** The next line that is not blank, if it starts at the margin. */
  nextFlush(): Line | undefined {
    const line = this.next();
    return line?.indent === this.margin ? line : undefined;
  }

  /** Takes lines up to a blank one, or one that fails the test. */
  takeWhile(test: (line: Line) => boolean): Line[] {
    const start = this.index;
    for (let line = this.peek(); line && test(line); line = this.peek()) this.index++;
    return this.lines.slice(start, this.index);
  }

  /** Takes the lines that are indented this far, with the blank ones before and among them. */
  takeIndented(least: number = this.margin + 1): Line[] {
    const { lines, index: start } = this;
    for (let index = start; index < lines.length; index++) {
      const { text, indent } = lines[index] as Line;
      if (!text) continue;
      if (indent < least) break;
      this.index = index + 1;
    }
    return lines.slice(start, this.index);
  }

  /** Takes the rest of the line at hand and the indented lines under it, which set the margin of both. */
  takeHanging(line: Line, offset: number): Line[] {
    this.index++;
    const lines = this.takeIndented();
    lines.unshift({ ...partOf(line, offset), indent: marginOf(lines) });
    return lines;
  }

  /** From a line to the last one taken. */
  since(first: Line): Position {
    let index = this.index - 1;
    while (index > 0 && !this.lines[index]?.text) index--;
    return spanOf(first, this.lines[index]);
  }
}
