// Positions would be most of a tree's JSON, and most of the time to parse it. So they are stored apart: the length
// of the JSON, the JSON, and then five numbers for each node in document order. The fifth says which file it is from.
import { type Node, type Place, type Root, walk } from "@shedu/doctree";

const NUMBER = 4;
const POSITION = 5 * NUMBER;

type Source = { file?: string; includedFrom?: Place };

function nodesOf({ children }: Root): Node[] {
  const nodes: Node[] = [];
  walk(children, (node) => void nodes.push(node));
  return nodes;
}

/** The tree is of no use afterwards. */
export function storeTree(tree: Root): Buffer {
  const nodes = nodesOf(tree);
  const sources: Source[] = [];
  const positions = new DataView(new ArrayBuffer(nodes.length * POSITION));
  const moved = nodes.filter(({ position }, index) => {
    if (!position?.start.line) return false;
    const { start, end, file, includedFrom } = position;
    const last = sources.at(-1);
    if (!last || last.file !== file || last.includedFrom !== includedFrom)
      sources.push({ file, includedFrom });
    const at = index * POSITION;
    positions.setUint32(at, start.line);
    positions.setUint32(at + NUMBER, start.column);
    positions.setUint32(at + 2 * NUMBER, end.line);
    positions.setUint32(at + 3 * NUMBER, end.column);
    positions.setUint32(at + 4 * NUMBER, sources.length - 1);
    return true;
  });
  // Only now, since a node may stand in two places.
  for (const node of moved) node.position = undefined;
  const json = JSON.stringify([tree, sources]);
  const length = Buffer.byteLength(json);
  const bytes = Buffer.allocUnsafe(NUMBER + length + positions.byteLength);
  bytes.write(json, bytes.writeUInt32BE(length));
  bytes.set(new Uint8Array(positions.buffer), NUMBER + length);
  return bytes;
}

export function loadTree(bytes: Buffer): Root {
  const end = NUMBER + bytes.readUInt32BE();
  const [tree, sources]: [Root, Source[]] = JSON.parse(bytes.toString("utf8", NUMBER, end));
  const positions = new DataView(bytes.buffer, bytes.byteOffset + end, bytes.length - end);
  nodesOf(tree).forEach((node, index) => {
    const at = index * POSITION;
    const line = positions.getUint32(at);
    if (line === 0) return;
    const source = sources[positions.getUint32(at + 4 * NUMBER)];
    node.position = {
      start: { line, column: positions.getUint32(at + NUMBER) },
      end: { line: positions.getUint32(at + 2 * NUMBER), column: positions.getUint32(at + 3 * NUMBER) },
      file: source?.file,
    };
    if (source?.includedFrom) node.position.includedFrom = source.includedFrom;
  });
  return tree;
}
