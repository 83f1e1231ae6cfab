import { type Block, n } from "@shedu/doctree";
import { commentNodes } from "@shedu/reading";
import type {} from "@shedu/standard";
import { readDirective } from "../directives/read-directive.js";
import { defineSubstitution } from "../directives/substitution-definitions.js";
import { isFootnoteLabel } from "../inline/references.js";
import { joinLines, type Line, placeIn, spanOf } from "../lines.js";
import { normalName, SIMPLE_NAME } from "../names.js";
import type { Parser } from "../parser.js";
import type { Region } from "../region.js";
import { codeOf } from "./paragraphs.js";
import type { Construct } from "./read-block.js";
import { readTarget } from "./targets.js";

const EXPLICIT = /^(?:\.\.|__)(?: +|$)/;
const NOTE = new RegExp(String.raw`^\.\. +\[(\*|#|#?${SIMPLE_NAME})\](?= |$)`, "u");
const DIRECTIVE = new RegExp(String.raw`^\.\. +(${SIMPLE_NAME}) ?::(?= |$)`, "u");

function note(label: string, line: Line, offset: number, region: Region, parser: Parser): Block {
  const lines = region.takeHanging(line, offset);
  const position = region.since(line);
  if (isFootnoteLabel(label)) {
    const node: Block = { type: "footnoteDefinition", identifier: label, label, children: [], position };
    parser.add({ kind: "footnote", node, label });
    node.children = parser.blocks(lines);
    return node;
  }
  const name = normalName(label);
  const defines = [{ kind: "citation", name }];
  const term = {
    type: "definitionTerm" as const,
    defines,
    labels: [name],
    children: [n.text(`[${label}]`)],
    position: spanOf(line),
  };
  parser.add({ kind: "target", name, node: term, origin: "inline", place: parser.lasting(placeIn(line)) });
  const description = { type: "definitionDescription" as const, children: parser.blocks(lines), position };
  return { type: "definitionList", classes: ["citation"], children: [term, description], position };
}

/** Returns nothing for markup that is malformed, once that is reported. */
function readExplicit(
  line: Line,
  offset: number,
  region: Region,
  parser: Parser,
): Block | Block[] | undefined {
  const { text } = line;
  if (text[0] === "_" || /^_\S/.test(text.slice(offset))) return readTarget(line, offset, region, parser);
  if (/^\|\S/.test(text.slice(offset))) return defineSubstitution(line, offset, region, parser);
  const [directive, name] = DIRECTIVE.exec(text) ?? [];
  if (directive && name) return readDirective(name.toLowerCase(), line, directive.length, region, parser);
  const [marker, label] = NOTE.exec(text) ?? [];
  if (marker && label) return note(label, line, marker.length, region, parser);
  region.index++;
  // An empty comment ends what came before, and leaves an indented block after it alone.
  const rest = offset < text.length || region.peek() ? region.takeIndented() : [];
  return commentNodes(`${text.slice(offset)}\n${joinLines(rest)}`, parser.context);
}

/** Footnotes, citations, targets, directives, substitution definitions and comments. */
export const explicitMarkup: Construct = (line, region, parser) => {
  const offset = EXPLICIT.exec(line.text)?.[0].length;
  if (!offset) return undefined;
  const start = region.index;
  const made =
    readExplicit(line, offset, region, parser) ??
    codeOf(region.lines.slice(start, region.index), { classes: ["problem"] });
  if (!EXPLICIT.test(region.peek()?.text ?? ""))
    parser.expectBlankLine(region, 'markup that starts with ".."');
  return made;
};
