// Positions would be most of a tree's JSON, and most of the time to parse it. So those in the page's own file are
// stored apart: the length of the JSON, the JSON, and then four numbers for each node in document order.
import { type Node, type Root, walk } from "@shedu/doctree";

const NUMBER = 4;
const POSITION = 4 * NUMBER;

function nodesOf({ children }: Root): Node[] {
  const nodes: Node[] = [];
  walk(children, (node) => void nodes.push(node));
  return nodes;
}

/** The tree is of no use afterwards. */
export function storeTree(tree: Root): Buffer {
  const file = tree.position?.file;
  const nodes = nodesOf(tree);
  const positions = new DataView(new ArrayBuffer(nodes.length * POSITION));
  const moved = nodes.filter(({ position }, index) => {
    if (!position?.start.line || position.file !== file || position.includedFrom) return false;
    const at = index * POSITION;
    positions.setUint32(at, position.start.line);
    positions.setUint32(at + NUMBER, position.start.column);
    positions.setUint32(at + 2 * NUMBER, position.end.line);
    positions.setUint32(at + 3 * NUMBER, position.end.column);
    return true;
  });
  // Only now, since a node may stand in two places.
  for (const node of moved) node.position = undefined;
  const json = JSON.stringify(tree);
  const length = Buffer.byteLength(json);
  const bytes = Buffer.allocUnsafe(NUMBER + length + positions.byteLength);
  bytes.write(json, bytes.writeUInt32BE(length));
  bytes.set(new Uint8Array(positions.buffer), NUMBER + length);
  return bytes;
}

export function loadTree(bytes: Buffer): Root {
  const end = NUMBER + bytes.readUInt32BE();
  const tree: Root = JSON.parse(bytes.toString("utf8", NUMBER, end));
  const file = tree.position?.file;
  const positions = new DataView(bytes.buffer, bytes.byteOffset + end, bytes.length - end);
  nodesOf(tree).forEach((node, index) => {
    const at = index * POSITION;
    const line = positions.getUint32(at);
    if (line === 0) return;
    node.position = {
      start: { line, column: positions.getUint32(at + NUMBER) },
      end: { line: positions.getUint32(at + 2 * NUMBER), column: positions.getUint32(at + 3 * NUMBER) },
      file,
    };
  });
  return tree;
}
