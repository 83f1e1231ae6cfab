import { type NodeOf, n } from "@shedu/doctree";
import { stack } from "@shedu/writing";
import { docutilsId } from "./ids.js";
import { lineOf } from "./inlines.js";
import { lexers } from "./languages.js";
import { directive, type State } from "./state.js";

const TAB = 8;

/** The lines that docutils would make of some text: it expands tabs, and drops blank lines at both ends. */
function verbatim(text: string): string[] {
  const lines = text.split(/\r\n|[\n\r\u2028\u2029]/).map((line) =>
    line
      .replace(/([^\t]*)\t/gy, (_, before: string) => before + " ".repeat(TAB - (before.length % TAB)))
      .replace(/\p{Control}/gu, " ")
      .trimEnd(),
  );
  return lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1);
}

export function code({ lang, title, firstLine, value }: NodeOf<"code">, state: State): string[] {
  const lines = verbatim(value);
  const lexer = lexers.get(lang?.toLowerCase() ?? "");
  // An option sets the margin, so that code whose every line is indented stays so.
  const needsMargin = lines.every((line) => !/^\S/.test(line));
  const options = {
    class: lang && !lexer ? docutilsId(`language-${lang}`) : needsMargin && "indented",
    "number-lines": firstLine,
  };
  const heading = lineOf([n.text(title ?? "")], state);
  return stack([
    heading ? [`.. rubric:: ${heading}`] : [],
    lines.length > 0 ? directive(`code:: ${lexer ?? ""}`, options, lines, state) : [],
  ]);
}

/** A blank line would start another formula, and plain docutils numbers none. */
export function math({ value, number }: NodeOf<"math">, state: State): string[] {
  const lines = [...verbatim(value.trim()).filter(Boolean), ...(number ? [`\\qquad (${number})`] : [])];
  return lines.length > 0 ? directive("math::", {}, lines, state) : [];
}
