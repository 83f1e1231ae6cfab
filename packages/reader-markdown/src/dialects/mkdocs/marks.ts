import { type Inline, n } from "@shedu/doctree";
import type { InlineRule } from "../../dialect.js";
import { parseFragment } from "../../restore/inlines.js";
import { matchAt } from "../../source.js";
import { unclosed } from "../common/limits.js";

function between(delimiter: string, content: string, wrap: (children: Inline[]) => Inline): InlineRule {
  const opening = delimiter.replaceAll("^", "\\^");
  const pattern = new RegExp(`${opening}${content}${opening}`, "y");
  return {
    opening,
    find({ text, start, base }, outer) {
      const end = start + (matchAt(pattern, text, start)?.[0].length ?? 0);
      const inner = { start: start + delimiter.length, end: end - delimiter.length };
      if (end === start) return unclosed(base + start, text.length - start, outer);
      return { end, inner, read: ({ lines }, reading) => wrap(parseFragment(lines, reading)) };
    },
  };
}

const inTag =
  (name: string) =>
  (children: Inline[]): Inline =>
    n.span({}, [n.raw("html", `<${name}>`), ...children, n.raw("html", `</${name}>`)]);

/** It starts and ends at the edges of words, and any code in it is whole. */
const WORDS = "(?<!\\w..)(?![\\s=^])(?:[^`]|`[^`]*`)+?(?<!\\s)(?!..\\w)";
const ONE_WORD = "(?:\\\\ |[^\\s^~`[\\]])+";

/** `==text==` */
export const mark: InlineRule = between("==", WORDS, inTag("mark"));
/** `^^text^^` and `^2^` */
export const carets: InlineRule[] = [
  between("^^", WORDS, inTag("ins")),
  between("^", ONE_WORD, (children) => n.span({ kind: "superscript" }, children)),
];
/** `H~2~O` */
export const subscript: InlineRule = {
  ...between("~", ONE_WORD, (children) => n.span({ kind: "subscript" }, children)),
  opening: "(?<!~)~(?!~)",
};
