import type { NodeOf } from "@shedu/doctree";
import { type Line, partOf } from "../lines.js";
import type { Parser } from "../parser.js";
import type { Region } from "../region.js";
import { type Enumerator, enumeratorOf, follows } from "./enumerators.js";
import type { Construct } from "./read-block.js";

type Item = NodeOf<"listItem">;

const BULLET = /^[-+*•‣⁃](?: |$)/;

/** The text after the marker sets the item's margin. */
function listItem(line: Line, markerLength: number, region: Region, parser: Parser): Item {
  const first = partOf(line, markerLength);
  region.index++;
  first.indent += region.margin + markerLength;
  const children = first.text
    ? parser.blocks([first, ...region.takeIndented(first.indent)], first.indent)
    : parser.blocks(region.takeIndented());
  return { type: "listItem", spread: false, children, position: region.since(line) };
}

/** An item is simple if it has at most a paragraph and then a simple list. */
function isSimple({ children }: Item): boolean {
  const shown = children.filter(
    (block) => block.type !== "target" && !(block.type === "directive" && block.name === "index"),
  );
  const [second, third] = shown[0]?.type === "paragraph" ? shown.slice(1) : shown;
  return !third && (!second || (second.type === "list" && !second.spread));
}

function list(first: Line, children: Item[], region: Region, parser: Parser): NodeOf<"list"> {
  parser.expectBlankLine(region, "a list");
  return {
    type: "list",
    ordered: false,
    spread: !children.every(isSimple),
    children,
    position: region.since(first),
  };
}

export const bulletList: Construct = (first, region, parser) => {
  if (!BULLET.test(first.text)) return undefined;
  const items: Item[] = [];
  for (
    let line = region.nextFlush();
    line && line.text[0] === first.text[0] && BULLET.test(line.text);
    line = region.nextFlush()
  )
    items.push(listItem(line, 1, region, parser));
  return list(first, items, region, parser);
};

/** `A. Einstein was` starts no item if the next line goes on at the margin. */
function startsItem(enumerator: Enumerator, region: Region): boolean {
  const next = region.peek(1);
  if (!next || next.indent > region.margin) return true;
  const following = enumeratorOf(next.text, enumerator.sequence);
  return follows(following, enumerator) && following.length < next.text.length;
}

export const enumeratedList: Construct = (first, region, parser) => {
  const opening = enumeratorOf(first.text);
  if (!opening || !startsItem(opening, region)) return undefined;
  const items = [listItem(first, opening.length, region, parser)];
  let previous = opening;
  for (let line = region.nextFlush(); line; line = region.nextFlush()) {
    const enumerator = enumeratorOf(line.text, opening.sequence);
    if (!follows(enumerator, previous) || !startsItem(enumerator, region)) break;
    items.push(listItem(line, enumerator.length, region, parser));
    previous = enumerator;
  }
  const { sequence, ordinal: start } = opening;
  const style = sequence === "arabic" || sequence === "auto" ? undefined : sequence;
  return { ...list(first, items, region, parser), ordered: true, start, ...(style && { style }) };
};
