import { type Block, type Node, type NodeOf, n, textOf } from "@shedu/doctree";
import { headingOf, isNumbered, labelLines } from "./anchors.js";
import { asRst } from "./as-rst.js";
import { directiveNode, type Options } from "./calls.js";
import { fenceOf, listingOf } from "./code.js";
import { commentOf, commentsAfterWords } from "./comments.js";
import { directiveOf } from "./directives.js";
import { inlines, isInline, oneLine } from "./inlines.js";
import { html, note, type State } from "./state.js";
import { gridOf } from "./tables.js";

type Handlers = { [Type in Node["type"]]?: (node: NodeOf<Type>, state: State) => Block | Block[] };

/** Classes that a reader gives for a look that Markdown's own syntax will do for. */
const IMPLIED = /^(?:line-block|attribution|citation|problem|language-.*)$/;
/** These write their own classes. */
const WITH_CLASSES = /^(?:heading|admonition|collapse|container|figure|rubric|keptDirective)$/;

/** A directive whose argument is the node's title or caption. */
function titled(
  name: string,
  node: NodeOf<"admonition" | "collapse" | "tab" | "figure">,
  options: Options,
  state: State,
): Block {
  const children: Node[] = node.children;
  const title = children.find((child) => child.type === "title" || child.type === "caption");
  const usual = state.page.translate(name.replace(/^./, (first) => first.toUpperCase()));
  const isImplied = state.page.directive(name)?.argument === "title" && textOf(title ?? []) === usual;
  return directiveNode(name, {
    argument: isImplied ? [] : title && oneLine(title.children, state),
    options: { class: node.classes?.join(" "), ...options },
    body: blocks(
      children.filter((child) => child !== title),
      state,
    ),
  });
}

function list(node: NodeOf<"list">, state: State): Block {
  if (node.style) return asRst(node, "A list that counts in letters", state);
  const { ordered, start, spread } = node;
  const children = node.children.map(({ checked, ...item }): NodeOf<"listItem"> => {
    const content = blocks(item.children, state);
    const needsGaps = content.slice(1).some(({ type }) => type !== "list" && type !== "leafDirective");
    const hasGaps = spread || item.spread || needsGaps || (content.length > 1 && content[0]?.type === "html");
    return { type: "listItem", checked, spread: hasGaps, children: content };
  });
  return { type: "list", ordered, start, spread, children };
}

function definitionList(node: NodeOf<"definitionList">, state: State): Block[] {
  const children = node.children.map((item): typeof item =>
    item.type === "definitionTerm"
      ? { type: item.type, children: oneLine([{ ...item, type: "span" }], state) }
      : { type: item.type, children: blocks(item.children, state) },
  );
  const written: Block = { type: "definitionList", children };
  return [node.kind === "fields" ? directiveNode("field-list", { body: [written] }) : written];
}

function figure(node: NodeOf<"figure">, state: State): Block {
  if (node.kind === "table") return titled("table", node, {}, state);
  const [content, ...rest] = node.children.filter((child) => child.type !== "caption");
  const caption = node.children.flatMap((child) =>
    child.type === "caption" ? n.paragraph(child.children) : [],
  );
  if (node.kind === "code" && content?.type === "code" && rest.length === 0)
    return listingOf(content, caption[0]?.children ?? [], state);
  const body = blocks([...(content ? [content] : []), ...caption, ...rest], state);
  return directiveNode("figure", { options: { class: node.classes?.join(" "), align: node.align }, body });
}

function footnote(node: NodeOf<"footnoteDefinition">, state: State): Block {
  const { label = node.identifier, references, keptReferences } = state.footnotes.get(node.identifier) ?? {};
  if (keptReferences && keptReferences === references)
    return asRst(node, "A footnote of such a block", state);
  const anchor = labelLines({ id: isNumbered(node.id) ? undefined : node.id });
  return {
    type: "footnoteDefinition",
    identifier: label,
    children: [...blocks(node.children, state), ...anchor],
  };
}

