import { type Block, type Node, n, type Root, walk } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import type { Directives } from "mdast-util-directive";
import { directiveOf, placeIn, roleOf, type Source, typedText } from "./calls.js";
import { lower, withProperties } from "./lower.js";

/** A copy of one of the host's nodes, which says which. */
type Copy = Node & { original?: number };

const isDirective = (node: Node): node is Directives => /^(?:container|leaf|text)Directive$/.test(node.type);

/**
 * The host's tree, while Shedu has it. The engine is given copies of its nodes, and each copy that comes back is
 * exchanged for its original. So nothing is lost of what only the host understands, such as MDX.
 */
export class Guest implements Source {
  readonly file: string;
  readonly text: string;
  readonly #tree: Root;
  readonly #leave: ReadonlySet<string>;
  readonly #originals: Node[] = [];
  readonly #types = new Set(["html", "table", "tableRow", "tableCell"]);

  constructor(tree: Root, text: string, file: string, leave: readonly string[]) {
    this.file = file;
    this.text = text;
    this.#tree = tree;
    this.#leave = new Set(leave);
    walk(tree, ({ type }) => void this.#types.add(type));
  }

  get hasDirectives(): boolean {
    return [...this.#types].some((type) => type.endsWith("Directive"));
  }

  hasType(type: string): boolean {
    return this.#types.has(type);
  }

  /** The tree as a reader of Shedu's would have made it. */
  doctree(page: Page): Block[] {
    const convert = (nodes: Node[]): Node[] =>
      nodes.map((node) => {
        const { line, column } = placeIn(this, node);
        const position = { start: { line, column }, end: { line, column }, file: this.file };
        const call = isDirective(node) ? this.#callOf(node, page, convert) : undefined;
        return { ...(call ?? this.#copyOf(node, convert)), position };
      });
    return convert(this.#tree.children) as Block[];
  }

  /** Puts a resolved doctree into the host's tree. */
  restore(resolved: Root): void {
    const linked = new Set<string | undefined>();
    walk(resolved, (node) => void (node.type === "xref" && linked.add(node.anchor)));
    const restore = (nodes: readonly Copy[]): Node[] =>
      nodes.flatMap((node) => {
        const original = this.#originals[node.original ?? -1];
        if (original?.type !== node.type) return lower(node, restore);
        const own = { ...original, ...("children" in node && { children: restore(node.children) }) } as Node;
        if (own.type === "text" && node.type === "text") own.value = node.value;
        // A heading's anchor is the host's to give, unless something of Shedu's leads to it.
        const id = node.labels || linked.has(node.id) ? node.id : undefined;
        return withProperties(own, { id, className: node.classes });
      });
    this.#tree.children = restore(resolved.children) as Root["children"];
  }

  #callOf(node: Directives, page: Page, convert: (nodes: Node[]) => Node[]): Node | undefined {
    // An earlier plugin has said what it is.
    if (this.#leave.has(node.name) || (node.data && "hName" in node.data)) return undefined;
    if (node.type === "textDirective") {
      const typed = typedText([node], this);
      // As in `node:fs`, which is no role.
      if (typed === `:${node.name}`) return n.text(typed);
      return roleOf(node, this, convert);
    }
    return directiveOf(node, page.directive(node.name) ?? { argument: "markup" }, this, convert);
  }

  #copyOf(node: Node, convert: (nodes: Node[]) => Node[]): Copy {
    const { data, attributes, ...plain } = node as Node & { attributes?: unknown };
    const original = this.#originals.push(node) - 1;
    return { ...plain, original, ...("children" in node && { children: convert(node.children) }) } as Copy;
  }
}
