import type { Node, Position } from "unist";

/** A point in a file. Lines and columns count from 1. */
export interface Place {
  /** The path from the source folder, with forward slashes. Readers leave it out: the engine fills it in. */
  file?: string;
  line: number;
  column: number;
  /** The directive that brought this text into its page, if it was typed in another file. */
  includedFrom?: Place;
}

declare module "unist" {
  interface Position {
    file?: string;
    includedFrom?: Place;
  }
}

/** Where a node starts. */
export function placeOf({ position }: Pick<Node, "position">): Place | undefined {
  if (!position) return undefined;
  const { file, start, includedFrom } = position;
  return { file, line: start.line, column: start.column, ...(includedFrom && { includedFrom }) };
}

/** The empty span at a place, for a node that was made there and not typed. */
export function positionAt({ file, line, column, includedFrom }: Place): Position {
  return { start: { line, column }, end: { line, column }, file, ...(includedFrom && { includedFrom }) };
}
