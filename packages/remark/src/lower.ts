// What mdast has no node for becomes one of its own, with hints that tell remark-rehype which element to make.
import { type Node, type NodeOf, n } from "@shedu/doctree";
import type { Properties } from "hast";

type Lower = (nodes: readonly Node[]) => Node[];
type Handlers = { [Type in Node["type"]]?: (node: NodeOf<Type>, children: Node[]) => Node | Node[] };

interface Hints {
  hName?: string;
  hProperties?: Properties;
}

const SPAN_TAGS = { subscript: "sub", superscript: "sup", keyboard: "kbd", abbreviation: "abbr" };

/** `type` says what it holds: blocks, a line, or words within one. */
const element =
  (type: "blockquote" | "paragraph" | "emphasis") =>
  (hName: string, children: Node[], hProperties: Properties = {}): Node =>
    ({ type, data: { hName, hProperties }, children }) as Node;

const [block, line, inline] = [element("blockquote"), element("paragraph"), element("emphasis")];

const title = (tag: string, children: Node[], className?: string): Node =>
  line(tag, children, { className: className ? [className] : undefined });

const details = (open: boolean | undefined, [first, ...rest]: Node[], className?: string[]): Node =>
  block("details", first && "children" in first ? [title("summary", first.children), ...rest] : rest, {
    open,
    className,
  });

/** As remark-math has it, for rehype-katex and its like. */
function formula(type: "math" | "inlineMath", value: string): Node {
  const className = ["language-math", type === "math" ? "math-display" : "math-inline"];
  const code = {
    type: "element",
    tagName: "code",
    properties: { className },
    children: [{ type: "text", value }],
  };
  const data =
    type === "math"
      ? { hName: "pre", hChildren: [code] }
      : { hName: "code", hProperties: { className }, hChildren: code.children };
  return { type, value, data } as Node;
}

function code({ lang, title, firstLine, emphasizedLines, value }: NodeOf<"code">): Node {
  const words = [
    title && `title=${JSON.stringify(title)}`,
    firstLine && "showLineNumbers",
    emphasizedLines && `{${emphasizedLines}}`,
  ];
  return n.code({ lang, meta: words.filter(Boolean).join(" ") || null }, value);
}

function grid(node: NodeOf<"grid">, rows: Node[]): Node {
  const count = node.children.filter((row) => row.header).length;
  for (const row of rows.slice(0, count))
    for (const cell of "children" in row ? row.children : []) Object.assign(cell.data ?? {}, { hName: "th" });
  return block("table", [
    ...(count > 0 ? [block("thead", rows.slice(0, count))] : []),
    block("tbody", rows.slice(count)),
  ]);
}

/** A cell or description of one paragraph is written as bare text. */
function tightly(tag: string, children: Node[], properties?: Properties): Node {
  const [first] = children;
  const isBare = children.length === 1 && first?.type === "paragraph" && !first.data;
  return isBare ? line(tag, first.children, properties) : block(tag, children, properties);
}

const handlers: Handlers = {
  admonition: ({ kind }, children) =>
    block("div", children, { className: ["admonition", kind], role: "note" }),
  caption: (_, children) => title("figcaption", children),
  code,
  collapse: ({ open }, children) => details(open, children),
  container: ({ style }, children) => block("div", children, { style }),
  definitionDescription: (_, children) => tightly("dd", children),
  definitionList: ({ kind }, children) => block("dl", children, { className: kind && [kind] }),
  definitionTerm: (_, children) => title("dt", children),
  figure: ({ align }, children) => block("figure", children, { className: align && [`align-${align}`] }),
  grid,
  gridCell: ({ stub, align, columnSpan: colSpan, rowSpan }, children) =>
    tightly(stub ? "th" : "td", children, { align, colSpan, rowSpan }),
  gridRow: (_, children) => block("tr", children),
  image: ({ url, alt, title, width, height }) =>
    withProperties(n.image({ url, alt, title }), {
      style: (width ?? height) && `width:${width ?? "auto"};height:${height ?? "auto"}`,
    }),
  inlineMath: ({ value }) => formula("inlineMath", value),
  math: ({ value }) => formula("math", value),
  objectDescription: ({ kind }, children) => block("div", children, { className: ["object", kind] }),
  raw: ({ format, value }) => (format === "html" ? { type: "html", value } : []),
  rubric: (_, children) => title("p", children, "rubric"),
  signature: (_, children) => title("p", children, "signature"),
  span: ({ kind, title }, children) => inline(kind ? SPAN_TAGS[kind] : "span", children, { title }),
  tab: (_, children) => details(true, children, ["tab"]),
  tabs: (_, children) => block("div", children, { className: ["tabs"] }),
  target: ({ id }) => (id === undefined ? [] : inline("span", [])),
  title: (_, children) => title("p", children, "title"),
  xref: ({ anchor = "", title }, children) => ({ type: "link", url: `#${anchor}`, title, children }) as Node,
};

/** Adds attributes to the element that will be made of a node. */
export function withProperties(node: Node, { className, ...given }: Properties): Node {
  const added = Object.entries(given).filter(([, value]) => value !== undefined);
  const classes = [className ?? []].flat();
  if (added.length === 0 && classes.length === 0) return node;
  // These make no element, or one whose class is its language.
  if (node.type === "code" || node.type === "math")
    return withProperties(block("div", [node]), { className, ...given });
  if (node.type === "text") return withProperties(inline("span", [node]), { className, ...given });
  const own: Hints = node.data ?? {};
  const all = [own.hProperties?.className ?? [], classes].flat().map(String);
  const hProperties = {
    ...own.hProperties,
    ...Object.fromEntries(added),
    ...(all.length > 0 && { className: all }),
  };
  return { ...node, data: { ...own, hProperties } } as Node;
}

/** One of Shedu's standard nodes as mdast. `lowerAll` does its children. */
export function lower(node: Node, lowerAll: Lower): Node[] {
  const { id, classes, labels, position, ...plain } = node;
  const children = "children" in node ? lowerAll(node.children) : [];
  // Each handler is looked up by the type of the node that it is then given.
  const handler = handlers[node.type] as ((node: Node, children: Node[]) => Node | Node[]) | undefined;
  const made = handler?.(node, children) ?? ({ ...plain, ...("children" in node && { children }) } as Node);
  return [made].flat().map((one) => withProperties(one, { id, className: classes }));
}
