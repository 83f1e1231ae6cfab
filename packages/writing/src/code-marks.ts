import type { NodeOf } from "@shedu/doctree";

/** Code whose marks need no colour: a change is written as a diff, and lines in focus are stressed. */
export function withPlainMarks(code: NodeOf<"code">): NodeOf<"code"> {
  const { addedLines = [], removedLines = [], focusedLines, emphasizedLines = [] } = code;
  const stressed = focusedLines ? { ...code, emphasizedLines: [...emphasizedLines, ...focusedLines] } : code;
  if (addedLines.length + removedLines.length === 0) return stressed;
  const signOf = (line: number): string =>
    addedLines.includes(line) ? "+" : removedLines.includes(line) ? "-" : " ";
  const lines = code.value.split("\n").map((text, index) => (signOf(index + 1) + text).trimEnd());
  return { ...stressed, lang: "diff", value: lines.join("\n") };
}
