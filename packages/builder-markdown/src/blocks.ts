import { type Block, type Inline, type Node, type NodeOf, n, textOf } from "@shedu/doctree";
import {
  type BlockHandlers,
  type Handler,
  handle,
  isBlank,
  numberedTitle,
  trimInlines,
} from "@shedu/writing";
import { inlines } from "./inlines.js";
import { anchorOf, html, type State } from "./state.js";
import { grid } from "./tables.js";

type Parent = { children: Node[] };

/** GitHub's five alerts, by the kinds of admonition that are nearest to each. */
const ALERTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Note: ["note", "info", "seealso"],
    Tip: ["tip", "hint"],
    Important: ["important", "attention"],
    Warning: ["warning", "deprecated"],
    Caution: ["caution", "danger", "error"],
  }).flatMap(([alert, kinds]) => kinds.map((kind) => [kind, alert])),
);

const body = ({ children }: Parent, state: State): Block[] => blocks(children, state);

function paragraph({ children }: { children: Inline[] }, state: State): Block[] {
  const content = inlines(trimInlines(children), state);
  return content.length > 0 ? [n.paragraph(content)] : [];
}

const bold = ({ children }: { children: Inline[] }, state: State): Block[] =>
  paragraph({ children: [n.strong(trimInlines(children))] }, state);

/** GitHub shows alerts only at the top level, and titles them itself. */
const admonition: Handler<"admonition", State, Block[]> = (node, state) => {
  const alert = state.outermost.has(node) ? ALERTS.get(node.kind) : undefined;
  if (!alert) return [n.blockquote(body(node, state))];
  const content = blocks(
    node.children.filter((child) => child.type !== "title" || textOf(child) !== alert),
    state,
  );
  const [first, ...rest] = content;
  const marker = html(`[!${alert.toUpperCase()}]`);
  return [
    n.blockquote(
      first?.type === "paragraph" && first.children[0]?.type !== "html"
        ? [n.paragraph([marker, "\n", ...first.children]), ...rest]
        : [marker, ...content],
    ),
  ];
};

const collapse: Handler<"collapse", State, Block[]> = ({ open, children }, state) => {
  const summary = children.filter((child) => child.type === "title");
  const isPlain = summary.every(
    (title) =>
      !state.anchors.has(title) &&
      title.children.every((child) => child.type === "text" && !state.anchors.has(child)),
  );
  const start = `<details${open ? " open" : ""}>\n<summary>`;
  const head = isPlain
    ? [html(`${start}${textOf(summary).replace(/[&<\n]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</summary>`)]
    : [html(start), ...blocks(summary, state), html("</summary>")];
  return [
    ...head,
    ...blocks(
      children.filter((child) => child.type !== "title"),
      state,
    ),
    html("</details>"),
  ];
};

function code({ lang, title, value }: NodeOf<"code">, state: State): Block[] {
  return [...(title ? bold({ children: [n.text(title)] }, state) : []), n.code({ lang }, value)];
}

/** A list, with one item for each run of terms and its descriptions. */
const definitionList: Handler<"definitionList", State, Block[]> = ({ children }, state) => {
  const items: Block[][] = [];
  for (const [index, child] of children.entries()) {
    if (index === 0 || (child.type === "definitionTerm" && children[index - 1]?.type !== child.type))
      items.push([]);
    items.at(-1)?.push(...blocks([child], state));
  }
  return items.length > 0
    ? [
        {
          type: "list",
          spread: true,
          children: items.map((item) => ({ type: "listItem", spread: true, children: item })),
        },
      ]
    : [];
};

/** Whether an item's blocks can follow each other with no blank line. */
function isTight([first, second, third]: Block[]): boolean {
  if (!second) return true;
  if (third || first?.type !== "paragraph" || first.children.every(({ type }) => type === "html"))
    return false;
  return (
    second.type === "code" ||
    (second.type === "list" &&
      (second.start ?? 1) === 1 &&
      second.children[0]?.children[0]?.type === "paragraph")
  );
}

const list: Handler<"list", State, Block[]> = ({ ordered, start, spread, children }, state) => {
  const items = children.map((item): NodeOf<"listItem"> => {
    const content = blocks([item], state);
    return {
      type: "listItem",
      checked: item.checked,
      spread: item.spread || !isTight(content),
      children: content,
    };
  });
  return items.length > 0
    ? [{ type: "list", ordered, start, spread: spread || items.some((item) => item.spread), children: items }]
    : [];
};

/** GitHub hides a footnote that nothing refers to, so that one is written as ordinary text. */
const footnoteDefinition: Handler<"footnoteDefinition", State, Block[]> = (node, state) => {
  const identifier = state.footnotes.get(node.id);
  const children = anchored(node, body(node, state), state);
  return identifier
    ? [{ type: "footnoteDefinition", identifier, children }]
    : [n.paragraph(`[${node.marker ?? node.identifier}]`), ...children];
};

const handlers: BlockHandlers<State, Block[]> = {
  admonition,
  blockquote: (node, state) => [n.blockquote(body(node, state))],
  caption: paragraph,
  code,
  collapse,
  container: body,
  definitionDescription: body,
  definitionList,
  definitionTerm: bold,
  figure: body,
  footnoteDefinition,
  grid,
  gridCell: body,
  gridRow: body,
  heading(node, state) {
    const content = trimInlines(numberedTitle(node));
    return [n.heading({ depth: node.depth }, inlines(content, { ...state, oneLine: "heading" }))];
  },
  list,
  listItem: body,
  math: ({ value, number }) => [n.math(number ? `${value}\n\\tag{${number}}` : value)],
  objectDescription: body,
  paragraph,
  raw: ({ value }) => [html(value)],
  root: body,
  rubric: bold,
  signature: bold,
  tab: body,
  tabs: body,
  target: () => [],
  thematicBreak: () => [{ type: "thematicBreak" }],
  title: bold,
};

/** An anchor joins the paragraph that it marks, which keeps a list tight. */
function anchored(node: Node, content: Block[], state: State): Block[] {
  const anchor = anchorOf(node, state);
  const [first, ...rest] = content;
  if (anchor.length === 0) return content;
  return first?.type === "paragraph" && !isBlank(first)
    ? [n.paragraph([...anchor, ...first.children]), ...rest]
    : [...anchor, ...content];
}

/** Blocks as mdast that GFM can say. */
export const blocks = (nodes: readonly Node[], state: State): Block[] =>
  nodes.flatMap((node) => {
    const content = handle(handlers, node, state);
    return node.type === "footnoteDefinition" ? content : anchored(node, content, state);
  });
