import { type Block, type Inline, type Node, n } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import type { Element, Made, Tree } from "../python/protocol.js";
import { BLOCKS } from "./blocks.js";
import { DESCRIPTIONS } from "./descriptions.js";
import type { Handles } from "./handles.js";
import { INLINES } from "./inlines.js";
import { lostWords } from "./lost-words.js";
import { Marks } from "./marks.js";
import { TABLES } from "./tables.js";

/** Says in Shedu's nodes what one kind of docutils' node says. */
export type Handler = (element: Element, converter: Converter) => Node | Node[];
export type Handlers = Record<string, Handler>;

const HANDLERS = new Map(Object.entries({ ...INLINES, ...BLOCKS, ...TABLES, ...DESCRIPTIONS }));

const INLINE_TYPES =
  /^(break|delete|designIcon|download|emphasis|extensionReference|footnoteReference|image|inlineCode|inlineMath|link|reference|role|span|strong|text|xref)$/;

const isInline = (node: Node): boolean =>
  INLINE_TYPES.test(node.type) || (node.type === "deferred" && node.kind === "role");

/** Sphinx's fields put two hyphens between a name and its text, which it later makes a dash. */
const textNode = (text: string): Node => n.text(text === " -- " ? " – " : text);

/** Turns what one use made into nodes. */
export class Converter {
  readonly page: Page;
  /** How many sections are open. */
  level = 0;
  readonly #handles: Handles;
  readonly #marks: Marks;
  readonly #isWeb: boolean;

  constructor(made: Made, handles: Handles, page: Page, isWeb: boolean) {
    this.page = page;
    this.#handles = handles;
    this.#marks = new Marks(made, page);
    this.#isWeb = isWeb;
  }

  /** The whole of it, after a target for each object and index entry whose id no node has. */
  whole(trees: Tree[], kind: "directive" | "role"): Node[] {
    const nodes = kind === "role" ? this.inlines(trees) : this.blocks(trees);
    const lost = lostWords(trees, nodes);
    if (lost.length > 0) {
      const message = `An extension put text where its nodes have no place for it, so this is left out: ${lost.join(" ")}.`;
      this.page.warn(message, { rule: "sphinx-node" });
    }
    return [...this.#marks.leftOver(), ...nodes];
  }

  all(trees: readonly Tree[]): Node[] {
    return trees.flatMap((tree) => (typeof tree === "string" ? textNode(tree) : this.#convert(tree)));
  }

  /** Docutils lets text stand among blocks. Each run of it becomes a paragraph. */
  blocks(trees: readonly Tree[]): Block[] {
    const blocks: Node[] = [];
    let run: Node[] | undefined;
    const nodes = this.all(trees);
    for (const [index, node] of nodes.entries()) {
      const next = nodes[index + 1];
      const isWithin = /^(target|raw|html)$/.test(node.type) && (run || (next && isInline(next)));
      if (!isInline(node) && !isWithin) {
        run = undefined;
        blocks.push(node);
      } else if (run) run.push(node);
      else if (node.type !== "text" || node.value.trim()) {
        run = [node];
        blocks.push({ type: "paragraph", children: run as Inline[] });
      }
    }
    return blocks as Block[];
  }

  inlines(trees: readonly Tree[]): Inline[] {
    return this.all(trees).flatMap((node) => (node.type === "paragraph" ? node.children : node)) as Inline[];
  }

  #convert(element: Element): Node[] {
    const { handle, html } = element.attributes;
    if (html && this.#isWeb) return this.#asWritten(element, html);
    const taken = handle === undefined ? undefined : this.#handles.take(handle);
    const nodes = taken ? this.#restore(element, taken.node, taken.isOpen) : this.#handle(element);
    return this.#marks.put([nodes].flat(), element);
  }

  #handle(element: Element): Node | Node[] {
    const { tag, attributes, children } = element;
    const handler = HANDLERS.get(tag);
    if (handler) return handler(element, this);
    const isLost = attributes.own ? !attributes.html : tag !== "element";
    if (isLost)
      this.page.warn(
        `An extension made a "${attributes.own ?? tag}" node, which only a later step of Sphinx can show. Only what it holds is on the page.`,
        { rule: "sphinx-node" },
      );
    return this.all(children);
  }

  #restore(element: Element, node: Node, isOpen: boolean): Node | Node[] {
    if (node.type === "heading" && node.rank) node.rank += this.level;
    if (!isOpen && !/^(field|definition)_list$/.test(element.tag)) return node;
    const [made, ...more] = [this.#handle(element)].flat();
    return made?.type === node.type && "children" in made && more.length === 0
      ? ({ ...node, ...(made.type === "definitionList" && made), children: made.children } as Node)
      : [...(made ? [made] : []), ...more];
  }

  /** What the visitor wrote holds the node's classes, and its ids unless a reference needs them. */
  #asWritten(element: Element, html: Tree[]): Node[] {
    const { targets, without } = this.#marks.apart(element);
    const children = this.all(html).map((node) =>
      node.type === "raw" ? n.raw("html", without(node.value)) : node,
    );
    const holder = element.attributes.isInline
      ? n.span({}, children as Inline[])
      : n.container({}, children as Block[]);
    return [...targets, holder];
  }
}
