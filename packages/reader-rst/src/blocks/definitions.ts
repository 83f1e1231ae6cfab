import { type Block, type Inline, type NodeOf, n } from "@shedu/doctree";
import { type Line, marginOf, partOf, spanOf } from "../lines.js";
import type { Parser } from "../parser.js";
import { Region } from "../region.js";
import { enumeratorOf } from "./enumerators.js";
import { FIELD } from "./fields.js";
import type { Construct } from "./read-block.js";

type Items = NodeOf<"definitionList">["children"];

const ARGUMENT = String.raw`(?:[a-zA-Z][\w-]*|<[^<>]+>)`;
const OPTION = String.raw`(?:[-+][a-zA-Z\d](?: ?${ARGUMENT})?|(?:--|/)[a-zA-Z\d][\w-]*(?:[ =]${ARGUMENT})?)`;
const OPTIONS = new RegExp(`^${OPTION}(?:, ${OPTION}){0,100}(?=  |$)`);
const OTHER_BLOCK = /^(?:(?:[-+*•‣⁃|]|\.\.|__|>>>)(?: |$)|([!-/:-@[-`{-~])\1{3,}$|\+-[-+]+-\+$|=+ +=[ =]*$)/;

/** The length of the options that start a line, if they have a description. */
function optionsLength(line: Line, region: Region): number | undefined {
  const length = OPTIONS.exec(line.text)?.[0].length;
  if (length !== line.text.length) return length;
  let ahead = 1;
  while (region.lines[region.index + ahead]?.text === "") ahead++;
  return (region.peek(ahead)?.indent ?? 0) > region.margin ? length : undefined;
}

export const optionList: Construct = (first, region, parser) => {
  const children: Items = [];
  for (let line = region.nextFlush(); line; line = region.nextFlush()) {
    const length = optionsLength(line, region);
    if (!length) break;
    const term = partOf(line, 0, length);
    const body = parser.blocks(region.takeHanging(line, length));
    children.push(
      { type: "definitionTerm", children: [n.inlineCode(term.text)], position: spanOf(term) },
      { type: "definitionDescription", children: body, position: region.since(line) },
    );
  }
  if (children.length === 0) return undefined;
  parser.expectBlankLine(region, "an option list");
  return { type: "definitionList", kind: "options", children, position: region.since(first) };
};

/** A term, and then each of its classifiers. The colons that part them must be plain text. */
function termParts(line: Line, nodes: Inline[]): Inline[][] {
  const parts: Inline[][] = [[]];
  if (!line.text.includes(" : ")) return [nodes];
  for (const node of nodes) {
    const pieces = node.type === "text" ? node.value.split(/(?<! ) +: +/) : [];
    if (pieces.length < 2) parts.at(-1)?.push(node);
    else
      for (const [index, value] of pieces.entries()) {
        if (index > 0) parts.push([]);
        if (value) parts.at(-1)?.push({ type: "text", value, position: node.position });
      }
  }
  return parts;
}

const isTerm = (region: Region): boolean => (region.peek(1)?.indent ?? 0) > region.margin;

const startsOtherBlock = (line: Line, region: Region): boolean =>
  OTHER_BLOCK.test(line.text) ||
  FIELD.test(line.text) ||
  Boolean(enumeratorOf(line.text) ?? optionsLength(line, region));

function description(term: Line, region: Region, parser: Parser): NodeOf<"definitionDescription"> {
  const lines = region.takeIndented();
  return {
    type: "definitionDescription",
    children: parser.blocks(lines),
    position: region.since(lines[0] ?? term),
  };
}

export const definitionList: Construct = (first, region, parser) => {
  if (!isTerm(region)) return undefined;
  const children: Items = [];
  let line: Line | undefined = first;
  do {
    const [term = [], ...classifiers] = termParts(line, parser.inlines([line]));
    const spans = classifiers.flatMap((content) => [
      n.text(" : "),
      n.span({ classes: ["classifier"] }, content),
    ]);
    region.index++;
    children.push(
      { type: "definitionTerm", children: [...term, ...spans], position: spanOf(line) },
      description(line, region, parser),
    );
    line = region.nextFlush();
  } while (line && isTerm(region) && !startsOtherBlock(line, region));
  parser.expectBlankLine(region, "a definition list");
  return { type: "definitionList", children, position: region.since(first) };
};

/** In a glossary, several terms may share a definition. A classifier there is a key for the index, and is not shown. */
export function glossaryList(lines: Line[], parser: Parser): Block[] {
  const region = new Region(lines, marginOf(lines), false);
  const children: Items = [];
  for (let line = region.next(); line; line = region.next()) {
    if (line.indent > region.margin) {
      if (children.length === 0) parser.warn("A glossary must start with a term.", "bad-body", line);
      children.push(description(line, region, parser));
      continue;
    }
    region.index++;
    if (/^\.\.(?: |$)/.test(line.text)) region.takeIndented();
    else {
      const { children: nodes, untranslated } = parser.passage([line]);
      children.push({
        type: "definitionTerm",
        children: termParts(line, nodes)[0] ?? [],
        ...(untranslated && { untranslated: untranslated.split(" : ")[0] }),
        position: spanOf(line),
      });
    }
  }
  return lines[0] ? [{ type: "definitionList", children, position: region.since(lines[0]) }] : [];
}
