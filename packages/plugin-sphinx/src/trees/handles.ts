import { type Node, textOf } from "@shedu/doctree";
import type { Attributes, Element, Tree } from "../python/protocol.js";

/** The nodes whose children an extension can see and rearrange, and what docutils calls them. */
const OPEN: Partial<Record<Node["type"], string>> = {
  blockquote: "block_quote",
  emphasis: "emphasis",
  list: "bullet_list",
  listItem: "list_item",
  paragraph: "paragraph",
  strong: "strong",
};

/** The nodes of which it sees the kind and the text. */
const CLOSED: Partial<Record<Node["type"], string>> = {
  admonition: "admonition",
  code: "literal_block",
  grid: "table",
  heading: "rubric",
  image: "image",
  inlineCode: "literal",
  link: "reference",
  table: "table",
  target: "target",
  thematicBreak: "transition",
};

export const element = (tag: string, children: Tree[], attributes: Attributes = {}): Element => ({
  tag,
  attributes,
  children,
});

/** Nested markup is Shedu's to read. Python gets a likeness of the nodes, each with the handle of the real one. */
export class Handles {
  readonly #nodes: Node[] = [];
  readonly #taken = new Set<number>();
  readonly #fields: readonly string[];

  constructor(fields: readonly string[]) {
    this.#fields = fields;
  }

  likenessOf(node: Node, isInline: boolean): Tree {
    if (node.type === "text") return node.value;
    const children: Node[] = "children" in node ? node.children : [];
    const attributes = { handle: this.#nodes.push(node) - 1, ...detailsOf(node) };
    if (node.type === "definitionList" && (node.kind === "fields" || !node.kind)) {
      const entries = this.#entries(node.kind === "fields" || this.#areFields(children), children);
      if (entries) return { ...entries, attributes };
    }
    const open = node.type === "list" && node.ordered ? "enumerated_list" : OPEN[node.type];
    if (!open)
      return element(CLOSED[node.type] ?? (isInline ? "inline" : "container"), [textOf(node)], attributes);
    const holdsText = isInline || node.type === "paragraph";
    return element(
      open,
      children.map((child) => this.likenessOf(child, holdsText)),
      attributes,
    );
  }

  /** The real node, and whether Python's children stand for its own. An extension may show one twice. */
  take(handle: number): { node: Node; isOpen: boolean } | undefined {
    const node = this.#nodes[handle];
    const isCopy = this.#taken.has(handle);
    this.#taken.add(handle);
    return node && { node: isCopy ? structuredClone(node) : node, isOpen: node.type in OPEN };
  }

  /** Markdown has no field lists, so a definition list of the directive's own fields does as well. */
  #areFields(children: Node[]): boolean {
    const terms = children.filter(({ type }) => type === "definitionTerm");
    return terms.every((term) => this.#fields.includes(textOf(term).split(" ")[0] ?? ""));
  }

  #entries(areFields: boolean, children: Node[]): Element | undefined {
    const [list, item, head, body] = areFields
      ? ["field_list", "field", "field_name", "field_body"]
      : ["definition_list", "definition_list_item", "term", "definition"];
    const items: Element[] = [];
    for (let index = 0; index < children.length; index += 2) {
      const [term, description] = [children[index], children[index + 1]];
      if (term?.type !== "definitionTerm" || description?.type !== "definitionDescription" || term.labels)
        return undefined;
      const name = term.children.map((child) => this.likenessOf(child, true));
      const blocks = description.children.map((child) => this.likenessOf(child, false));
      items.push(element(item, [element(head, name), element(body, blocks)]));
    }
    return element(list, items);
  }
}

function detailsOf(node: Node): Attributes {
  if (node.type === "image") return { uri: node.url };
  if (node.type === "link") return { refuri: node.url };
  return node.type === "code" && node.lang ? { language: node.lang } : {};
}
