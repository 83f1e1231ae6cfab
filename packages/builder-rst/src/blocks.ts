import { type Node, type NodeOf, walk } from "@shedu/doctree";
import {
  type BlockHandlers,
  handle,
  holdsInlines,
  indent,
  isBlank,
  numberedTitle,
  stack,
} from "@shedu/writing";
import { container, figure, titledBox } from "./boxes.js";
import { code, math } from "./code.js";
import { imageDirective, loneImage } from "./images.js";
import { lineOf, paragraphOf } from "./inlines.js";
import { definitionList, list, listItem, objectDescription } from "./lists.js";
import { NOTHING, narrower, type State } from "./state.js";
import { table } from "./tables.js";
import { columnsOf } from "./width.js";

type Parent = { children: Node[] };

const UNDERLINES = "=-~^\"'";
/** A shorter underline may be read as text. */
const SHORTEST_UNDERLINE = 4;

const content = ({ children }: Parent, state: State): string[] => body(children, state);

function rubric({ children }: Parent, state: State): string[] {
  const text = lineOf(children, state);
  return text ? [`.. rubric:: ${text}`] : [];
}

/** A section can start only at the top level, and no level may be skipped. */
function heading(node: NodeOf<"heading">, state: State): string[] {
  const underline = UNDERLINES[state.levels.get(node) ?? UNDERLINES.length];
  if (!underline) return rubric({ children: numberedTitle(node) }, state);
  const title = lineOf(numberedTitle(node), state, "title");
  return title ? [title, underline.repeat(Math.max(SHORTEST_UNDERLINE, columnsOf(title)))] : [];
}

function paragraph(node: NodeOf<"paragraph">, state: State): string[] {
  const picture = loneImage(node, state);
  return picture
    ? imageDirective("image", picture.image, { target: picture.target }, [], state)
    : paragraphOf(node.children, state);
}

function footnoteDefinition({ id, children }: NodeOf<"footnoteDefinition">, state: State): string[] {
  const head = `.. [${state.anchors.references.get(id ?? "") ?? "#"}]`;
  const lines = body(children, narrower(state));
  const isOneLine = lines.length === 1 && children[0]?.type === "paragraph";
  return isOneLine ? [`${head} ${lines[0]}`] : [head, ...indent(lines, state.step)];
}

/** A transition can stand only at the top level, between two blocks of one section. */
function thematicBreak(node: NodeOf<"thematicBreak">, { tree: { children } }: State): string[] {
  const index = children.indexOf(node);
  const shows = (other: Node): boolean => other.type === "thematicBreak" || !isBlank(other);
  const before = children.slice(0, Math.max(0, index)).findLast(shows);
  const isBetween =
    before &&
    before.type !== "heading" &&
    before.type !== "thematicBreak" &&
    children.slice(index).some((other) => other.type !== "thematicBreak" && shows(other));
  return isBetween ? ["-".repeat(SHORTEST_UNDERLINE)] : [];
}

const handlers: BlockHandlers<State, string[]> = {
  admonition: ({ kind, children }, state) => titledBox(kind, children, state),
  blockquote: (node, state) => indent(content(node, narrower(state)), state.step),
  caption: ({ children }, state) => paragraphOf(children, state),
  code,
  collapse: ({ children }, state) => titledBox("collapse", children, state),
  container: ({ classes = [], children }, state) => container(classes, children, state),
  definitionDescription: content,
  definitionList,
  definitionTerm: rubric,
  figure,
  footnoteDefinition,
  grid: (node, state) => table(node, state),
  gridCell: content,
  gridRow: content,
  heading,
  list,
  listItem,
  math,
  objectDescription,
  paragraph,
  raw: ({ value }) => value.split("\n"),
  root: content,
  rubric,
  signature: rubric,
  tab: ({ children }, state) => container(["tab"], children, state),
  tabs: ({ children }, state) => container(["tabs"], children, state),
  target: () => [],
  thematicBreak,
  title: rubric,
};

/** The labels of some nodes. A line cannot hold an empty target, so the labels within one come too. */
export function labelsOf(nodes: readonly Node[], { anchors }: State, reach?: "self"): string[] {
  const labels: string[] = [];
  for (const node of nodes) {
    walk(node, (inner) => {
      const label = anchors.labels.get(inner);
      if (label) labels.push(`.. _${label}:`);
      return reach !== "self" && holdsInlines(node);
    });
  }
  return labels;
}

export function linesOf(node: Node, state: State): string[] {
  const [labels, lines] = [labelsOf([node], state), handle(handlers, node, state)];
  return stack([labels, labels.length > 0 && lines[0]?.startsWith(" ") ? [NOTHING] : [], lines]);
}

const LISTS: ReadonlyMap<string, string> = new Map([
  ["definitionList", "definitions"],
  ["objectDescription", "definitions"],
]);

const kindOf = (node: Node): string | undefined =>
  node.type === "list" ? `list ${Boolean(node.ordered)}` : LISTS.get(node.type);

/** Blocks in turn. A comment goes before one that would otherwise be read as part of what it follows. */
export function body(nodes: readonly Node[], state: State): string[] {
  const blocks: string[][] = [];
  let previous: Node | undefined;
  for (const node of nodes) {
    const lines = linesOf(node, state);
    if (lines.length === 0) continue;
    const followsProse =
      previous?.type === "paragraph" && !/^(\.\.|\|) /m.test(blocks.at(-1)?.join("\n") ?? "");
    const joins = lines[0]?.startsWith(" ")
      ? !followsProse
      : previous && kindOf(node) && kindOf(node) === kindOf(previous);
    if (joins) blocks.push([NOTHING]);
    blocks.push(lines);
    previous = node;
  }
  return stack(blocks);
}
