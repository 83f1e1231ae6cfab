import type { Block, Inline, Node, NodeOf } from "@shedu/doctree";
import type { Output } from "@shedu/engine";
import type { Links } from "./links.js";

export interface State {
  readonly output: Output;
  readonly links: Links;
  readonly anchors: ReadonlyMap<Node, string>;
  /** The label of each footnote that something refers to, by its id. */
  readonly footnotes: ReadonlyMap<string | undefined, string>;
  /** The blocks that stand in no other. */
  readonly outermost: ReadonlySet<Node>;
  /** Within a heading or a table's row, which must stay on one line. */
  readonly oneLine?: "heading" | "row";
}

type Attributes = Record<string, string | number | false | null | undefined>;

export const html = (value: string): NodeOf<"html"> => ({ type: "html", value });

/** A bar would end a table's cell. */
const escapeAttribute = (value: string): string =>
  value.replace(/[&"<>|\n]/g, (character) => `&#${character.charCodeAt(0)};`);

export function startTag(name: string, attributes: Attributes = {}): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value || value === "" ? ` ${key}="${escapeAttribute(String(value))}"` : "",
  );
  return `<${name}${written.join("")}>`;
}

export function anchorOf(node: Node, { anchors }: State): Array<Block & Inline> {
  const id = anchors.get(node);
  return id === undefined ? [] : [html(`${startTag("a", { id })}</a>`)];
}
