import type { Block } from "@shedu/doctree";
import { type Line, placeIn } from "../lines.js";
import type { Parser } from "../parser.js";
import type { Region } from "../region.js";
import { gridTable } from "../tables/grid-table.js";
import { simpleTable } from "../tables/simple-table.js";
import { definitionList, optionList } from "./definitions.js";
import { explicitMarkup } from "./explicit.js";
import { fieldList } from "./fields.js";
import { bulletList, enumeratedList } from "./lists.js";
import { doctestBlock, lineBlock, paragraph } from "./paragraphs.js";
import { blockQuotes } from "./quotes.js";
import { overlinedTitle, underlinedTitle } from "./sections.js";

/** Reads one kind of block, if it starts on this line. Otherwise it takes no lines and returns nothing. */
export type Construct = (line: Line, region: Region, parser: Parser) => Block | Block[] | undefined;

/** In the order in which they are tried. */
const CONSTRUCTS: Construct[] = [
  explicitMarkup,
  bulletList,
  enumeratedList,
  fieldList,
  optionList,
  doctestBlock,
  lineBlock,
  gridTable,
  simpleTable,
  overlinedTitle,
  underlinedTitle,
  definitionList,
];

export function addClasses(block: Block, classes: string[], line: Line): void {
  if (block.type === "directive")
    block.options.push({ name: "class", value: classes.join(" "), place: placeIn(line) });
  else block.classes = [...(block.classes ?? []), ...classes];
}

function construct(line: Line, region: Region, parser: Parser): Block | Block[] {
  if (line.indent > region.margin) return blockQuotes(region, parser);
  for (const read of CONSTRUCTS) {
    const made = read(line, region, parser);
    if (made) return made;
  }
  return paragraph(line, region, parser);
}

/** Reads the block that starts on a line into its region. */
export function readBlock(line: Line, region: Region, parser: Parser): void {
  let { classes } = parser;
  if (classes.length > 0) parser.classes = [];
  const { length: targets } = region.openTargets;
  const made = construct(line, region, parser);
  if (targets > 0 && region.openTargets.length === targets) region.openTargets = [];
  for (const block of Array.isArray(made) ? made : [made]) {
    if (classes.length > 0 && block.type !== "target") {
      addClasses(block, classes, line);
      classes = [];
    }
    region.blocks.push(block);
  }
  if (classes.length > 0) parser.classes = [...classes, ...parser.classes];
}
