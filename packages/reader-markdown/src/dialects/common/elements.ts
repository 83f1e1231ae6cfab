import type { OptionText } from "@shedu/doctree";
import type { LineAtHand, OwnBlock } from "../../dialect.js";
import type { Reading } from "../../reading.js";
import { clip } from "../../scan/inlines.js";
import { decode } from "../../scan/options.js";
import { type Line, matchAt, type Source, type Span } from "../../source.js";

/** An element of HTML or a component, from its opening tag to the one that closes it. */
export interface Element extends Span {
  name: string;
  attributes: Array<OptionText & Span>;
  inner: Span;
}

const VALUE = String.raw`"([^"]*)"|'([^']*)'|([^\s"'<>]+?)(?=\s|/?>|$)`;
const ATTRIBUTE = new RegExp(String.raw`\s+([\w:@.-]+)(?:\s*=\s*(?:${VALUE}))?`, "y");
const NAME = /<([A-Za-z][\w-]*)/y;
const TAG_END = /\s*(\/?)>/y;
/** Tags in these do not count. */
const SHIELDED = String.raw`^[ \t>]*(\x60{3,}|~{3,})[^\x60\n]*\n[^]*?^[ \t>]*\1|\x60[^\x60\n]+\x60|<!--[^]*?-->`;

function closingTag(name: string, from: number, text: string): Span | undefined {
  const tags = new RegExp(`${SHIELDED}|<(/?)${name}(?![\\w-])(?:"[^"]*"|'[^']*'|[^"'<>])*>`, "gm");
  for (let depth = 1, tag = matchAt(tags, text, from); tag; tag = tags.exec(text)) {
    if (tag[2] === undefined || tag[0].endsWith("/>")) continue;
    depth += tag[2] ? -1 : 1;
    if (depth === 0) return { start: tag.index, end: tags.lastIndex };
  }
  return undefined;
}

/** The element that starts at an offset, if it is closed. */
export function elementAt(start: number, reading: Reading): Element | undefined {
  const { source } = reading;
  const name = matchAt(NAME, source.text, start)?.[1];
  if (!name) return undefined;
  const attributes: Element["attributes"] = [];
  let at = NAME.lastIndex;
  for (let found = matchAt(ATTRIBUTE, source.text, at); found; found = matchAt(ATTRIBUTE, source.text, at)) {
    const [typed, key = "", ...values] = found;
    const span = { start: at, end: at + typed.length };
    attributes.push({
      ...span,
      name: key,
      value: decode(values.join(""), reading),
      place: source.place(at + 1),
    });
    at = span.end;
  }
  const ending = matchAt(TAG_END, source.text, at);
  if (!ending) return undefined;
  at += ending[0].length;
  const closing = ending[1] ? { start: at, end: at } : closingTag(name, at, source.text);
  return closing && { name, attributes, start, end: closing.end, inner: { start: at, end: closing.start } };
}

/** Takes the lines that an element stands on. */
export function blockOf(element: Element, line: LineAtHand, read: OwnBlock["read"]): OwnBlock {
  if (element.end <= line.end) return { read };
  const { indent } = line.cursor;
  return {
    read,
    takes(cursor) {
      cursor.skipIndent(indent);
      return cursor.end >= element.end ? "last" : "more";
    },
  };
}

/** The parts of some lines that are within a span, less the indent that they share. */
export function linesWithin(lines: Line[], span: Span, source: Source): Span[] {
  const within = clip(lines, span).filter(({ start, end }) => start <= end);
  const indentOf = (line: Span): number => source.trim(line).start - line.start;
  const margin = within
    .filter((line) => line.start !== span.start && source.slice(line).trim())
    .reduce((least, line) => Math.min(least, indentOf(line)), Number.POSITIVE_INFINITY);
  const flush = within.map((line) => ({ ...line, start: line.start + Math.min(margin, indentOf(line)) }));
  return flush.some((line) => source.slice(line).trim()) ? flush : [];
}
