import type { OptionText } from "@shedu/doctree";
import { type Reading, warn } from "../reading.js";
import { matchAt } from "../source.js";

const GAP = /(?:[ \t]|\n[ \t>]*)*/y;
const SHORTCUT = /([#.])([^\s"'#.<=>`{}]+)/y;
const PAIR =
  /([\p{L}\p{N}_][\p{L}\p{N}_.:-]*)(?:[ \t]*=[ \t]*(?:"([^"]*)"|'([^']*)'|([^\s"'{}][^\s{}]*)))?(?=[\s}]|$)/uy;
const CHARACTER_REFERENCE = /&#?[A-Za-z\d]{1,32};/g;

export interface Options {
  options: OptionText[];
  /** Where they end in the text; or, if they are broken, where they stop making sense. */
  end: number;
  broken: boolean;
}

/** Reads `{#label .class name=value flag}` from its brace in `text`, which starts at `base` in the source. */
export function scanOptions(text: string, brace: number, base: number, reading: Reading): Options {
  const options: OptionText[] = [];
  let classes: OptionText | undefined;
  for (let at = brace + 1; ; ) {
    at += matchAt(GAP, text, at)?.[0].length ?? 0;
    if (text[at] === "}") return { options, end: at + 1, broken: false };
    const match = matchAt(SHORTCUT, text, at) ?? matchAt(PAIR, text, at);
    if (!match) return { options, end: at, broken: true };

    const [typed, key = "", ...values] = match;
    const name = key === "#" ? "name" : key === "." ? "class" : key;
    const value = decode(values.find((found) => found !== undefined) ?? "", reading);
    if (name === "class" && classes) classes.value += ` ${value}`;
    else options.push({ name, value, place: reading.source.place(base + at) });
    if (name === "class") classes ??= options.at(-1);
    at += typed.length;
  }
}

export function warnOfBrokenOptions(text: string, at: number, base: number, reading: Reading): void {
  const [rest = ""] = text.slice(at, at + 40).split("\n");
  const quote = /^[^\s=]+\s*=\s*(["'])/.exec(rest)?.[1];
  const unclosed = quote && !text.includes(quote, text.indexOf(quote, at) + 1);
  const cause = unclosed
    ? `the value has no closing ${quote}`
    : 'write them as {name=value name="two words" flag}';
  const message = rest
    ? `Cannot read the options from \`${rest}\`: ${cause}`
    : "The options have no closing `}`";
  warn(reading, base + at, "option-syntax", message);
}

/** The parser knows the names of character references, so their table need not be loaded twice. */
export function decode(value: string, { parse }: Reading): string {
  return value.replace(/\n[ \t>]*/g, " ").replace(CHARACTER_REFERENCE, (reference) => {
    const [paragraph] = parse(reference).children;
    const text = paragraph?.type === "paragraph" ? paragraph.children[0] : undefined;
    return text?.type === "text" ? text.value : reference;
  });
}
