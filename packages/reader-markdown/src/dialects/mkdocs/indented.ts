import type { Block, Node, NodeOf } from "@shedu/doctree";
import type { LineAtHand, OwnBlock } from "../../dialect.js";
import { parseBlocks } from "../../parse-blocks.js";
import { deeper, type Reading } from "../../reading.js";
import { type Line, matchAt, spanOf } from "../../source.js";

const STEP = 4;
const ITEM_MARKER = /(?:[-+*:]|\d+[.)]) */y;

/** A line, and those after it that are indented one step further. `read` gets them without that indent. */
export function indentedBlock(
  { cursor: { indent } }: LineAtHand,
  read: (body: Line[], reading: Reading) => Block[],
): OwnBlock {
  return {
    read: ([, ...body], reading) => read(body, reading),
    takes(cursor) {
      if (!cursor.blank && cursor.indent < indent + STEP) return undefined;
      cursor.skipIndent(indent + STEP);
      return "more";
    },
  };
}

/** `surplus` is how much further than CommonMark's the margin of the item is. */
function reindent(code: NodeOf<"code">, surplus: number, reading: Reading): Node[] {
  const { source } = reading;
  const texts = code.value.split("\n");
  const margin = Math.min(surplus, texts[0]?.search(/[^ ]/) ?? 0);
  const flush = texts.map((text) => text.replace(new RegExp(`^ {0,${margin}}`), ""));
  if (margin === surplus) return [{ ...code, value: flush.join("\n") }];
  const lines = source.linesOf(spanOf(code)).map(({ start, end }, index) => ({
    start: Math.max(start, end - (flush[index]?.length ?? 0)),
    end,
  }));
  return parseBlocks(lines, deeper(reading, spanOf(code).start));
}

/** To Python-Markdown an item's blocks stand four columns in, whatever its marker. So its code starts at eight. */
export function withItemIndent(item: NodeOf<"listItem">, reading: Reading): Node[] {
  const { source } = reading;
  const surplus = STEP - (matchAt(ITEM_MARKER, source.text, spanOf(item).start)?.[0].length ?? STEP);
  const isIndentedCode = (node: Node): node is NodeOf<"code"> =>
    node.type === "code" && source.linesOf(spanOf(node)).length === node.value.split("\n").length;
  return item.children.flatMap((node) =>
    surplus > 0 && isIndentedCode(node) ? reindent(node, surplus, reading) : [node],
  );
}
