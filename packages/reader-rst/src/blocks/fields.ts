import type { Inline, NodeOf } from "@shedu/doctree";
import { readInlines } from "../inline/read-inlines.js";
import { type Line, type Position, partOf, spanOf } from "../lines.js";
import type { Parser } from "../parser.js";
import type { Region } from "../region.js";
import type { Construct } from "./read-block.js";

/** A colon within the name must be escaped if a space or backquote follows it, so that roles are no fields. */
export const FIELD = /^:(?![: ])((?:[^:\\]|\\.|:(?![ `]|$)){1,1000})(?<! ):(?= |$)/;

export interface Field {
  line: Line;
  name: Line;
  body: Line[];
  position: Position;
}

/** Takes the fields that come next, if any do. */
export function takeFields(region: Region): Field[] {
  const fields: Field[] = [];
  for (let line = region.nextFlush(); line; line = region.nextFlush()) {
    const length = FIELD.exec(line.text)?.[0].length;
    if (!length) break;
    const body = region.takeHanging(line, length);
    fields.push({ line, name: partOf(line, 1, length - 1), body, position: region.since(line) });
  }
  return fields;
}

/** A name in lower case, such as `param x`, is markup, and not for translators. */
const nameOf = (name: Line, parser: Parser): Inline[] =>
  /^[a-z]/.test(name.text) ? readInlines([name], parser) : parser.inlines([name]);

export const fieldList: Construct = (first, region, parser) => {
  if (first.text[0] !== ":" || !FIELD.test(first.text)) return undefined;
  const children = takeFields(region).flatMap(
    ({ name, body, position }): NodeOf<"definitionList">["children"] => [
      { type: "definitionTerm", children: nameOf(name, parser), position: spanOf(name) },
      { type: "definitionDescription", children: parser.blocks(body), position },
    ],
  );
  parser.expectBlankLine(region, "a field list");
  return { type: "definitionList", kind: "fields", children, position: region.since(first) };
};
