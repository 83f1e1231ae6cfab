import type { Node, NodeOf } from "@shedu/doctree";
import { escapeXml, handle, type InlineHandlers, imageBytes, outsideUrl } from "@shedu/writing";
import { anchorOf, type State } from "./book.js";
import { type Attributes, tag } from "./xml.js";

/** An element for a node, with its id and classes. */
export function element(
  name: string,
  node: Node,
  state: State,
  content?: string,
  attributes: Attributes = {},
): string {
  const id = node.id === undefined ? undefined : anchorOf(node.id);
  const isNew = id !== undefined && !state.written.has(id) && state.written.add(id);
  const classes = [attributes.class, ...(node.classes ?? [])].filter(Boolean).join(" ");
  return tag(name, { ...attributes, id: isNew && id, class: classes || undefined }, content);
}

export const inlinesOf = ({ children }: { children: readonly Node[] }, state: State): string =>
  children.map((node) => handle(handlers, node, state)).join("");

const wrapped =
  (name: string) =>
  (node: NodeOf<"delete" | "emphasis" | "strong">, state: State): string =>
    element(name, node, state, inlinesOf(node, state));

/** Links cannot nest. One that leads nowhere in the book is its text. */
function link(
  node: Node,
  href: string | undefined,
  state: State,
  content: (state: State) => string,
  attributes: Attributes = {},
): string {
  if (!href || state.isInLink) return element("span", node, state, content(state));
  return element("a", node, state, content({ ...state, isInLink: true }), { href, ...attributes });
}

function outward(node: NodeOf<"link" | "download">, state: State): string {
  const { book, chapter } = state;
  const isLocal = node.type === "link" && node.url.startsWith("#");
  const url = isLocal
    ? book.urlOf(chapter.name, node.url.slice(1))
    : outsideUrl(node, chapter.name, book.output);
  return link(
    node,
    url?.replace(/[|^{}\\`]|%(?![\da-f]{2})|(?<=#.*)#|(?<=\/\/[^/]*\/.*)[[\]]/gi, encodeURIComponent),
    state,
    (inner) => inlinesOf(node, inner),
  );
}

/** A build fetches nothing, and a book may hold no image from the web. So that is a link. */
function image(node: NodeOf<"image">, state: State): string {
  const { output } = state.book;
  const bytes = imageBytes(node, output);
  const src = bytes && state.book.addImage(bytes);
  if (bytes && !src)
    output.warn("This image is left out: EPUB takes PNG, JPEG, GIF, WebP and SVG.", {
      rule: "bad-image",
      at: node,
    });
  if (!src)
    return outward(
      {
        type: "link",
        id: node.id,
        url: bytes ? "" : node.url,
        children: [{ type: "text", value: node.alt || node.file || node.url.slice(0, 200) }],
      },
      state,
    );
  const style = /^[\d.]+[a-z%]+$/.test(node.width ?? "") && `width: ${node.width}`;
  return element("img", node, state, undefined, { src, alt: node.alt ?? "", style });
}

const SPANS = { abbreviation: "abbr", keyboard: "kbd", subscript: "sub", superscript: "sup" };

const handlers: InlineHandlers<State, string> = {
  break: () => "<br/>",
  delete: wrapped("del"),
  download: outward,
  emphasis: wrapped("em"),
  footnoteReference: (node, state) =>
    link(
      node,
      state.book.urlOf(state.chapter.name, node.anchor),
      state,
      () => `[${escapeXml(node.marker ?? node.identifier)}]`,
      {
        "epub:type": "noteref",
      },
    ),
  image,
  inlineCode: (node, state) => element("code", node, state, escapeXml(node.value)),
  inlineMath: (node, state) =>
    element("span", node, state, state.chapter.equations.get(node) ?? tag("code", {}, escapeXml(node.value))),
  link: outward,
  raw: ({ value }) => value,
  span: (node, state) =>
    element(node.kind ? SPANS[node.kind] : "span", node, state, inlinesOf(node, state), {
      title: node.title,
    }),
  strong: wrapped("strong"),
  target: (node, state) => (node.id === undefined ? "" : element("span", node, state, "")),
  text: (node, state) =>
    node.id === undefined ? escapeXml(node.value) : element("span", node, state, escapeXml(node.value)),
  xref: (node, state) =>
    link(node, state.book.urlOf(node.page, node.anchor), state, (inner) => inlinesOf(node, inner)),
};
