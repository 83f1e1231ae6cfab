import type { Block, Node, NodeOf } from "@shedu/doctree";
import type { Line } from "../lines.js";
import type { Parser } from "../parser.js";
import type { Region } from "../region.js";
import { displayWidth } from "../tables/columns.js";
import { PUNCTUATION } from "./paragraphs.js";
import type { Construct } from "./read-block.js";

/** An adornment that is shorter than this and than its title is taken for text. */
const LEAST_LENGTH = 4;

function isAdornment(line: Line | undefined, { margin }: Region): line is Line {
  return (
    line?.indent === margin &&
    PUNCTUATION.test(line.text) &&
    line.text === line.text.charAt(0).repeat(line.text.length)
  );
}

export const headingDepth = (depth: number): NodeOf<"heading">["depth"] =>
  Math.min(Math.max(depth, 1), 6) as NodeOf<"heading">["depth"];

/** Takes out the targets that end a nested block, since they mark what comes after it. */
function trailingTargets(block: Node | undefined): Block[] {
  if (!block || !("children" in block) || block.type === "paragraph") return [];
  const children: Node[] = block.children;
  const start = children.findLastIndex(({ type }) => type !== "target") + 1;
  return [...trailingTargets(children[start - 1]), ...(children.splice(start) as Block[])];
}

function section(first: Line, title: Line, style: string, region: Region, parser: Parser): Block[] {
  const position = region.since(first);
  const passage = parser.passage([title]);
  if (!region.allowsSections) {
    parser.warn(
      'A section cannot start inside another block. Use ".. rubric::".',
      "unexpected-section",
      title,
    );
    return [{ type: "rubric", ...passage, position }];
  }
  const inner = parser.innerSections;
  const { styles } = inner ?? parser.record;
  const depth = (inner?.base ?? 0) + (styles.indexOf(style) + 1 || styles.push(style));
  if (inner) inner.level = depth;
  const node: Block = { type: "heading", depth: headingDepth(depth), ...passage, position };
  parser.add({
    kind: "section",
    node,
    style,
    depth,
    isInner: inner !== undefined,
    label: region.openTargets.at(-1),
  });
  return [...trailingTargets(region.blocks.findLast(({ type }) => type !== "target")), node];
}

export const underlinedTitle: Construct = (title, region, parser) => {
  const underline = region.peek(1);
  if (!isAdornment(underline, region)) return undefined;
  if (underline.text.length < displayWidth(title.text)) {
    if (underline.text.length < LEAST_LENGTH) return undefined;
    parser.warn("The underline is shorter than its title.", "bad-title", underline);
  }
  region.index += 2;
  return section(title, title, underline.text.charAt(0), region, parser);
};

/** A line of punctuation is a transition if it stands alone, and otherwise the overline of a title. */
export const overlinedTitle: Construct = (overline, region, parser) => {
  if (!isAdornment(overline, region)) return undefined;
  const isShort = overline.text.length < LEAST_LENGTH;
  const [title, underline] = [region.peek(1), region.peek(2)];
  if (!title) {
    if (isShort) return undefined;
    if (!region.allowsSections)
      parser.warn("A transition cannot be inside another block.", "unexpected-section", overline);
    region.index++;
    return { type: "thematicBreak", position: region.since(overline) };
  }
  const isClosed = isAdornment(underline, region);
  const isMatched = isClosed && underline.text === overline.text;
  const fits = displayWidth(title.text) + title.indent - region.margin <= overline.text.length;
  if (isShort && !(isMatched && fits && region.allowsSections)) return undefined;
  if (!isMatched)
    parser.warn("A title with an overline needs an underline just like it.", "bad-title", overline);
  else if (!fits) parser.warn("The overline is shorter than its title.", "bad-title", overline);
  if (!isClosed) return undefined;
  region.index += 3;
  return section(overline, title, overline.text.slice(0, 1).repeat(2), region, parser);
};
