import { type Inline, type Node, type NodeOf, n } from "@shedu/doctree";
import { asBlocks, surround, withChildren } from "../flow.js";
import { anchor, drawing, image, media } from "./addresses.js";
import { attribute, type Convert } from "./dom.js";
import { cell, definitionList, details, lineOf, list, preformatted, row, table } from "./structures.js";

const around =
  (markup: (content: Inline[]) => Inline): Convert =>
  (content) =>
    surround(content, markup);

const span =
  (kind: NodeOf<"span">["kind"]): Convert =>
  (content, element) =>
    surround(content, (inlines) => n.span({ kind, title: attribute(element, "title") }, inlines));

const heading: Convert = (content, { tagName }) => [
  n.heading({ depth: Number(tagName.slice(1)) as NodeOf<"heading">["depth"] }, lineOf(content)),
];

function asCode(node: Node): Node {
  if (node.type === "text") return n.inlineCode(node.value);
  return "children" in node ? withChildren(node, node.children.map(asCode)) : node;
}

/** An element that means something only within certain others, and elsewhere is a plain block. */
const within =
  (parents: string, convert: Convert): Convert =>
  (content, element, reading) =>
    parents.split(" ").includes(element.parentNode?.nodeName ?? "")
      ? convert(content, element, reading)
      : asBlocks(content);

const CONVERTERS: Record<string, Convert> = {
  a: anchor,
  abbr: span("abbreviation"),
  "address article aside center div fieldset figure footer form header legend main nav p section": asBlocks,
  "audio embed iframe object video": media,
  "b strong": around(n.strong),
  blockquote: (content) => [n.blockquote(asBlocks(content))],
  br: () => [{ type: "break" }],
  caption: (content) => [{ type: "caption", children: lineOf(content) }],
  "cite dfn em i var": around(n.emphasis),
  "code samp tt": (content) => content.map(asCode),
  dd: within("dl", (content) => [{ type: "definitionDescription", children: asBlocks(content) }]),
  "del s strike": around((children) => ({ type: "delete", children })),
  details,
  dl: definitionList,
  dt: within("dl", (content) => [{ type: "definitionTerm", children: lineOf(content) }]),
  figcaption: asBlocks,
  "h1 h2 h3 h4 h5 h6": heading,
  hr: () => [{ type: "thematicBreak" }],
  img: image,
  kbd: span("keyboard"),
  li: within("menu ol ul", (content) => [{ type: "listItem", children: asBlocks(content) }]),
  "menu ol ul": list,
  pre: preformatted,
  q: (content) => [n.text("“"), ...content, n.text("”")],
  sub: span("subscript"),
  summary: within("details", (content) => [{ type: "title", children: lineOf(content) }]),
  sup: span("superscript"),
  svg: drawing,
  table,
  "td th": cell,
  tr: row,
};

/** By tag name. Any other element gives way to its content. */
export const elements: ReadonlyMap<string, Convert> = new Map(
  Object.entries(CONVERTERS).flatMap(([names, convert]) => names.split(" ").map((name) => [name, convert])),
);
