import { directiveCall, roleCall } from "./calls.js";
import type { Block, Inline, Node, NodeOf } from "./nodes.js";

type Many<Item> = Item | readonly Item[];
/** Inline content. A string is plain text, never markup. */
export type Inlines = Many<string | Inline>;
/** Block content. A string is a paragraph of plain text. */
export type Blocks = Many<string | Block>;

type Properties<Type extends Node["type"]> = Omit<NodeOf<Type>, "type" | "children" | "value">;
type Titled = { title?: Inlines };

const isList = <Item>(items: Many<Item>): items is readonly Item[] => Array.isArray(items);
const toArray = <Item>(items: Many<Item>): Item[] => (isList(items) ? [...items] : [items]);

const inlines = (content: Inlines): Inline[] =>
  toArray(content).map((item) => (typeof item === "string" ? { type: "text", value: item } : item));

const blocks = (content: Blocks): Block[] =>
  toArray(content).map((item) =>
    typeof item === "string" ? { type: "paragraph", children: inlines(item) } : item,
  );

function titled(title: Inlines | undefined, body: Blocks): Array<NodeOf<"title"> | Block> {
  const children = title ? inlines(title) : [];
  return children.length > 0 ? [{ type: "title", children }, ...blocks(body)] : blocks(body);
}

/** Constructors of doctree nodes. They return plain objects, so writing a node by hand works as well. */
export const n = {
  text: (value: string): NodeOf<"text"> => ({ type: "text", value }),
  emphasis: (content: Inlines): NodeOf<"emphasis"> => ({ type: "emphasis", children: inlines(content) }),
  strong: (content: Inlines): NodeOf<"strong"> => ({ type: "strong", children: inlines(content) }),
  inlineCode: (value: string): NodeOf<"inlineCode"> => ({ type: "inlineCode", value }),
  inlineMath: (value: string): NodeOf<"inlineMath"> => ({ type: "inlineMath", value }),
  span: (properties: Properties<"span">, content: Inlines): NodeOf<"span"> => ({
    type: "span",
    ...properties,
    children: inlines(content),
  }),

  /** A link by URL. A relative one is checked, and may name a page's source file. */
  link: (properties: Properties<"link">, content: Inlines = properties.url): NodeOf<"link"> => ({
    type: "link",
    ...properties,
    children: inlines(content),
  }),

  /** A link to a page, or to the node with that `id` on it. Without content it shows the target's title. */
  xref: ({ page, id }: { page: string; id?: string }, content: Inlines = []): NodeOf<"xref"> => ({
    type: "xref",
    page,
    ...(id && { anchor: id }),
    children: inlines(content),
  }),

  /** An image. Its `url` is a path from the file where the directive stands, a `data:` URL or a web address. */
  image: (properties: Properties<"image">): NodeOf<"image"> => ({ type: "image", ...properties }),
  target: (properties: Properties<"target">): NodeOf<"target"> => ({ type: "target", ...properties }),

  /** Text for the builders of one format, such as `html`. It is not escaped. */
  raw: (format: string, value: string): NodeOf<"raw"> => ({ type: "raw", format, value }),

  paragraph: (content: Inlines): NodeOf<"paragraph"> => ({ type: "paragraph", children: inlines(content) }),
  heading: (properties: Properties<"heading">, content: Inlines): NodeOf<"heading"> => ({
    type: "heading",
    ...properties,
    children: inlines(content),
  }),
  rubric: (content: Inlines): NodeOf<"rubric"> => ({ type: "rubric", children: inlines(content) }),
  blockquote: (body: Blocks): NodeOf<"blockquote"> => ({ type: "blockquote", children: blocks(body) }),
  code: (properties: Properties<"code">, value: string): NodeOf<"code"> => ({
    type: "code",
    ...properties,
    value,
  }),
  math: (value: string): NodeOf<"math"> => ({ type: "math", value }),

  /** A list with one item for each entry of `items`. */
  list: (properties: Properties<"list">, items: readonly Blocks[]): NodeOf<"list"> => ({
    type: "list",
    spread: false,
    ...properties,
    children: items.map((item) => ({ type: "listItem", spread: false, children: blocks(item) })),
  }),

  definitionList: (
    properties: Properties<"definitionList">,
    entries: ReadonlyArray<readonly [term: Inlines, description: Blocks]>,
  ): NodeOf<"definitionList"> => ({
    type: "definitionList",
    ...properties,
    children: entries.flatMap(([term, description]) => [
      { type: "definitionTerm", children: inlines(term) },
      { type: "definitionDescription", children: blocks(description) },
    ]),
  }),

  /** A table, from rows of cells. */
  grid: (
    {
      headerRows = 0,
      stubColumns = 0,
      ...properties
    }: Properties<"grid"> & { headerRows?: number; stubColumns?: number },
    rows: ReadonlyArray<readonly Blocks[]>,
  ): NodeOf<"grid"> => ({
    type: "grid",
    ...properties,
    children: rows.map((cells, row) => ({
      type: "gridRow",
      ...(row < headerRows && { header: true }),
      children: cells.map((cell, column) => ({
        type: "gridCell",
        ...(column < stubColumns && { stub: true }),
        children: blocks(cell),
      })),
    })),
  }),

  /** An image, table or code block with a caption, which goes under an image and over the others. */
  figure(
    { caption, ...properties }: Properties<"figure"> & { caption?: Inlines },
    content: Block,
    legend: Blocks = [],
  ): NodeOf<"figure"> {
    const text = caption ? inlines(caption) : [];
    const captions: NodeOf<"caption">[] = text.length > 0 ? [{ type: "caption", children: text }] : [];
    const children = properties.kind === "figure" ? [content, ...captions] : [...captions, content];
    return { type: "figure", ...properties, children: [...children, ...blocks(legend)] };
  },

  container: (properties: Properties<"container">, body: Blocks): NodeOf<"container"> => ({
    type: "container",
    ...properties,
    children: blocks(body),
  }),

  /** A box. Without a title it is titled after its kind. */
  admonition: (
    { title, ...properties }: Properties<"admonition"> & Titled,
    body: Blocks,
  ): NodeOf<"admonition"> => ({
    type: "admonition",
    ...properties,
    children: titled(title, body),
  }),

  collapse: (
    { title, ...properties }: Properties<"collapse"> & Titled,
    body: Blocks,
  ): NodeOf<"collapse"> => ({
    type: "collapse",
    ...properties,
    children: titled(title, body),
  }),

  /** Another directive, which runs as if an author had typed it. Return it from a hook, or in a generated page. */
  directive: directiveCall,
  /** Another role, likewise. */
  role: roleCall,

  tab: (title: Inlines, body: Blocks): NodeOf<"tab"> => ({ type: "tab", children: titled(title, body) }),
};
