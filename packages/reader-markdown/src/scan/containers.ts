import { isSpace, type Span } from "../source.js";
import type { Cursor } from "./cursor.js";
import type { DirectiveMark } from "./findings.js";

export interface OpenDirective {
  kind: "directive";
  mark: DirectiveMark;
  /** The opening fence's indent, which the lines of the body lose. */
  indent: number;
  /** The part of the current line that is this directive's, and the indent that it lost. */
  dropped: Span;
  /** The number of colons, if the current line is a closing fence at this level. */
  closing: number;
  hasContent: boolean;
}

/** A block that holds blocks, and is open at the current line. */
export type Container =
  | { kind: "quote" }
  | { kind: "item" | "description" | "footnote"; width: number; empty: boolean }
  | OpenDirective;

export const CLOSING_COLONS = /(:{3,})[ \t]*(?![^\n])/y;
const LIST_MARKER = /(?:[-+*]|(\d{1,9})[.)])(?![^ \t\n])/y;
const FOOTNOTE_LABEL = /\[\^(?:[^\s[\]\\]|\\\S){1,999}\]:/y;
export const THEMATIC_BREAK = /([-*_])[ \t]*\1[ \t]*\1(?:\1|[ \t])*(?![^\n])/y;

/** Passes a container's prefix, if the line has it. */
export function continues(container: Container, cursor: Cursor): boolean {
  switch (container.kind) {
    case "quote":
      return cursor.indent < 4 && cursor.character === ">" && passQuote(cursor);
    case "directive": {
      const start = cursor.rest.start;
      if (container.indent > 0) cursor.dropSpaces(container.indent);
      container.dropped = { start, end: cursor.rest.start };
      const fence = cursor.indent < 4 && cursor.character === ":" && cursor.match(CLOSING_COLONS);
      container.closing = fence ? (fence[1]?.length ?? 0) : 0;
      return true;
    }
    default:
      if (cursor.blank ? container.empty : cursor.indent < container.width) return false;
      container.empty = false;
      cursor.skipIndent(container.width);
      return true;
  }
}

/** Passes the marker of a quote, list item or footnote, if one starts here. */
export function openContainer(cursor: Cursor, interrupts: boolean, text: string): Container | undefined {
  if (cursor.character === ">") return passQuote(cursor) ? { kind: "quote" } : undefined;
  if (cursor.character === "[") {
    const label = cursor.match(FOOTNOTE_LABEL);
    if (!label) return undefined;
    cursor.skipMarker(label[0].length);
    cursor.skipIndent(cursor.indent);
    return { kind: "footnote", width: 4, empty: false };
  }
  const marker = cursor.match(LIST_MARKER);
  if (!marker || cursor.match(THEMATIC_BREAK)) return undefined;
  if (interrupts) {
    let after = cursor.next + marker[0].length;
    while (isSpace(text[after])) after++;
    if (after === cursor.end || (marker[1] ?? "1") !== "1") return undefined;
  }
  return openItem("item", marker[0].length, cursor);
}

export function openItem(kind: "item" | "description", markerLength: number, cursor: Cursor): Container {
  const before = cursor.indent;
  cursor.skipMarker(markerLength);
  const gap = cursor.blank || cursor.indent > 4 ? 1 : cursor.indent;
  cursor.skipIndent(gap);
  return { kind, width: before + markerLength + gap, empty: cursor.blank };
}

/** The tools that have boxes end all of those around one with its fence, unless theirs are longer. */
function outermostBox(open: readonly Container[], index: number): number {
  const around = open[index - 1];
  const isEnded = around?.kind === "directive" && around.mark.box && around.closing >= around.mark.colons;
  return isEnded ? outermostBox(open, index - 1) : index;
}

/** The directive that the current line closes: the innermost with as many colons, or else with fewer. */
export function closedDirective(open: readonly Container[], matched: number): number {
  let shorter = -1;
  for (let index = matched - 1; index >= 0; index--) {
    const container = open[index];
    if (container?.kind !== "directive") continue;
    if (container.closing === container.mark.colons) return outermostBox(open, index);
    if (container.closing > container.mark.colons && shorter < 0) shorter = index;
  }
  return shorter;
}

function passQuote(cursor: Cursor): true {
  cursor.skipMarker(1);
  cursor.skipIndent(1);
  return true;
}
