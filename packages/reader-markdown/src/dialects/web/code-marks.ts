import type { NodeOf } from "@shedu/doctree";
import { entryOf } from "../common/values.js";

type Code = NodeOf<"code">;
export type Mark = "emphasizedLines" | "addedLines" | "removedLines" | "focusedLines";

const MARKS: readonly Mark[] = ["emphasizedLines", "addedLines", "removedLines", "focusedLines"];
const NOTATIONS: Record<string, Mark> = {
  "++": "addedLines",
  "--": "removedLines",
  focus: "focusedLines",
  highlight: "emphasizedLines",
  hl: "emphasizedLines",
  error: "emphasizedLines",
  warning: "emphasizedLines",
};
const OPENING = String.raw`(?:\/\/|\{?\/\*|<!--|#|--|;+|%+|")`;
const CLOSING = String.raw`(?:(?:\*\/\}?|-->)\s*)?`;
const NOTATION = /(?<!\s)\s*\[!code (\+\+|--|[a-z]+)(?::((?<=word:)[^\]]*|\d+))?\]/g;
const EMPTY_COMMENT = new RegExp(String.raw`(?<!\s)\s*${OPENING}\s*${CLOSING}$`);
const HIGHLIGHT = new RegExp(String.raw`^\s*${OPENING}\s*highlight-(next-line|start|end)\s*${CLOSING}$`);

/** A line of code, with its marks, so that they follow it when other lines go. */
export interface MarkedLine {
  text: string;
  marks: Set<Mark>;
}

export function editLines(code: Code, edit: (lines: MarkedLine[]) => MarkedLine[]): void {
  const typed = code.value.split("\n").map((text) => ({ text, marks: new Set<Mark>() }));
  for (const mark of MARKS) for (const number of code[mark] ?? []) typed[number - 1]?.marks.add(mark);
  const lines = edit(typed);
  code.value = lines.map(({ text }) => text).join("\n");
  for (const mark of MARKS) {
    const numbers = lines.flatMap(({ marks }, index) => (marks.has(mark) ? index + 1 : []));
    if (numbers.length > 0) code[mark] = numbers;
    else delete code[mark];
  }
}

/** Shiki's `// [!code ++]`, which marks its own line or, if it has none, the next. `:3` marks three. */
export function withNotations(lines: MarkedLine[]): MarkedLine[] {
  return lines.filter((line, index) => {
    const found = [...line.text.matchAll(NOTATION)];
    if (found.length === 0) return true;
    line.text = line.text.replace(NOTATION, "").replace(EMPTY_COMMENT, "");
    const isKept = line.text.trim() !== "";
    const first = isKept ? index : index + 1;
    for (const [, name = "", count = 1] of found) {
      const mark = entryOf(NOTATIONS, name);
      if (mark) for (const { marks } of lines.slice(first, first + Number(count))) marks.add(mark);
    }
    return isKept;
  });
}

/** Docusaurus's `// highlight-next-line`, and `highlight-start` with `highlight-end`. */
export function withHighlightComments(lines: MarkedLine[]): MarkedLine[] {
  let last: string | undefined;
  return lines.filter(({ text, marks }) => {
    const comment = HIGHLIGHT.exec(text)?.[1];
    if (!comment && (last === "start" || last === "next-line")) marks.add("emphasizedLines");
    last = last === "start" && comment !== "end" ? last : comment;
    return !comment;
  });
}

/** Leaves out what is there only for Twoslash's compiler. */
export function withoutTwoslash(lines: MarkedLine[]): MarkedLine[] {
  const cutOf = ({ text }: MarkedLine): string | undefined =>
    /^\s*\/\/ ---(cut[\w-]*?)---\s*$/.exec(text)?.[1];
  const start = lines.findLastIndex((line) => cutOf(line) === "cut" || cutOf(line) === "cut-before") + 1;
  let isCut = false;
  return lines.slice(start).filter((line) => {
    const cut = cutOf(line);
    if (cut) isCut = cut !== "cut-end";
    return !cut && !isCut && !/^\s*\/\/\s*(?:\^[?|^]+\s*$|@(?!filename|ts-)\w+(?::|$))/.test(line.text);
  });
}
