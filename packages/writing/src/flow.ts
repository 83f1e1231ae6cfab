// HTML lets blocks and inline content mix freely. These functions sort them out.
import { type Block, type Inline, type Node, n } from "@shedu/doctree";
import { isInline } from "./handlers.js";

const HOLDS_INLINES: ReadonlySet<string> = new Set([
  "caption",
  "definitionTerm",
  "heading",
  "paragraph",
  "rubric",
  "signature",
  "title",
]);

export const holdsInlines = (node: Node): boolean => isInline(node) || HOLDS_INLINES.has(node.type);

/** The caller answers for the children being of the kind that the parent holds. */
export const withChildren = <Parent extends Node>(parent: Parent, children: readonly Node[]): Parent => ({
  ...parent,
  children,
});

/** Whether a node shows nothing. */
export function isBlank(node: Node): boolean {
  if ("children" in node) return node.children.every(isBlank);
  if (node.type === "text" || node.type === "inlineCode") return node.value.trim() === "";
  return node.type === "target" || node.type === "break";
}

export const anchorOf = ({ id }: Node): Inline[] => (id === undefined ? [] : [n.target({ id })]);

function trimEdge(nodes: readonly Inline[], edge: RegExp): Inline[] {
  let isOuter = true;
  return nodes.flatMap((node): Inline[] => {
    if (!isOuter || node.type === "target") return [node];
    if (node.type === "break") return anchorOf(node);
    const trimmed = node.type === "text" ? { ...node, value: node.value.replace(edge, "") } : node;
    if (trimmed.type === "text" && trimmed.value === "") return anchorOf(node);
    isOuter = false;
    return [trimmed];
  });
}

/** Drops the spaces and line breaks at both ends. */
export const trimInlines = (nodes: readonly Inline[]): Inline[] =>
  trimEdge(trimEdge(nodes, /^[ \t\n]+/).reverse(), /(?<![ \t\n])[ \t\n]+$/).reverse();

/** Each block by itself, and each run of inline nodes as a list. */
function runsOf(nodes: readonly Node[]): Array<Node | Inline[]> {
  const runs: Array<Node | Inline[]> = [];
  for (const node of nodes) {
    const last = runs.at(-1);
    if (!isInline(node)) runs.push(node);
    else if (Array.isArray(last)) last.push(node);
    else runs.push([node]);
  }
  return runs;
}

/** Puts each run of inline nodes in a paragraph. Anchors and raw text need none. */
export function asBlocks(nodes: readonly Node[]): Block[] {
  return runsOf(nodes).flatMap((run): Block[] => {
    if (!Array.isArray(run)) return [run as Block];
    const alone = run.filter((node) => node.type === "target" || node.type === "raw");
    const isSpace = (node: Inline): boolean =>
      !("children" in node) && node.id === undefined && isBlank(node);
    const hasText = run.filter((node) => node.type === "target" || !isSpace(node)).length > alone.length;
    return hasText ? [n.paragraph(trimInlines(run))] : alone;
  });
}

function contentOf(block: Node): Inline[] {
  if (block.type === "code") return [n.inlineCode(block.value)];
  if (block.type === "math") return [n.inlineMath(block.value)];
  return "children" in block ? asInlines(block.children) : [];
}

/** Turns blocks into lines, for a place that can hold no block. */
export function asInlines(nodes: readonly Node[]): Inline[] {
  if (nodes.every(isInline)) return [...nodes];
  const lines = runsOf(nodes).map((run) =>
    trimInlines(Array.isArray(run) ? run : [...anchorOf(run), ...contentOf(run)]),
  );
  return trimInlines(lines.flatMap((line) => (line.every(isBlank) ? line : [...line, { type: "break" }])));
}

/** Puts inline markup around some nodes, or within each of them that is a block. */
export function surround(nodes: readonly Node[], markup: (content: Inline[]) => Inline): Node[] {
  return runsOf(nodes).flatMap((run): Node[] => {
    if (Array.isArray(run)) return run.every(isBlank) ? run : [markup(run)];
    return ["children" in run ? withChildren(run, surround(run.children, markup)) : run];
  });
}
