import { type Inline, type Node, type Root, textOf, walk } from "@shedu/doctree";
import { type Translate, warnOfStrayMarkup } from "@shedu/reading";
import type { Reading } from "../reading.js";
import { spanOf } from "../source.js";

const HOLDERS: ReadonlySet<string> = new Set([
  "definitionTerm",
  "heading",
  "paragraph",
  "tableCell",
  "title",
]);
/** With the prefix of a list or quote on the next line. A hard break stays. */
const LINE_END = /(?<!\\)(?:(?<![ \t])[ \t]+)?\n[ \t>]*/g;

/** Puts the translation of each passage in its place. */
export async function translatePassages(tree: Root, translate: Translate, reading: Reading): Promise<void> {
  const { source, context } = reading;
  const found: Array<[holder: Node, content: Inline[]]> = [];
  walk(tree, (node) => {
    if (node.type === "directive" && node.argumentContent) found.push([node, node.argumentContent]);
    if (HOLDERS.has(node.type) && "children" in node) found.push([node, node.children as Inline[]]);
  });
  for (const [holder, content] of found) {
    const [first, last] = [content[0], content.at(-1)];
    // The words of a lone image are its description, which is translated as such.
    if (!first?.position || !last?.position || (first === last && first.type === "image")) continue;
    const span = { start: spanOf(first).start, end: spanOf(last).end };
    const translation = translate(source.slice(span).replace(LINE_END, " "), source.place(span.start));
    if (!translation) continue;
    const [paragraph] = await context.parse(translation, { syntax: "markdown", inline: true });
    if (paragraph?.type !== "paragraph") continue;
    warnOfStrayMarkup(content, paragraph.children, translation.place, context);
    if (holder.type === "heading" || holder.type === "definitionTerm") holder.untranslated = textOf(content);
    content.splice(0, content.length, ...paragraph.children);
  }
}