/** Only a directive gives an image a size. */
function paragraph({ children }: NodeOf<"paragraph">, state: State): Block {
  const [image] = children;
  if (children.length > 1 || image?.type !== "image" || !(image.width ?? image.height ?? image.align))
    return n.paragraph(inlines(commentsAfterWords(children), state));
  const { url, alt, width, height, align, classes } = image;
  return directiveNode("image", {
    argument: url,
    options: { class: classes?.join(" "), alt, width, height, align },
  });
}

/** A blank line ends most blocks of HTML in CommonMark, though not in every dialect. */
function rawBlock(format: string, value: string): Block {
  const isSafe = format === "html" && (!/\n\s*\n/.test(value) || /^<(?:!--|pre|script|style)/i.test(value));
  return isSafe
    ? html(value.trim())
    : directiveNode("raw", { argument: format, body: [n.code({ lang: format }, value)] });
}

const handlers: Handlers = {
  admonition: (node, state) =>
    state.page.directive(node.kind)?.argument === "title"
      ? titled(node.kind, node, {}, state)
      : titled("admonition", node, { kind: node.kind }, state),
  blockquote: ({ children }, state) => n.blockquote(blocks(children, state)),
  code: fenceOf,
  collapse: (node, state) => titled("collapse", node, { open: node.open && "" }, state),
  container: ({ classes, style, children }, state) =>
    directiveNode("div", { options: { class: classes?.join(" "), style }, body: blocks(children, state) }),
  definitionList,
  figure,
  footnoteDefinition: footnote,
  grid: gridOf,
  heading: (node, state) => headingOf(node, oneLine(node.children, state)),
  html: ({ value }) => rawBlock("html", value),
  keptDirective: directiveOf,
  list,
  math: ({ value }) => n.math(value),
  paragraph,
  raw: ({ format, value }) => rawBlock(format, value),
  rubric: ({ classes, children }, state) =>
    directiveNode("rubric", { argument: oneLine(children, state), options: { class: classes?.join(" ") } }),
  table: ({ align, children }, state) => ({
    type: "table",
    align,
    children: children.map((row) => ({
      type: "tableRow",
      children: row.children.map((cell) => ({ type: "tableCell", children: oneLine(cell.children, state) })),
    })),
  }),
  tabs: ({ group, children }, state) =>
    directiveNode("tabs", { options: { group }, body: children.map((tab) => titled("tab", tab, {}, state)) }),
  target: (node) => commentOf(node),
  thematicBreak: () => ({ type: "thematicBreak" }),
};

function block(node: Node, state: State): Block[] {
  // Each handler is looked up by the type of the node that it is then given.
  const handler = handlers[node.type] as ((node: Node, state: State) => Block | Block[]) | undefined;
  if (!handler && isInline(node)) return [n.paragraph(inlines([node], state))];
  if (!handler) {
    note(`Markdown has no form for a "${node.type}" node, so only what it holds is written.`, node, state);
    return "children" in node ? blocks(node.children, state) : [];
  }
  const written = [handler(node, state)].flat();
  const classes = WITH_CLASSES.test(node.type)
    ? []
    : (node.classes ?? []).filter((name) => !IMPLIED.test(name));
  const hasLabels = /^(?:heading|keptDirective|footnoteDefinition)$/.test(node.type);
  const isIdle = !node.labels && isNumbered(node.id) && !state.linked.has(node.id);
  return [
    ...(hasLabels || isIdle ? [] : labelLines(node)),
    ...(classes.length > 0
      ? [directiveNode("div", { options: { class: classes.join(" ") }, body: written })]
      : written),
  ];
}

/** Turns the blocks of a doctree into mdast, with remark-directive's nodes for all that mdast lacks. */
export const blocks = (nodes: readonly Node[], state: State): Block[] =>
  nodes.flatMap((node) => block(node, state));
