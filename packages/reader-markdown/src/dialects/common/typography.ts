import { type Node, type NodeOf, type Root, textOf, walk } from "@shedu/doctree";
import type { Page, Parsing } from "@shedu/engine";
import { typeset } from "@shedu/reading";

const HOLDS_INLINES = new Set(["paragraph", "heading", "tableCell", "definitionTerm"]);
const OPENS_CODE = /^<(\/?)(?:code|kbd|samp|tt)\b/i;

/** What each text node will say. It waits, since ids and the names of terms are made from the text as typed. */
const typesetTexts = (): Map<Node, string> => new Map();

interface Typography {
  /** Which quotation marks, dashes and dots are set as in print. */
  isWanted(sign: string): boolean;
  /** Any further changes to a stretch of prose. */
  replace?(text: string): string;
}

/** A line as one text, in which anything but prose is a word, and where each of its texts starts. */
function flatten(nodes: Node[]): { line: string; texts: Array<[text: NodeOf<"text">, start: number]> } {
  const texts: Array<[NodeOf<"text">, number]> = [];
  let line = "";
  let isCode = false;
  walk(nodes, (node) => {
    const isAddress = node.type === "link" && node.url.endsWith(textOf(node));
    if ("children" in node && node.type !== "role" && !isAddress) return true;
    if (node.type === "html") isCode = OPENS_CODE.exec(node.value)?.[1] === "";
    else if (node.type === "text" && !isCode) {
      texts.push([node, line.length]);
      line += node.value;
    } else line += node.type === "break" ? "\n" : "x";
    return false;
  });
  return { line, texts };
}

/** Notes, when a text is finished, what `applyTypography` is to change when its page is. */
export function recordTypography(tree: Root, context: Parsing, { isWanted, replace }: Typography): void {
  const record = (nodes: Node[]): void => {
    const { line, texts } = flatten(nodes);
    for (const [node, start] of texts) {
      const text = typeset(line, start, start + node.value.length, context.settings.language, isWanted);
      const value = replace?.(text) ?? text;
      if (value !== node.value) context.state(typesetTexts).set(node, value);
    }
  };
  walk(tree, (node) => {
    if (node.type === "directive" && !context.directive(node.name)) return false;
    if (node.type === "directive") record(node.argumentContent ?? []);
    if (!HOLDS_INLINES.has(node.type) || !("children" in node)) return true;
    record(node.children);
    return false;
  });
}

export function applyTypography(tree: Root, page: Page): void {
  const texts = page.state(typesetTexts);
  walk(texts.size > 0 ? tree : [], (node) => {
    if (node.type === "text") node.value = texts.get(node) ?? node.value;
    return !node.classes?.includes("literal-block");
  });
  texts.clear();
}
