import type { Inline, OptionText } from "@shedu/doctree";
import type { InlineRule, Opening, TypedInline } from "../../dialect.js";
import type { Reading } from "../../reading.js";
import { parseFragment } from "../../restore/inlines.js";
import { scanOptions, warnOfBrokenOptions } from "../../scan/options.js";
import { NAME } from "./directive-line.js";

const WORD_CHARACTER = /[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{N}_]/u;

function isRole(name: string, { text, start, base }: Opening, after: number, reading: Reading): boolean {
  const { context, source, hasPlugins } = reading;
  if (context.role(name)) return true;
  const isLink = text[after] === "(" || text[after] === "[";
  if (isLink || WORD_CHARACTER.test(text[start - 1] ?? "")) return false;
  if (!hasPlugins) context.unknownRole(name, source.place(base + start));
  return hasPlugins;
}

function roleNode(name: string, options: OptionText[], typed: TypedInline, reading: Reading): Inline {
  const text = typed.text.replace(/\\([[\]])|\\\\/g, (pair, bracket?: string) => bracket ?? pair);
  const role = reading.context.role(name);
  const position = reading.source.position(typed.inner);
  const plain: Inline[] = text ? [{ type: "text", value: text, position }] : [];
  const children = !role || role.markup ? parseFragment(typed.lines, reading) : plain;
  return { type: "role", name, options, source: typed.source, text, children };
}

/** `:name[text]{options}` */
export const role: InlineRule = {
  opening: `(?<!(?<!\\\\):):${NAME}\\[`,
  hint: ":[^\\s:[\\]]+\\[",
  find(opening, reading) {
    const { text, start, end, base } = opening;
    const name = text.slice(start + 1, end - 1);
    const close = opening.closingBracket(end - 1);
    if (close === undefined || !isRole(name, opening, close + 1, reading)) return undefined;
    const scanned = text[close + 1] === "{" ? scanOptions(text, close + 1, base, reading) : undefined;
    if (scanned?.broken) warnOfBrokenOptions(text, scanned.end, base, reading);
    const sound = scanned?.broken === false ? scanned : undefined;
    return {
      end: sound?.end ?? close + 1,
      inner: { start: end, end: close },
      read: (typed, within) => roleNode(name, sound?.options ?? [], typed, within),
    };
  },
};
