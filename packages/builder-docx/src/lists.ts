import type { NodeOf } from "@shedu/doctree";
import type { FileChild } from "docx";
import { blocksOf, body } from "./blocks.js";
import { LIST_LEVELS, type Numbering } from "./numberings.js";
import { paragraph, type State } from "./state.js";
import { STEP } from "./styles.js";
import { textRuns } from "./text-runs.js";

const FORMATS = {
  "lower-alpha": "lowerLetter",
  "lower-roman": "lowerRoman",
  "upper-alpha": "upperLetter",
  "upper-roman": "upperRoman",
} as const;

function numberingOf({ ordered, start, style }: NodeOf<"list">, margin: number): Numbering {
  if (!ordered) return { format: "bullet", start: 1, margin };
  return { format: style ? FORMATS[style] : "decimal", start: Math.max(0, start ?? 1), margin };
}

export function list(node: NodeOf<"list">, state: State): FileChild[] {
  const { book, pending } = state;
  // A paragraph has one marker, so an item that starts with a list gets a line of its own.
  const opening = pending.marker ? [paragraph([], state)] : [];
  const level = Math.min((state.list?.level ?? -1) + 1, LIST_LEVELS - 1);
  const margin = state.indent - STEP * level;
  const indent = state.indent + STEP;
  const marker = { reference: book.numberings.add(numberingOf(node, margin)), level };
  const style = state.style === undefined || state.style === "BodyTextIndent" ? "ListParagraph" : state.style;
  const inner: State = { ...state, indent, style, list: { level, indent } };
  const items = node.children.flatMap((item) => {
    pending.marker = marker;
    return [...blocksOf(item, inner), ...(pending.marker ? [paragraph([], inner)] : [])];
  });
  return [...opening, ...items];
}

export function listItem({ checked, children }: NodeOf<"listItem">, state: State): FileChild[] {
  if (typeof checked === "boolean") state.pending.content.push(...textRuns(checked ? "☒ " : "☐ "));
  return body(children, state);
}
