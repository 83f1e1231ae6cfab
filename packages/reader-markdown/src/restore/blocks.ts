import type { Block, Node, NodeOf, Root } from "@shedu/doctree";
import { deeper, type Reading, warn } from "../reading.js";
import type { Findings, Mark } from "../scan/findings.js";
import type { Atoms } from "../scan/inlines.js";
import { type Source, type Span, spanOf } from "../source.js";
import { directiveNode } from "./directive.js";
import { parseFragment, restoreInlines } from "./inlines.js";
import { addToDefinitionList, refit, splitList } from "./lists.js";

type Parent = NodeOf<"root" | "blockquote" | "listItem" | "footnoteDefinition">;

/** Puts into the parser's tree what the draft hid from it. */
export function restoreBlocks(tree: Root, found: Findings, atoms: Atoms, reading: Reading): void {
  const { source } = reading;
  const restore = (parent: Parent): void => {
    const blocks: Node[] = [];
    const open: Array<{ children: Node[]; end: number }> = [];
    for (const child of parent.children) {
      const { start, end } = spanOf(child);
      while (start >= (open.at(-1)?.end ?? Number.POSITIVE_INFINITY)) open.pop();
      const siblings = open.at(-1)?.children ?? blocks;
      const mark = child.type === "heading" ? takeMark(child, found) : undefined;
      if (mark?.kind === "own") {
        const span = extent(mark, source);
        for (const node of mark.block.read(mark.lines, deeper(reading, span.start)))
          siblings.push({ position: source.position(span), ...node });
      } else if (mark) {
        const node = nodeOf(mark, reading);
        if (node?.type === "definitionTerm") addToDefinitionList(siblings, node);
        else if (node) siblings.push(node);
        if (mark.kind === "directive" && node && "children" in node)
          open.push({ children: node.children, end: spanOf(node).end });
      } else if (child.type === "list") {
        for (const item of child.children) restore(item);
        splitList(child, siblings, found.descriptions, source);
      } else {
        if (child.type === "blockquote" || child.type === "footnoteDefinition") restore(child);
        else if (atoms.all.length > 0) restoreInlines(child, atoms, reading);
        if (child.type === "code" || child.type === "html") trimEnd(child, source);
        if (child.type === "heading") Object.assign(child, found.headingLabels.get(source.lineEnd(end)));
        siblings.push(child);
      }
    }
    parent.children = blocks as Block[];
    if (parent.type !== "root") refit(parent, source);
  };
  restore(tree);

  // Syntax from a remark plugin can swallow a line that the scan took for a block of its own.
  for (const mark of found.marks.values()) {
    const span = extent(mark, source);
    warn(
      reading,
      span.start,
      "misplaced-markup",
      "This markup cannot stand here, and is shown at the end instead",
    );
    tree.children.push({ type: "code", value: source.join(mark.lines), position: source.position(span) });
  }
}

/** The parsers differ on how many blank lines are part of a block that its container cut short. */
function trimEnd(node: NodeOf<"code" | "html">, source: Source): void {
  const { start, end } = spanOf(node);
  let last = end;
  for (let at = end - 1; at > start && " \t>\n".includes(source.text.charAt(at)); at--)
    if (source.text[at] === "\n") last = at;
  if (last < end) node.position = source.position({ start, end: last });
  if (node.type === "html") node.value = node.value.trimEnd();
}

function takeMark(heading: NodeOf<"heading">, { marks }: Findings): Mark | undefined {
  if (heading.children.length > 0) return undefined;
  const { start } = spanOf(heading);
  const mark = marks.get(start);
  marks.delete(start);
  return mark;
}

function nodeOf(mark: Exclude<Mark, { kind: "own" }>, reading: Reading): Node | undefined {
  const { source } = reading;
  const span = extent(mark, source);
  switch (mark.kind) {
    case "directive":
      if (!mark.box) return directiveNode(mark, span, reading);
      return {
        ...mark.box(parseFragment(mark.argument ? [mark.argument] : [], reading), reading),
        position: source.position(span),
      };
    case "html":
      return { type: "html", value: source.join(mark.lines), position: source.position(span) };
    case "term":
      return {
        type: "definitionTerm",
        children: parseFragment(mark.lines, reading),
        position: source.position(span),
      };
    case "closing-fence":
      return undefined;
  }
}

function extent({ lines }: Mark, source: Source): Span {
  const last = lines.findLast((line) => source.slice(line).trim() !== "");
  return { start: lines[0]?.start ?? 0, end: last?.end ?? 0 };
}
