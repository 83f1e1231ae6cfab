import type { Block } from "@shedu/doctree";
import { markEscapes, undoEscapes } from "../inline/characters.js";
import { urlOf } from "../inline/standalone.js";
import { type Line, placeIn } from "../lines.js";
import { normalName, SIMPLE_NAME } from "../names.js";
import type { Target } from "../page-record.js";
import type { Parser } from "../parser.js";
import type { Region } from "../region.js";

const NAME = /^_(?:_|`(?![ `])(.+?)(?<![\s\0])`|(?![_ `])(.+?)(?<![\s\0])(?<!(?<!\0):)) ?:(?: |$)/;
const ALIAS = new RegExp(`^(?:(${SIMPLE_NAME})|\`(?! )(.+)(?<![\\s\\0])\`)_$`, "u");

/** The name that `name_` or a phrase in backquotes refers to. */
export function aliasOf(marked: string): string | undefined {
  const [, simple, phrase] = ALIAS.exec(marked) ?? [];
  const name = simple ?? phrase;
  return name && normalName(undoEscapes(name));
}

export function readTarget(line: Line, offset: number, region: Region, parser: Parser): Block[] | undefined {
  region.index++;
  const rest = region.takeWhile(({ indent }) => indent > region.margin);
  const text = markEscapes([line.text.slice(offset), ...rest.map(({ text }) => text)].join(" "));
  const match = line.text.startsWith("__") ? [""] : NAME.exec(text);
  if (!match) {
    parser.warn('A target is written ".. _name:", or ".. _name: URL".', "bad-target", line);
    return undefined;
  }
  const [marker = "", phrase, simple] = match;
  const typed = phrase ?? simple;
  const name = typed && normalName(undoEscapes(typed));
  const target = parser.add<Target>({
    kind: "target",
    name,
    origin: "block",
    place: parser.lasting(placeIn(line)),
  });
  const link = text.slice(marker.length).trim();
  if (!link) {
    const node: Block = { type: "target", ...(name && { labels: [name] }), position: region.since(line) };
    target.node = node;
    region.openTargets.push(target);
    return [node];
  }
  const alias = aliasOf(link);
  region.blocks.length -= region.openTargets.length;
  for (const chained of [...region.openTargets, target])
    Object.assign(chained, { node: undefined }, alias ? { alias } : { url: urlOf(link) });
  return [];
}
