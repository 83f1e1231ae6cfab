import { type Node, type Root, textOf } from "@shedu/doctree";
import type { Passage } from "@shedu/search";
import { joinWideLines } from "@shedu/writing";

/** Nodes that may stand within a word. Any other parts the text before it from the text after. */
const INLINE_TYPES = new Set(["delete", "download", "emphasis", "link", "span", "strong", "xref"]);
const HIDDEN_HTML = /<!--.*?(?:-->|$)|<(script|style)\b.*?(?:<\/\1\s*>|$)/gis;
const INLINE_TAG = /<\/?(?:a|abbr|b|code|em|i|kbd|span|strong|sub|sup)\b[^<>]*>/gi;
const TAG = /<\/?[a-z][^<>]*>/gi;

const textOfHtml = (html: string): string =>
  html.replace(HIDDEN_HTML, " ").replace(INLINE_TAG, "").replace(TAG, " ");

/** Lists of links repeat the titles of other pages, which are better found themselves. */
const isNavigation = ({ type, classes }: Node): boolean =>
  type === "container" && Boolean(classes?.includes("toctree") || classes?.includes("contents"));

const startsSection = ({ type, id }: Node): boolean =>
  id !== undefined && (type === "heading" || type === "signature" || type === "definitionTerm");

/** Splits a page's text at its headings, and at the objects and terms that can be linked to. */
export async function passagesOf(tree: Root, title: string): Promise<Passage[]> {
  let current = { id: "", title, pieces: [""] };
  const parts = [current];
  const encoded: Array<[pieces: string[], index: number]> = [];
  const titleNode = tree.children.find((node) => node.type === "heading");

  const visit = (node: Node): void => {
    const outer = current;
    if (node.type === "text" || node.type === "inlineCode") {
      outer.pieces.push(node.value);
    } else if (node.type === "raw") {
      const text = node.format === "html" ? textOfHtml(node.value) : "";
      if (text.includes("&")) encoded.push([outer.pieces, outer.pieces.length]);
      outer.pieces.push(text);
    } else if (startsSection(node)) {
      if (node === titleNode && textOf(node) === title) return;
      current = { id: node.id ?? "", title: textOf(node), pieces: [] };
      parts.push(current);
    } else if (!("children" in node)) {
      outer.pieces.push(` ${textOf(node)} `);
    } else if (!isNavigation(node)) {
      const separator = INLINE_TYPES.has(node.type) ? "" : " ";
      outer.pieces.push(separator);
      for (const child of joinWideLines(node.children)) visit(child);
      // What follows an object or a glossary belongs to the section around it.
      if (node.type === "objectDescription" || node.type === "definitionList") current = outer;
      current.pieces.push(separator);
    }
  };
  visit(tree);

  for (const [pieces, index] of encoded)
    pieces[index] = (await import("entities/decode")).decodeHTML(pieces[index] ?? "");
  return parts.map(
    (part): Passage => [
      part.id,
      part.title,
      part.pieces
        .join("")
        .replace(/\s{2,}|[\n\t]/g, " ")
        .trim(),
    ],
  );
}
