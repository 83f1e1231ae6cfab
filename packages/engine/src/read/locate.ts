import type { Node, Place } from "@shedu/doctree";
import type { Point, Position } from "unist";
import { refuseDepth } from "../limits.js";

/** Where a parsed text stands. Generated text is `pinned`: all of it is at the directive that made it. */
export interface Origin {
  place: Place | undefined;
  pinned: boolean;
}

function shift({ line, column }: Point, start: Place, pinned: boolean): Point {
  return pinned
    ? { line: start.line, column: start.column }
    : { line: line + start.line - 1, column: column + start.column - 1 };
}

/** Turns a place in a parsed text into a place in a file. */
export function locatePlace(place: Place, { place: start, pinned }: Origin): Place {
  if (!start) return place;
  return {
    file: start.file,
    ...shift(place, start, pinned),
    ...(start.includedFrom && { includedFrom: start.includedFrom }),
  };
}

/** Gives every node that a reader made its true file, line and column. */
export function locateNodes(nodes: Node[], origin: Origin, inherited?: Position, depth = 0): void {
  const { place: start, pinned } = origin;
  refuseDepth(depth);
  for (const node of nodes) {
    // Another reader made it, and it has its place already.
    if (node.position?.file !== undefined && node.position !== inherited) continue;
    if (start && node.position) {
      const position: Position = {
        start: shift(node.position.start, start, pinned),
        end: shift(node.position.end, start, pinned),
        file: start.file,
      };
      if (start.includedFrom) position.includedFrom = start.includedFrom;
      node.position = position;
    } else {
      node.position = inherited;
    }
    if (node.type === "directive" || node.type === "role") {
      const texts =
        node.type === "role" ? node.options : [node.argument ?? [], node.body ?? [], node.options].flat();
      for (const text of texts) text.place = locatePlace(text.place, origin);
      if (node.type === "directive")
        locateNodes(node.argumentContent ?? [], origin, node.position, depth + 1);
    }
    if ("children" in node) locateNodes(node.children, origin, node.position, depth + 1);
  }
}
