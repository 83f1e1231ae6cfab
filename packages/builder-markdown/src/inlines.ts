import { type Inline, type Node, type NodeOf, n, walk } from "@shedu/doctree";
import { copyDownload, copyImage, handle, type InlineHandlers, isBlank, withSuffix } from "@shedu/writing";
import { anchorOf, html, type State, startTag } from "./state.js";

const SPAN_TAGS = { subscript: "sub", superscript: "sup", keyboard: "kbd", abbreviation: "abbr" };

const tagged = (name: string, content: Inline[], title?: string): Inline[] => [
  html(startTag(name, { title })),
  ...content,
  html(`</${name}>`),
];

const isWordy = (node: Inline | undefined, edge: RegExp): boolean =>
  node?.type === "text" && edge.test(node.value);

function marked(node: NodeOf<"delete" | "emphasis" | "strong">, state: State): Inline[] {
  const children = inlines(node.children, state);
  return isBlank(node) ? children : [{ type: node.type, children }];
}

const TAGS = { delete: "del", emphasis: "em", strong: "strong" };

/** Markdown cannot say all that nests or touches. Its signs serve where they are sure to be read as meant. */
function withSafeMarks(nodes: Inline[]): Inline[] {
  const isMark = (node: Inline | undefined): node is NodeOf<keyof typeof TAGS> =>
    node !== undefined && node.type in TAGS;
  return nodes.flatMap((node, index) => {
    const [before, after] = [nodes[index - 1], nodes[index + 1]];
    const runsOn =
      before?.type === "inlineMath"
        ? isWordy(node, /^\d/) || node.type === before.type
        : before?.type === "inlineCode" && node.type === before.type;
    if (runsOn) return [html("<!---->"), node];
    // At the start of a line, `[^1]:` would define the footnote.
    const startsLine = !before || before.type === "break" || isWordy(before, /\n$/);
    if (node.type === "footnoteReference" && startsLine && isWordy(after, /^:/))
      return [node, html("<!---->")];
    // A backslash breaks a line only between two lines, and a tag at the edge of a line may start a block.
    const isBetweenLines =
      [before, after].every((side) => side && side.type !== "html") && !isWordy(after, /^\s/);
    if (node.type === "break" && !isBetweenLines) return [html("<br>")];
    if (!isMark(node)) return [node];
    const [first, last] = [node.children[0], node.children.at(-1)];
    const isUnsure =
      isMark(before) ||
      [first, last].some((edge) => isMark(edge) || edge?.type === "break") ||
      isWordy(first, /^\s/) ||
      isWordy(last, /\s$/) ||
      (isWordy(before, /[^\s\p{P}]$/u) && !isWordy(first, /^[\p{L}\p{N}]/u)) ||
      (isWordy(after, /^[^\s\p{P}]/u) && !isWordy(last, /[\p{L}\p{N}]$/u)) ||
      node.children.some(({ type }) => type === node.type);
    return isUnsure ? tagged(TAGS[node.type], node.children) : [node];
  });
}

/** An anchor within a link would end it, so any goes before. */
function link(url: string, node: NodeOf<"download" | "link" | "xref">, state: State): Inline[] {
  const anchors: Inline[] = [];
  walk(node.children, (inner) => anchors.push(...anchorOf(inner, state)));
  const content = inlines(node.children, { ...state, anchors: new Map() });
  const title = "title" in node ? node.title?.replaceAll("\n", " ") : undefined;
  return [...anchors, ...(isBlank(node) ? content : [n.link({ url, title }, content)])];
}

/** GitHub keeps `width` and `height`, in pixels or as a percentage, and no style. */
const dimension = (length: string | undefined): string | undefined =>
  /^[\d.]+(?=px$|$)|^[\d.]+%$/.exec(length ?? "")?.[0];

function image(node: NodeOf<"image">, { output, links }: State): Inline[] {
  const path = copyImage(node, output);
  const url = path === undefined ? links.url(node.url) : withSuffix(links.file(path), node);
  const [alt, title] = [node.alt, node.title].map((text) => text?.replaceAll("\n", " "));
  const [width, height] = [node.width, node.height].map(dimension);
  return [
    width || height
      ? html(startTag("img", { src: url, alt: alt ?? "", title, width, height }))
      : n.image({ url, alt, title }),
  ];
}

function inlineMath({ value }: NodeOf<"inlineMath">, { oneLine }: State): Inline[] {
  const formula = value.trim().replaceAll("\n", " ");
  // A bar would end a table's cell.
  const named =
    oneLine === "row" ? formula.replaceAll("\\|", "\\Vert{}").replaceAll("|", "\\vert{}") : formula;
  return named ? [n.inlineMath(named)] : [];
}

const handlers: InlineHandlers<State, Inline[]> = {
  break: (_, { oneLine }) => [
    oneLine === "heading" ? n.text(" ") : oneLine ? html("<br>") : { type: "break" },
  ],
  delete: marked,
  download: (node, state) =>
    link(withSuffix(state.links.file(copyDownload(node, state.output)), node), node, state),
  emphasis: marked,
  footnoteReference({ anchor, marker, identifier }, { footnotes }) {
    const label = footnotes.get(anchor);
    return [label ? { type: "footnoteReference", identifier: label } : n.text(`[${marker ?? identifier}]`)];
  },
  image,
  inlineCode: ({ value }) => (value ? [n.inlineCode(value.replaceAll("\n", " "))] : []),
  inlineMath,
  link: (node, state) => link(state.links.url(node.url), node, state),
  raw: ({ value }) => [html(value)],
  span: ({ kind, title, children }, state) =>
    kind ? tagged(SPAN_TAGS[kind], inlines(children, state), title) : unmerged(children, state),
  strong: marked,
  target: () => [],
  text: ({ value }, { oneLine }) =>
    value ? [n.text(value.replace(/[ \t]*\n[ \t\n]*/g, oneLine ? " " : "\n"))] : [],
  xref: (node, state) => link(state.links.page(node.page, node.anchor), node, state),
};

const unmerged = (nodes: readonly Node[], state: State): Inline[] =>
  nodes.flatMap((node) => [...anchorOf(node, state), ...handle(handlers, node, state)]);

/** Inline content as mdast. Texts that touch are joined, so that they are escaped as one. */
export function inlines(nodes: readonly Node[], state: State): Inline[] {
  const merged: Inline[] = [];
  for (const node of unmerged(nodes, state)) {
    const last = merged.at(-1);
    if (node.type === "text" && last?.type === "text") last.value += node.value;
    else merged.push(node);
  }
  // A tag alone on its line would start a block of HTML.
  const [first, second] = merged;
  if (first?.type === "html" && second?.type === "text") second.value = second.value.replace(/^ *\n/, " ");
  return withSafeMarks(merged);
}
