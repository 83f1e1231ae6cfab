import type { Node } from "@shedu/doctree";
import { UNCHECKED } from "./markup.js";

/** Stands for code or maths within a passage. A word that touches it, as in "`Buffer`s", is part of it. */
export const OPAQUE = "\uFFFC";

/** Text that reads on across inline markup, and the nodes that each part of it came from. */
export interface Passage {
  text: string;
  parts: Array<{ start: number; value: string; node: Node }>;
}

const INLINE = new Set(["delete", "download", "emphasis", "link", "span", "strong", "xref"]);
const CODE = new Set(["code", "inlineCode", "inlineMath", "math", "signature"]);

const HTML_CODE = /<(code|kbd|pre|samp|script|style|svg|var)\b.*?<\/\1\s*>/gis;
const HTML_MARKUP = /<!--.*?(?:-->|$)|<[/!?a-z][^<>]*>|&#?\w+;/gis;

const isUnchecked = (node: Node): boolean =>
  CODE.has(node.type) ||
  node.isIdentifier ||
  (node.type === "span" && node.kind === "keyboard") ||
  node.classes?.some((name) => name === UNCHECKED || name === "output") === true;

/** Each character keeps its place. */
const withoutHtml = (text: string): string =>
  text
    .replace(HTML_CODE, (code) => OPAQUE.repeat(code.length))
    .replace(HTML_MARKUP, (tag) => (tag.startsWith("&") ? OPAQUE : " ").repeat(tag.length));

/** All that a reader would read as prose in a tree, alternative texts included. */
export function passagesOf(tree: Node): Passage[] {
  const passages: Passage[] = [];
  let current: Passage = { text: "", parts: [] };
  const add = (value: string, node: Node, shown: string = value): void => {
    current.parts.push({ start: current.text.length, value, node });
    current.text += shown;
  };
  const close = (): void => {
    if (current.parts.length > 0)
      passages.push({
        ...current,
        text: current.text.includes("<") ? withoutHtml(current.text) : current.text,
      });
    current = { text: "", parts: [] };
  };

  const visit = (node: Node): void => {
    const isBlock = "children" in node && !INLINE.has(node.type);
    if (isBlock) close();
    if (isUnchecked(node)) current.text += OPAQUE;
    // Only raw HTML may open a tag.
    else if (node.type === "text") add(node.value, node, node.value.replaceAll("<", " "));
    else if (node.type === "raw" && node.format === "html") add(node.value, node);
    else if (node.type === "image") {
      current.text += " ";
      add(node.alt ?? "", node, `${node.alt?.replaceAll("<", " ") ?? ""} `);
    } else if ("children" in node) for (const child of node.children) visit(child);
    else current.text += node.type === "target" ? "" : " ";
    if (isBlock) close();
    // A tooltip, or what an abbreviation stands for.
    if (node.type !== "code" && !isUnchecked(node) && "title" in node && typeof node.title === "string")
      passages.push({ text: node.title, parts: [{ start: 0, value: node.title, node }] });
  };
  visit(tree);
  return passages;
}
