import type { OptionText } from "@shedu/doctree";
import { parseDocument } from "yaml";
import { type Reading, warn } from "../../reading.js";
import type { Line, Span } from "../../source.js";
import { indentOf, outdented } from "../common/indents.js";

const KEY = /^([^\s:#][^:]*|"[^"]+"):(?:[ \t]+|$)/;
const OPTION = /^[ \t]*:[^\s:`][^:`]*:(?:[ \t]|$)/;
const MORE_OF_VALUE = /^[ \t]*:(?:[ \t]|$)/;
const DASHES = /^---+[ \t]*$/;

/** A value is text, whatever it holds. Only quotes, `|` and `>` mean what they mean in YAML. */
function decodeValue(typed: string, offset: number, reading: Reading): string {
  if (!/^(?:["']|[|>][-+\d]*[ \t]*\n)/.test(typed))
    return typed
      .replace(/[ \t]#[ \t].*/g, "")
      .replace(/\s*\n\s*/g, " ")
      .trim();
  const document = parseDocument(`value: ${typed}`, { schema: "failsafe", prettyErrors: false });
  const [error] = document.errors;
  if (!error) return String(document.get("value")).replace(/\n+$/, "");
  warn(
    reading,
    offset,
    "option-syntax",
    `This value is taken as typed, since YAML cannot read it: ${error.message}`,
  );
  return typed.trim();
}

/** Reads `key: value` lines. One that is indented continues the value before it. */
function readPairs(lines: Span[], reading: Reading): OptionText[] {
  const { source } = reading;
  const pairs: Array<{ name: string; start: number; value: string }> = [];
  for (const line of outdented(lines, lines[0] ? indentOf(lines[0], source) : 0, source)) {
    const { start } = line;
    const text = source.slice(line);
    const [typed, name] = KEY.exec(text) ?? [];
    const last = pairs.at(-1);
    if (typed && name)
      pairs.push({ name: name.replaceAll('"', "").trim(), start, value: text.slice(typed.length) });
    else if (last && /^(?:\s|$)/.test(text)) last.value += `\n${text}`;
    else if (!/^\s*(?:#|$)/.test(text))
      warn(
        reading,
        start,
        "option-syntax",
        `Cannot read the option \`${text}\`: write it as \`name: value\``,
      );
  }
  return pairs.map(({ name, start, value }) => ({
    name,
    value: decodeValue(value, start, reading),
    place: source.place(start),
  }));
}

/** Splits a directive's options from its body. They are `:key: value` lines, or YAML between two lines of `---`. */
export function takeOptions(body: Line[], reading: Reading): { options: OptionText[]; rest: Line[] } {
  const { source } = reading;
  const endAt = (isEnd: (text: string, index: number) => boolean): number => {
    const end = body.findIndex((line, index) => isEnd(source.slice(line), index));
    return end < 0 ? body.length : end;
  };
  if (body[0] && DASHES.test(source.slice(body[0]))) {
    const end = endAt((text, index) => index > 0 && DASHES.test(text));
    return { options: readPairs(body.slice(1, end), reading), rest: body.slice(end + 1) };
  }
  const end = endAt((text, index) => !(OPTION.test(text) || (index > 0 && MORE_OF_VALUE.test(text))));
  const lines = body.slice(0, end).map((line) => ({ start: source.trim(line).start + 1, end: line.end }));
  return { options: readPairs(lines, reading), rest: body.slice(end) };
}
