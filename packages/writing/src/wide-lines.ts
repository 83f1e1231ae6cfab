// Chinese and Japanese put no spaces between words, so the end of a line of source is none either.
import { type Node, textOf } from "@shedu/doctree";

/** Korean is wide too, but has spaces. */
const WIDE = String.raw`[\u2E80-\u312F\u3190-\u9FFF\uF900-\uFAFF\uFE30-\uFE4F\uFF01-\uFF9F\u{20000}-\u{3FFFF}]`;
const BREAK = new RegExp(String.raw`(?<=${WIDE}[”’…—]{0,3})[ \t]*\n[ \t]*(?=[“‘…—]{0,3}${WIDE})`, "gu");
const MAY_BE_WIDE = /[\u2E80-\uFFEF]/;
const CONTEXT = 6;

/** Drops the line breaks that stand between wide characters, which may be in the text on either side. */
export function joinWideText(text: string, before = "", after = ""): string {
  const start = before.slice(-CONTEXT).replace(/\s/g, "_");
  const end = after.slice(0, CONTEXT).replace(/\s/g, "_");
  const joined = (start + text + end).replace(BREAK, "");
  return joined.slice(start.length, joined.length - end.length);
}

const holdsBreak = (node: Node): boolean => node.type === "text" && node.value.includes("\n");
const mayBeWide = (node: Node): boolean => MAY_BE_WIDE.test(textOf(node));

/** Likewise among the nodes of a line. They are not changed, but copied. */
export function joinWideLines(nodes: readonly Node[]): readonly Node[] {
  if (!nodes.some(holdsBreak) || !nodes.some(mayBeWide)) return nodes;
  const textAt = (index: number): string => textOf(nodes[index] ?? []);
  return nodes.map((node, index) =>
    node.type === "text" && holdsBreak(node)
      ? { ...node, value: joinWideText(node.value, textAt(index - 1), textAt(index + 1)) }
      : node,
  );
}
