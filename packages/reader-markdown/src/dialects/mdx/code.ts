import type { NodeOf } from "@shedu/doctree";
import { entryOf } from "../common/values.js";
import { editLines, type Mark, type MarkedLine, withHighlightComments } from "../web/code-marks.js";

const MARKS: Record<string, Mark> = { ins: "addedLines", del: "removedLines", mark: "emphasizedLines" };
const MARKER = /(?<!\S)(?:(\w+)=)?(?:\{(?:"[^"]*":)?([\d\s,-]+)\}|"([^"]+)"|'([^']+)')/g;

function isListed(number: number, list: string): boolean {
  return list.split(",").some((range) => {
    const [first = 0, last = first] = range.split("-").map(Number);
    return first <= number && number <= last;
  });
}

/** Expressive Code's `ins={2}` and `"words"`. Shedu marks whole lines. */
function withMarkers(lines: MarkedLine[], meta: string): MarkedLine[] {
  for (const [, name = "mark", list, ...quoted] of meta.matchAll(MARKER)) {
    const mark = entryOf(MARKS, name);
    for (const [index, { text, marks }] of lines.entries())
      if (mark && (list ? isListed(index + 1, list) : text.includes(quoted.join("")))) marks.add(mark);
  }
  return lines;
}

/** A `diff` that names a language is in that language, with a sign before some lines. */
function withSigns(lines: MarkedLine[]): MarkedLine[] {
  const hasGutter = lines.every(({ text }) => /^(?:[-+ ]|$)/.test(text));
  for (const line of lines) {
    const sign = /^[-+](?![-+])/.exec(line.text)?.[0];
    if (sign) line.marks.add(sign === "+" ? "addedLines" : "removedLines");
    if (sign || hasGutter) line.text = line.text.slice(1);
  }
  return lines;
}

export function finishCode(code: NodeOf<"code">): void {
  const { meta } = code;
  const language = code.lang === "diff" && /\blang=["']?([\w+#-]+)/.exec(meta ?? "")?.[1];
  if (language) editLines(Object.assign(code, { lang: language }), withSigns);
  if (meta) editLines(code, (lines) => withMarkers(lines, meta));
  if (code.value.includes("highlight-")) editLines(code, withHighlightComments);
}
