import { type Node, type NodeOf, n } from "@shedu/doctree";
import { plainLines } from "@shedu/highlight";
import { type BlockHandlers, handle, isHead, numberedTitle, trimInlines } from "@shedu/writing";
import { type FileChild, type IParagraphOptions, TextRun } from "docx";
import { footnoteDefinition } from "./footnotes.js";
import { inlines } from "./inlines.js";
import { list, listItem } from "./lists.js";
import { rawXml } from "./raw.js";
import { bookmarksOf, paragraph, type State } from "./state.js";
import { COLORS, STEP, TOKEN_STYLES } from "./styles.js";
import { box, grid } from "./tables.js";
import { textRuns } from "./text-runs.js";

type Parent = { children: Node[] };
type Line = Pick<NodeOf<"paragraph">, "children">;

/** A longer listing may be split between pages. */
const LONGEST_WHOLE_CODE = 20;

const content = ({ children }: Parent, state: State): FileChild[] => body(children, state);

const line = ({ children }: Line, state: State, options: IParagraphOptions = {}): FileChild[] => [
  paragraph(inlines(trimInlines(children), state), state, options),
];

const styled =
  (style: string) =>
  (node: Line, state: State): FileChild[] =>
    line(node, state, { style });

const indented = (style: string, node: Parent, state: State): FileChild[] =>
  content(node, {
    ...state,
    style: state.style?.startsWith("Table") ? state.style : style,
    indent: state.indent + STEP,
  });

/** A title or signatures, with the rest indented below. */
const headed = ({ children }: Parent, state: State): FileChild[] =>
  children.flatMap((child) =>
    isHead(child)
      ? blocksOf({ ...child, type: "definitionTerm" }, state)
      : indented("BodyTextIndent", { children: [child] }, state),
  );

/** pandoc reads the "Definition" style as one only straight after a term at the margin, and misplaces it elsewhere. */
const definitionList = ({ children }: NodeOf<"definitionList">, state: State): FileChild[] =>
  children.flatMap((child, index) => {
    const followsTerm = state.indent === 0 && children[index - 1]?.type === "definitionTerm";
    const isProse =
      child.type === "definitionDescription" && child.children.every(({ type }) => type === "paragraph");
    if (!followsTerm || !isProse) return blocksOf(child, state);
    state.pending.content.push(...bookmarksOf(child, state));
    return indented("Definition", child, state);
  });

function heading(node: NodeOf<"heading">, state: State): FileChild[] {
  const level = state.chapter.levels.get(node);
  if (level === 1) state.pending.startsPage = true;
  return line({ children: numberedTitle(node) }, state, { style: level ? `Heading${level}` : "Rubric" });
}

function code(node: NodeOf<"code">, state: State): FileChild[] {
  const { value, title, firstLine, emphasizedLines = [] } = node;
  const lines = state.chapter.listings.get(node) ?? plainLines(value);
  const digits = String((firstLine ?? 0) + lines.length - 1).length;
  const caption = title
    ? line({ children: [n.text(title)] }, state, { style: "Caption", keepNext: true })
    : [];
  const runs = lines.flatMap((tokens, index) => [
    ...(index > 0 ? [new TextRun({ break: 1 })] : []),
    ...(firstLine === undefined
      ? []
      : textRuns(`${String(firstLine + index).padStart(digits)}  `, { style: "LineNumber" })),
    ...tokens.flatMap(([text, kind = ""]) =>
      textRuns(text, {
        style: TOKEN_STYLES[kind]?.id,
        shading: emphasizedLines.includes(index + 1) ? { type: "clear", fill: COLORS.stress } : undefined,
      }),
    ),
  ]);
  const options = {
    style: "SourceCode",
    alignment: undefined,
    bidirectional: undefined,
    keepLines: lines.length <= LONGEST_WHOLE_CODE,
  };
  return [...caption, paragraph(runs, state, options)];
}

function math(node: NodeOf<"math">, state: State): FileChild[] {
  const omml = state.chapter.equations.get(node);
  if (omml) return [paragraph([state.book.verbatim(omml)], state, { alignment: "center" })];
  return code(n.code({}, node.number ? `${node.value}    (${node.number})` : node.value), state);
}

/** A caption stays on the page of what it describes, which is before or after it. */
function figure({ kind, align, children }: NodeOf<"figure">, state: State): FileChild[] {
  const inner = { ...state, align: align ?? (kind === "figure" ? "center" : undefined) };
  return children.flatMap((child, index) =>
    blocksOf(child, { ...inner, keepNext: index === 0 && children.length > 1 }),
  );
}

const handlers: BlockHandlers<State, FileChild[]> = {
  admonition: ({ kind, children }, state) => box(kind, children, state),
  blockquote: (node, state) => indented("Quote", node, state),
  caption: styled("Caption"),
  code,
  collapse: headed,
  container: content,
  definitionDescription: (node, state) => indented("BodyTextIndent", node, state),
  definitionList,
  definitionTerm: styled("DefinitionTerm"),
  figure,
  footnoteDefinition,
  grid,
  gridCell: content,
  gridRow: content,
  heading,
  list,
  listItem,
  math,
  objectDescription: headed,
  paragraph(node, state) {
    const [only] = node.children.length === 1 ? node.children : [];
    return line(node, only?.type === "image" && only.align ? { ...state, align: only.align } : state);
  },
  raw: (node, state) => rawXml(node, state) as FileChild[],
  root: ({ children }, state) => body(children, state, (block) => state.book.settled(block)),
  rubric: styled("Rubric"),
  signature: styled("DefinitionTerm"),
  tab: headed,
  tabs: content,
  target: () => [],
  thematicBreak: (_, state) => [
    paragraph([], state, { border: { bottom: { style: "single", size: 6, color: COLORS.rule } } }),
  ],
  title: styled("BoxTitle"),
};

export function blocksOf(node: Node, state: State): FileChild[] {
  if (node.type !== "footnoteDefinition") state.pending.content.push(...bookmarksOf(node, state));
  return handle(handlers, node, state);
}

/** Word would draw one frame around two listings that touch. */
export const body = (
  nodes: readonly Node[],
  state: State,
  finish = (block: FileChild): FileChild => block,
): FileChild[] =>
  nodes.flatMap((node, index) => {
    const touches = node.type === "code" && nodes[index - 1]?.type === "code";
    return [...(touches ? [paragraph([], state, { style: "Gap" })] : []), ...blocksOf(node, state)].map(
      finish,
    );
  });

/** A paragraph for any bookmarks that nothing followed. */
export const flush = (state: State): FileChild[] =>
  state.pending.content.length > 0 ? [paragraph([], state, { style: "Gap" })] : [];
