import type { OptionText } from "@shedu/doctree";
import type { Reading } from "../../reading.js";
import { NESTING_LIMIT, nestedTooDeeply } from "../../reading.js";
import { decode } from "../../scan/options.js";
import { matchAt, type Span } from "../../source.js";
import { endOfBraces } from "./braces.js";
import { perText } from "./per-text.js";

export interface Attribute extends OptionText, Span {
  /** Its value is what stood between JSX's braces. */
  isExpression?: boolean;
}

/** An element of HTML or a component, from its opening tag to the one that closes it. */
export interface Element extends Span {
  name: string;
  attributes: Attribute[];
  inner: Span;
}

export interface Tag extends Omit<Element, "inner"> {
  isClosed: boolean;
}

const VALUE = String.raw`"([^"]*)"|'([^']*)'|(?=(\{))|([^\s"'<>]+?)(?=\s|/?>|$)`;
const ATTRIBUTE = new RegExp(String.raw`\s+(?:([\w:@#.-]+)(?:\s*=\s*(?:${VALUE}))?|(?=(\{)\.{3}))`, "y");
/** What JSX's `{...values}` is called among the attributes. */
const SPREAD = "...";
const NAME = /<([A-Za-z][\w.-]*)/y;
const TAG_END = /\s*(\/?)>/y;
/** Tags in these do not count. */
const SHIELDED = String.raw`^[ \t>]*(\x60{3,}|~{3,})[^\x60\n]*\n[^]*?^[ \t>]*\1|\x60[^\x60\n]+\x60|<!--[^]*?(?:-->|(?![^]))`;
const ANY_TAG = new RegExp(String.raw`${SHIELDED}|</([A-Za-z][\w.-]*)\s*>|<([A-Za-z][\w.-]*)`, "gm");
/** The opening tag that starts at an offset. */
export function tagAt(start: number, reading: Reading): Tag | undefined {
  const { source } = reading;
  const name = matchAt(NAME, source.text, start)?.[1];
  if (!name) return undefined;
  const attributes: Attribute[] = [];
  let at = NAME.lastIndex;
  for (let found = matchAt(ATTRIBUTE, source.text, at); found; found = matchAt(ATTRIBUTE, source.text, at)) {
    const [typed, name = SPREAD, doubled, single, opening, bare, spreading] = found;
    const brace = opening ?? spreading;
    const end = brace ? endOfBraces(at + typed.length, reading) : at + typed.length;
    if (end === undefined) return undefined;
    const value = brace
      ? { value: source.text.slice(at + typed.length + 1, end - 1), isExpression: true }
      : { value: decode(doubled ?? single ?? bare ?? "", reading) };
    attributes.push({ start: at, end, name, place: source.place(at + 1), ...value });
    at = end;
  }
  const ending = matchAt(TAG_END, source.text, at);
  return ending ? { name, attributes, start, end: at + ending[0].length, isClosed: !!ending[1] } : undefined;
}

/** By the offset of an opening tag. One that is never closed has an entry too. */
const closingTags = perText((): Map<number, Span | undefined> => new Map());

/** Pairs all tags from an offset on, so that a page of unclosed ones is searched only once. */
function pairTags(start: number, reading: Reading): void {
  const { source } = reading;
  const pairs = closingTags(reading);
  const open = new Map<string, Array<{ start: number; levels: number }>>();
  for (
    let at = start, found = matchAt(ANY_TAG, source.text, at);
    found;
    found = matchAt(ANY_TAG, source.text, at)
  ) {
    const { 0: typed, 2: closing, 3: opening, index } = found;
    const tag = opening ? tagAt(index, reading) : undefined;
    at = tag?.end ?? index + typed.length;
    const name = closing ?? opening ?? "";
    const alike = open.get(name) ?? [];
    open.set(name, alike);
    if (opening && !tag?.isClosed) {
      alike.push({ start: index, levels: 1 });
      pairs.set(index, undefined);
    }
    const [closed, outer] = closing ? [alike.pop(), alike.at(-1)] : [];
    if (!closed) continue;
    if (closed.levels > NESTING_LIMIT) throw nestedTooDeeply(source, closed.start);
    if (outer) outer.levels = Math.max(outer.levels, closed.levels + 1);
    pairs.set(closed.start, { start: index, end: at });
  }
}

function closingTag({ start }: Tag, reading: Reading): Span | undefined {
  if (!closingTags(reading).has(start)) pairTags(start, reading);
  return closingTags(reading).get(start);
}

/** The element that starts at an offset, if it is closed. */
export function elementAt(start: number, reading: Reading): Element | undefined {
  const tag = tagAt(start, reading);
  if (!tag) return undefined;
  const closing = tag.isClosed ? { start: tag.end, end: tag.end } : closingTag(tag, reading);
  return closing && { ...tag, end: closing.end, inner: { start: tag.end, end: closing.start } };
}
