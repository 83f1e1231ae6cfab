import { eastAsianWidth } from "get-east-asian-width";
import { type Line, partOf } from "../lines.js";

const NARROW = /^[ -\u02ff]*$/;
const COMBINING = /[\p{Mn}\p{Me}]/u;

const widthOf = (character: string, markWidth: number): number =>
  COMBINING.test(character) ? markWidth : eastAsianWidth(character.codePointAt(0) ?? 0);

/** How many columns a text takes in an editor. */
export function displayWidth(text: string): number {
  if (NARROW.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += widthOf(character, 0);
  return width;
}

/** A line of a table, by columns. */
export interface Row {
  line: Line;
  /** One character for each column, from the table's left edge. */
  shape: string;
  /** For each column, its index in the line's text, where the two differ by more than the indentation. */
  offsets: number[] | undefined;
  indent: number;
}

export function rowOf(line: Line, margin: number, markWidth = 0): Row {
  const indent = line.text ? line.indent - margin : 0;
  let shape = " ".repeat(indent);
  if (NARROW.test(line.text)) return { line, shape: shape + line.text, offsets: undefined, indent };
  const offsets: number[] = [];
  let offset = 0;
  for (const character of line.text) {
    const width = widthOf(character, markWidth);
    shape += character < "\x7f" ? character : "x".repeat(width);
    for (let column = 0; column < width; column++) offsets.push(offset);
    offset += character.length;
  }
  return { line, shape, offsets, indent };
}

/** The text between two columns, as a line of a cell. */
export function cut({ line, offsets, indent }: Row, from: number, to: number): Line {
  const offsetOf = (column: number): number => {
    const index = Math.max(column - indent, 0);
    return offsets ? (offsets[index] ?? line.text.length) : index;
  };
  const part = partOf(line, offsetOf(from), offsetOf(to));
  part.indent += Math.max(indent - from, 0);
  return part;
}
