import { type Inline, type Node, type NodeOf, n, textOf, walk } from "@shedu/doctree";
import { asBlocks, asInlines, trimInlines, withChildren } from "../flow.js";
import { attribute, type Convert, integer } from "./dom.js";

const LIST_STYLES = new Map<string | undefined, NodeOf<"list">["style"]>([
  ["a", "lower-alpha"],
  ["A", "upper-alpha"],
  ["i", "lower-roman"],
  ["I", "upper-roman"],
]);

const ALIGNMENTS = ["left", "center", "right"] as const;

export const lineOf = (content: Node[]): Inline[] => trimInlines(asInlines(content));

/** The parts of a list, row or table. What stands between two goes into the later one, or else into the last. */
function partsOf(content: Node[], types: readonly string[]): { parts: Node[]; rest: Node[] } {
  const add = (part: Node, before: Node[], after: Node[] = []): Node => {
    if (!("children" in part) || before.length + after.length === 0) return part;
    if (part.type === "gridRow")
      return withChildren(
        part,
        part.children.map((cell, index) => (index === 0 ? add(cell, [...before, ...after]) : cell)),
      );
    const children = [...before, ...part.children, ...after];
    return withChildren(part, part.type === "definitionTerm" ? lineOf(children) : children);
  };
  const parts: Node[] = [];
  let strays: Node[] = [];
  for (const node of content) {
    if (!types.includes(node.type)) strays.push(node);
    else {
      // A list typed straight inside another belongs to the item before it.
      const blocks = asBlocks(strays);
      const previous = blocks.some(({ type }) => type !== "target") ? parts.pop() : undefined;
      parts.push(...(previous ? [add(previous, [], blocks), node] : [add(node, blocks)]));
      strays = [];
    }
  }
  const last = parts.pop();
  return last
    ? { parts: [...parts, add(last, [], asBlocks(strays))], rest: [] }
    : { parts, rest: asBlocks(strays) };
}

function gather(parent: Node, content: Node[], ...types: string[]): Node[] {
  const { parts, rest } = partsOf(content, types);
  return parts.length > 0 ? [withChildren(parent, parts)] : rest;
}

export const list: Convert = (content, element) => {
  const style = LIST_STYLES.get(attribute(element, "type"));
  const counting = element.tagName === "ol" && { ordered: true, start: integer(element, "start"), style };
  return gather(n.list({ ...counting }, []), content, "listItem");
};

export const definitionList: Convert = (content) =>
  gather(n.definitionList({}, []), content, "definitionTerm", "definitionDescription");

export const cell: Convert = (content, element) => [
  {
    type: "gridCell",
    stub: element.tagName === "th",
    align: ALIGNMENTS.find((name) => name === attribute(element, "align")),
    columnSpan: integer(element, "colspan"),
    rowSpan: integer(element, "rowspan"),
    children: asBlocks(content),
  },
];

export const row: Convert = (content, { parentNode }) => {
  const cells = content.filter((node) => node.type === "gridCell");
  const header = parentNode?.nodeName === "thead" || cells.every(({ stub }) => stub);
  return gather({ type: "gridRow", header, children: [] }, content, "gridCell");
};

export const table: Convert = (content) => {
  const captions = content.filter((node) => node.type === "caption");
  const grid = gather(
    n.grid({}, []),
    content.filter((node) => node.type !== "caption"),
    "gridRow",
  );
  return captions.length > 0
    ? [{ type: "figure", kind: "table", children: [...captions, ...asBlocks(grid)] }]
    : grid;
};

export const details: Convert = (content, element, { output }) => {
  const title = content.find((node) => node.type === "title");
  const properties = {
    open: attribute(element, "open") !== undefined,
    title: title?.children ?? output.translate("Details"),
  };
  return [n.collapse(properties, asBlocks(content.filter((node) => node !== title)))];
};

/** Lines of inline code, which unlike a code block can hold links. */
function asCodeLines(node: Inline): Inline[] {
  if ("children" in node) return [withChildren(node, asInlines(node.children).flatMap(asCodeLines))];
  if (node.type !== "text" && node.type !== "inlineCode") return [node];
  return node.value.split("\n").flatMap((line, index): Inline[] => {
    const code = n.inlineCode(line.replace(/^ +| {2,}/g, (spaces) => "\u00A0".repeat(spaces.length)));
    const shown = line ? [code] : [];
    return index === 0 ? shown : [{ type: "break" }, ...shown];
  });
}

export const preformatted: Convert = (content, { childNodes: [first] }) => {
  const inlines = asInlines(content).map((node) => (node.type === "break" ? n.text("\n") : node));
  const anchors: Node[] = [];
  let hasLinks = false;
  walk(inlines, (node) => {
    if (node.type === "target") anchors.push(node);
    hasLinks ||= ["link", "xref", "download"].includes(node.type);
  });
  if (hasLinks) return [n.paragraph(trimInlines(inlines.flatMap(asCodeLines)))];
  const classes = first && "attrs" in first ? attribute(first, "class") : undefined;
  return [
    ...anchors,
    n.code({ lang: /\blanguage-(\S+)/.exec(classes ?? "")?.[1] }, textOf(inlines).trimEnd()),
  ];
};
