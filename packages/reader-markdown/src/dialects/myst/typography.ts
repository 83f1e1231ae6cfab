import { type Node, type NodeOf, type Root, textOf, walk } from "@shedu/doctree";
import type { Page, Parsing } from "@shedu/engine";
import { typeset } from "@shedu/reading";
import type { Has, MystOptions } from "./options.js";

const HOLDS_INLINES = new Set(["paragraph", "heading", "tableCell", "definitionTerm"]);
const SYMBOLS = new Map(Object.entries({ "(c)": "©", "(r)": "®", "(tm)": "™", "+-": "±" }));
const OPENS_CODE = /^<(\/?)(?:code|kbd|samp|tt)\b/i;

/** What each text node will say. It waits, since ids and the names of terms are made from the text as typed. */
const typesetTexts = (): Map<Node, string> => new Map();

const replaceSymbols = (text: string): string =>
  text
    .replace(/\((?:c|r|tm)\)|\+-/gi, (typed) => SYMBOLS.get(typed.toLowerCase()) ?? typed)
    .replace(/([?!])\1{3,}/g, "$1$1$1")
    .replace(/,{2,}/g, ",");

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

/** Sphinx gives MyST the quotation marks and dashes of print, and so do two of MyST's extensions. */
export function recordTypography(
  tree: Root,
  { smartQuotes = true }: MystOptions,
  has: Has,
  context: Parsing,
): void {
  const isWanted = (sign: string): boolean =>
    smartQuotes || has(/["']/.test(sign) ? "smartquotes" : "replacements");
  const record = (nodes: Node[]): void => {
    const { line, texts } = flatten(nodes);
    for (const [node, start] of texts) {
      const text = typeset(line, start, start + node.value.length, context.settings.language, isWanted);
      const value = has("replacements") ? replaceSymbols(text) : text;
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
