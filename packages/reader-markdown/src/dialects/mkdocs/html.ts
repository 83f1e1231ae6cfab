import { type Block, type Inline, n } from "@shedu/doctree";
import type { BlockRule } from "../../dialect.js";
import { parseBlocks } from "../../parse-blocks.js";
import type { Reading } from "../../reading.js";
import { parseFragment } from "../../restore/inlines.js";
import { htmlBlockAt } from "../../scan/html.js";
import { clip } from "../../scan/inlines.js";
import type { Line } from "../../source.js";
import { cardOf } from "../common/design.js";
import { type Element, elementAt } from "../common/elements.js";
import { blocksAfter, linesWithin } from "../common/indents.js";
import { blockUntil } from "../common/rules.js";

const HOLDS_INLINES = /^(?:p|h[1-6]|li|dd|dt|td|th|legend|address|summary|figcaption)$/;
const PLAIN_ATTRIBUTES = ["markdown", "class", "id", "style"];
/** A fence, or a paragraph that is no HTML. MkDocs would show the second as typed, which nobody wants. */
const HOLDS_MARKDOWN = /^[ \t]*(?:```|~~~)|\n[ \t]*\n {0,3}[^\s<]/m;

const attributeOf = ({ attributes }: Element, wanted: string): string | undefined =>
  attributes.find(({ name }) => name === wanted)?.value;

/** Material's grid. With `cards`, each item of its list is a card. */
function gridOf(blocks: Block[], classes: string[]): Block {
  const items = blocks.flatMap((block) => {
    if (block.type === "list" && classes.includes("cards"))
      return block.children.map((item) => cardOf({}, item.children as Block[]));
    return [block];
  });
  return n.directive("grid", { body: items, options: { gutter: 3 } });
}

function withMarkdown(element: Element, lines: Line[], reading: Reading): Block[] {
  const { source } = reading;
  const { name, attributes, start, end, inner } = element;
  const within = linesWithin(lines, inner, source);
  const classes: string[] = attributeOf(element, "class")?.match(/\S+/g) ?? [];
  const mode = attributeOf(element, "markdown");
  if (name === "div" && mode !== "span" && attributes.every(({ name }) => PLAIN_ATTRIBUTES.includes(name))) {
    const blocks = parseBlocks(within, reading);
    const [id, style] = [attributeOf(element, "id"), attributeOf(element, "style")];
    return [n.container({ classes, id, style }, classes.includes("grid") ? gridOf(blocks, classes) : blocks)];
  }
  const tagOf = (span: Line): string => source.join(clip(lines, span));
  const opening = tagOf({ start, end: inner.start }).replace(/\smarkdown(?:=\S+?)?(?=[\s>])/, "");
  const closing = tagOf({ start: inner.end, end });
  const content: Array<Block | Inline> =
    mode === "span" || (mode !== "block" && HOLDS_INLINES.test(name))
      ? [n.span({}, parseFragment(within, reading))]
      : parseBlocks(within, reading);
  return [n.raw("html", opening), ...(content as Block[]), n.raw("html", closing)];
}

/** To Python-Markdown an element goes on to its closing tag, and holds Markdown if it has the attribute `markdown`. */
export const htmlElement: BlockRule = {
  starts: "<",
  open(line, outer) {
    const { source } = outer;
    const kind = htmlBlockAt(line.cursor, true);
    const element = kind && !kind.closing ? elementAt(line.start, outer) : undefined;
    if (!element) return undefined;
    const isMarkdown = (attributeOf(element, "markdown") ?? "0") !== "0";
    if (!isMarkdown && HOLDS_MARKDOWN.test(source.slice(element))) return undefined;
    return blockUntil(element.end, line, (lines, reading) => {
      const own: Block[] = isMarkdown
        ? withMarkdown(element, lines, reading)
        : [{ type: "html", value: source.join(clip(lines, element)) }];
      return [...own, ...blocksAfter(lines, element.end, reading)];
    });
  },
};

const INLINE_TAG = /<(?:a|b|br|em|i|img|small|span|strong|sub|sup)(?:\s[^<>\n]*)?\/?>[ \t]*(?![^\n])/y;

/** An inline tag on a line of its own starts a paragraph, where CommonMark would start raw HTML. */
export const inlineTag: BlockRule = {
  starts: "<",
  open({ cursor, isInParagraph, end }, { source }) {
    if (isInParagraph || !cursor.match(INLINE_TAG)) return undefined;
    // With nothing straight after it, it may stand around blocks.
    if (!source.slice({ start: end, end: source.lineEnd(end + 1) }).trim()) return undefined;
    return {
      takes: (later) => (later.blank || later.match(/#{1,6} |```/y) ? undefined : "more"),
      read: (lines, reading) => [n.paragraph(parseFragment(lines, reading))],
    };
  },
};
