import { type Node, walk } from "@shedu/doctree";
import type { SiteOutput } from "@shedu/engine";
import type { Chapter } from "@shedu/writing";
import { call, string } from "./typst.js";

/** What a handler works with. */
export interface State {
  book: Book;
  chapter: Chapter;
  /** How many blocks are open. */
  depth: number;
  /** Its headings get no numbers from Typst. */
  isUnnumbered?: boolean;
  isToctree?: boolean;
  /** In the general index, a link shows its page. */
  isIndex?: boolean;
  /** In a table, long words may break. */
  isNarrow?: boolean;
  /** Typst repeats a heading in the contents and a table's head on each page, so neither can hold an anchor. */
  hoisted?: string[];
}

const keyOf = (page: string, id = ""): string => `${page}#${id}`;

/** What one writing of the whole book keeps track of. */
export class Book {
  readonly output: SiteOutput;
  readonly images = new Map<string, Uint8Array>();
  /** The pieces that Typst may refuse, such as a damaged image. */
  readonly doubtful = new Map<string, Node>();
  readonly writtenNotes = new Map<Node, string>();
  readonly #refused: ReadonlySet<string>;
  readonly #labels = new Map<string, string>();
  readonly #written = new Set<string>();

  constructor(output: SiteOutput, chapters: readonly Chapter[], refused: ReadonlySet<string>) {
    this.output = output;
    this.#refused = refused;
    const [present, wanted] = [new Set<string>(), new Set<string>()];
    for (const { name, tree } of chapters) {
      present.add(keyOf(name));
      wanted.add(keyOf(name));
      walk(tree, (node) => {
        if (node.id !== undefined) present.add(keyOf(name, node.id));
        if (node.type === "xref") wanted.add(keyOf(node.page, node.anchor));
        if (node.type === "footnoteReference") wanted.add(keyOf(name, node.anchor));
        if (node.type === "link" && node.url.startsWith("#")) wanted.add(keyOf(name, node.url.slice(1)));
      });
    }
    for (const key of wanted) if (present.has(key)) this.#labels.set(key, `a${this.#labels.size}`);
  }

  /** The label of a node or else of its page, as a string, if the book has that page. */
  labelOf(page: string, id?: string): string | undefined {
    const label = this.#labels.get(keyOf(page, id)) ?? this.#labels.get(keyOf(page));
    return label && string(label);
  }

  /** Marks a place, if something links to it. */
  anchor(page: string, id: string | undefined): string {
    const label = id === undefined ? undefined : this.#labels.get(keyOf(page, id));
    if (!label || this.#written.has(label)) return "";
    this.#written.add(label);
    return call("anchor", [string(label)]);
  }

  /** The anchors of a page that are still to be written. Typst refuses a link that leads nowhere. */
  leftOver(chapter: Chapter): string {
    let anchors = "";
    walk(chapter.tree, ({ id }) => {
      anchors += this.anchor(chapter.name, id);
    });
    return anchors;
  }

  unlessRefused(piece: string, node: Node): string | undefined {
    this.doubtful.set(piece, node);
    return this.#refused.has(piece) ? undefined : piece;
  }
}
