import type { OptionText } from "@shedu/doctree";
import type { Reading } from "../../reading.js";
import { decode } from "../../scan/options.js";
import { matchAt, type Span } from "../../source.js";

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
const ATTRIBUTE = new RegExp(String.raw`\s+(?:([\w:@#.-]+)(?:\s*=\s*(?:${VALUE}))?|\{\.{3}\w+\})`, "y");
const NAME = /<([A-Za-z][\w.-]*)/y;
const TAG_END = /\s*(\/?)>/y;
/** Tags in these do not count. */
const SHIELDED = String.raw`^[ \t>]*(\x60{3,}|~{3,})[^\x60\n]*\n[^]*?^[ \t>]*\1|\x60[^\x60\n]+\x60|<!--[^]*?-->`;
const IN_SCRIPT =
  /\/\*[\s\S]*?\*\/|"(?:[^"\\\n]|\\.)*"|(?<!\w)'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[\s\S])*`|[{}]/g;

/** The offset after the `}` that balances a `{` in JavaScript. */
export function endOfBraces(text: string, start: number): number | undefined {
  for (let depth = 0, token = matchAt(IN_SCRIPT, text, start); token; token = IN_SCRIPT.exec(text)) {
    depth += Number(token[0] === "{") - Number(token[0] === "}");
    if (depth === 0) return IN_SCRIPT.lastIndex;
  }
  return undefined;
}

/** The opening tag that starts at an offset. */
export function tagAt(start: number, reading: Reading): Tag | undefined {
  const { source } = reading;
  const name = matchAt(NAME, source.text, start)?.[1];
  if (!name) return undefined;
  const attributes: Attribute[] = [];
  let at = NAME.lastIndex;
  for (let found = matchAt(ATTRIBUTE, source.text, at); found; found = matchAt(ATTRIBUTE, source.text, at)) {
    const [typed, key, doubled, single, brace, bare] = found;
    const end = brace ? endOfBraces(source.text, at + typed.length) : at + typed.length;
    if (end === undefined) return undefined;
    const value = brace
      ? { value: source.text.slice(at + typed.length + 1, end - 1), isExpression: true }
      : { value: decode(doubled ?? single ?? bare ?? "", reading) };
    if (key) attributes.push({ start: at, end, name: key, place: source.place(at + 1), ...value });
    at = end;
  }
  const ending = matchAt(TAG_END, source.text, at);
  return ending ? { name, attributes, start, end: at + ending[0].length, isClosed: !!ending[1] } : undefined;
}

function closingTag({ name, end }: Tag, reading: Reading): Span | undefined {
  const { text } = reading.source;
  const tags = new RegExp(`${SHIELDED}|(</${name}\\s*>)|(<${name})(?![\\w.-])`, "gm");
  for (let depth = 1, tag = matchAt(tags, text, end); tag; tag = tags.exec(text)) {
    if (tag[3] && !tagAt(tag.index, reading)?.isClosed) depth++;
    if (tag[2] && --depth === 0) return { start: tag.index, end: tags.lastIndex };
  }
  return undefined;
}

/** The element that starts at an offset, if it is closed. */
export function elementAt(start: number, reading: Reading): Element | undefined {
  const tag = tagAt(start, reading);
  if (!tag) return undefined;
  const closing = tag.isClosed ? { start: tag.end, end: tag.end } : closingTag(tag, reading);
  return closing && { ...tag, end: closing.end, inner: { start: tag.end, end: closing.start } };
}
