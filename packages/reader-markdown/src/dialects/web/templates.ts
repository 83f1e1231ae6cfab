import { type Block, n } from "@shedu/doctree";
import type { BlockRule, InlineRule, LineAtHand } from "../../dialect.js";
import type { Reading } from "../../reading.js";
import { htmlBlockAt } from "../../scan/html.js";
import { clip } from "../../scan/inlines.js";
import { type Line, matchAt } from "../../source.js";
import { type Element, elementAt, tagAt } from "../common/elements.js";
import { blocksAfter, blocksWithin } from "../common/indents.js";
import { blockUntil, endsLine } from "../common/rules.js";
import { entryOf } from "../common/values.js";
import { blockComponent, inlineComponent } from "./components.js";
import type { Framework } from "./framework.js";
import { htmlOfTag } from "./properties.js";
import { warnOfScript } from "./scripts.js";

const isComponent = ({ name }: Element): boolean => /^[A-Z].*[a-z]/.test(name);

const HOLDS_NO_MARKDOWN = /^(?:script|style|textarea|svg)$/;
const HOLDS_BLOCKS = /^(?:div|section|article|aside|details|blockquote|figure|main|center)$/;
const BLANK_LINE = /\n[ \t]*\n/;
const NEXT_TAG = /[ \t]*(?=<)/y;
const MORE_PROSE = /[ \t]*\n[ \t]*[^\s<:`]/y;

function htmlElement(element: Element, lines: Line[], tool: Framework, reading: Reading): Block[] {
  const { source } = reading;
  const { name, attributes, inner, end } = element;
  const loop = attributes.find((attribute) => attribute.name === "v-for");
  if (loop) {
    warnOfScript(`<${name}${source.slice(loop)}>`, "left out", element.start, reading);
    return [];
  }
  const isVerbatim =
    attributes.some((attribute) => attribute.name === "v-pre") || HOLDS_NO_MARKDOWN.test(name);
  if (isVerbatim || !tool.isTemplate(element, reading))
    return [{ type: "html", value: source.join(clip(lines, element)) }];
  const blocks = blocksWithin(lines, inner, reading);
  if (name === "template") return blocks;
  const isClosed = inner.start === end;
  const opening = htmlOfTag(
    { name, attributes, isClosed },
    (address) => tool.place(address, reading),
    reading,
  );
  if (isClosed) return [n.raw("html", opening)];
  const [only] = blocks;
  // A `<p>` cannot stand within `<p>`, `<a>` or `<summary>`.
  const isLine = blocks.length === 1 && only?.type === "paragraph" && !HOLDS_BLOCKS.test(name);
  const content = isLine ? [n.span({}, only.children) as unknown as Block] : blocks;
  return [n.raw("html", opening), ...content, n.raw("html", `</${name}>`)];
}

/** Whether an element at the start of a line is a block, and not some words of a paragraph. */
function standsAlone(element: Element, line: LineAtHand, tool: Framework, { source }: Reading): boolean {
  if (entryOf(tool.blocks, element.name) || element.name === "template") return true;
  if (!isComponent(element) && htmlBlockAt(line.cursor, true)) return true;
  if (BLANK_LINE.test(source.slice(element.inner))) return true;
  if (!endsLine(element.end, source)) return false;
  const isLoneTag = element.inner.start === element.end || endsLine(element.inner.start, source);
  const isWords = !isComponent(element) || entryOf(tool.inlines, element.name) !== undefined;
  if (line.isInParagraph) return isLoneTag && !isWords;
  return isLoneTag || (!isWords && !matchAt(MORE_PROSE, source.text, element.end));
}

/** Where the last of the elements ends that follow one another with no new line, as in `</Tab><Tab>`. */
function endOfRun(first: Element, reading: Reading): number {
  for (let { end } = first; ; ) {
    const gap = matchAt(NEXT_TAG, reading.source.text, end);
    const next = gap && elementAt(end + gap[0].length, reading);
    if (!next) return end;
    end = next.end;
  }
}

/** A component, or HTML that the framework reads, with the Markdown in it. */
export const blockElement = (tool: Framework): BlockRule => ({
  starts: "<",
  open(line, outer) {
    const element = elementAt(line.start, outer);
    if (!element) return undefined;
    // Within a template, plain HTML ends at its closing tag, lest it take in what follows.
    const isBounded = outer.depth > 0 && !BLANK_LINE.test(outer.source.slice(element));
    if (!(isComponent(element) || isBounded || tool.isTemplate(element, outer))) return undefined;
    if (!standsAlone(element, line, tool, outer)) return undefined;
    return blockUntil(endOfRun(element, outer), line, (lines, reading) => [
      ...(isComponent(element) ? blockComponent : htmlElement)(element, lines, tool, reading),
      ...blocksAfter(lines, element.end, reading),
    ]);
  },
});

/** A component within a line. */
export const inlineElement = (tool: Framework): InlineRule => ({
  opening: "<(?=[A-Z])",
  find({ text, start, base }, outer) {
    const element = elementAt(base + start, outer);
    if (!element || !isComponent(element) || element.end > base + text.length) return undefined;
    const end = element.end - base;
    return {
      end,
      inner: { start, end },
      read: ({ lines }, reading) => inlineComponent(element, lines, tool, reading),
    };
  },
});

/** A tag of HTML within a line, if it has an attribute that `sign` matches the start of. */
export const inlineTag = (sign: string, tool: Framework): InlineRule => ({
  opening: `<(?=[a-z][^<>]*?\\s(?:${sign}))`,
  find({ text, start, base }, outer) {
    const tag = tagAt(base + start, outer);
    if (!tag || tag.end > base + text.length) return undefined;
    const end = tag.end - base;
    return {
      end,
      inner: { start, end },
      read: (_, reading) => ({
        type: "html",
        value: htmlOfTag(tag, (address) => tool.place(address, reading), reading),
      }),
    };
  },
});
