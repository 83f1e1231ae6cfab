import type { Node, Root } from "@shedu/doctree";
import type { Position } from "unist";

/** A position in the page's own file. Positions are most of a tree's JSON, and this is a fifth of their size. */
type Packed = [line: number, column: number, endLine: number, endColumn: number];

interface Stored {
  position?: Position | Packed;
  children?: Stored[];
}

function pack(nodes: Stored[], file: string | undefined): void {
  for (const node of nodes) {
    const { position, children } = node;
    if (position && !Array.isArray(position) && position.file === file && !position.includedFrom) {
      node.position = [position.start.line, position.start.column, position.end.line, position.end.column];
    }
    if (children) pack(children, file);
  }
}

function unpack(nodes: Stored[], file: string | undefined): void {
  for (const node of nodes) {
    const { position, children } = node;
    if (Array.isArray(position)) {
      node.position = {
        start: { line: position[0], column: position[1] },
        end: { line: position[2], column: position[3] },
        file,
      };
    }
    if (children) unpack(children, file);
  }
}

/** The tree is of no use afterwards. */
export function storeTree(tree: Root): string {
  pack(tree.children as Node[], tree.position?.file);
  return JSON.stringify(tree);
}

export function loadTree(json: Buffer): Root {
  const tree: Root = JSON.parse(json.toString());
  unpack(tree.children as Node[], tree.position?.file);
  return tree;
}
