import type { Node } from "@shedu/doctree";
import type { Position } from "unist";
import type { Awaitable } from "../api/hooks.js";
import { refuseDepth } from "../limits.js";

interface Found {
  siblings: Node[];
  index: number;
  node: Node;
}

function search(siblings: Node[], wants: (node: Node) => boolean, found: Found[]): Found[] {
  for (let index = 0; index < siblings.length; index++) {
    const node = siblings[index] as Node & { children?: Node[] };
    if (wants(node)) found.push({ siblings, index, node });
    else if (node.children) search(node.children, wants, found);
  }
  return found;
}

async function replaceAll(found: Found[], replace: (node: Node) => Promise<Node[]>): Promise<void> {
  let resized: Map<Node[], Map<number, Node[]>> | undefined;
  for (const { siblings, index, node } of found) {
    const replacement = await replace(node);
    if (replacement.length === 1 && replacement[0]) siblings[index] = replacement[0];
    else {
      resized ??= new Map();
      resized.set(siblings, (resized.get(siblings) ?? new Map()).set(index, replacement));
    }
  }
  for (const [siblings, replacements] of resized ?? []) {
    const old = siblings.splice(0);
    for (let index = 0; index < old.length; index++) {
      const replacement = replacements.get(index);
      if (replacement) for (const node of replacement) siblings.push(node);
      else siblings.push(old[index] as Node);
    }
  }
}

/**
 * Replaces, in place and in document order, the outermost nodes that `wants` picks, and returns `nodes`. Most
 * calls find nothing to do, and then no promise is made.
 */
export function rewrite<Item extends Node>(
  nodes: Item[],
  wants: (node: Node) => boolean,
  replace: (node: Node) => Promise<Node[]>,
): Awaitable<Item[]> {
  const found = search(nodes, wants, []);
  return found.length === 0 ? nodes : replaceAll(found, replace).then(() => nodes);
}

function checked(value: unknown): Node {
  if (typeof value === "object" && value !== null && "type" in value && typeof value.type === "string")
    return value as Node;
  if (value instanceof Promise)
    throw new TypeError('expected a node, but got a promise. Is an "await" missing?');
  throw new TypeError(`expected a node, but got ${JSON.stringify(value)?.slice(0, 60)}`);
}

/**
 * Makes what a hook returned safe to put in a tree. New nodes get the hook's position. They are copied, as are
 * the frozen nodes of facts, because the plugin may use them again. `onCopy` is told of each copy of a fact.
 */
export function adopt(
  returned: unknown,
  position: Position | undefined,
  onCopy?: (node: Node) => void,
): Node[] {
  const own = (value: unknown, inherited: Position | undefined, depth: number): Node => {
    refuseDepth(depth);
    let node = checked(value);
    const isFact = Object.isFrozen(node);
    const isCopied = isFact || !node.position;
    if (isCopied) node = { ...node, position: node.position ?? inherited };
    if (isFact) {
      node.labels = undefined;
      node.classes &&= [...node.classes];
      onCopy?.(node);
    }
    if (!("children" in node)) return node;
    // Nested directives hand the same nodes up level by level, and most need nothing done.
    const given: unknown[] = node.children;
    let children = isCopied || Object.isFrozen(given) ? [...given] : given;
    for (let index = 0; index < given.length; index++) {
      const child = own(given[index], node.position, depth + 1);
      if (child === given[index]) continue;
      if (children === given) children = [...given];
      children[index] = child;
    }
    node.children = children as never[];
    return node;
  };
  const values = returned ?? [];
  return (Array.isArray(values) ? values : [values]).map((value) => own(value, position, 0));
}

const INLINE_TYPES = new Set([
  "break",
  "delete",
  "download",
  "emphasis",
  "footnoteReference",
  "image",
  "inlineCode",
  "inlineMath",
  "link",
  "role",
  "span",
  "strong",
  "text",
  "xref",
]);

/** Puts each run of inline nodes that a directive returned into a paragraph. */
export function asBlocks(nodes: Node[]): Node[] {
  const blocks: Node[] = [];
  let run: Node[] | undefined;
  for (const node of nodes) {
    if (!INLINE_TYPES.has(node.type)) {
      run = undefined;
      blocks.push(node);
    } else if (run) {
      run.push(node);
    } else {
      run = [node];
      blocks.push({ type: "paragraph", children: run as never[], position: node.position });
    }
  }
  return blocks;
}

/** What stays on the page of a directive or role that could not be run. */
export function asTyped(
  kind: "directive" | "role",
  { source, position }: { source: string; position?: Position },
): Node {
  return kind === "role"
    ? { type: "text", value: source, position }
    : { type: "code", value: source, classes: ["problem"], position };
}
