import type { Node, Root } from "@shedu/doctree";
import { NESTING_LIMIT, nestedTooDeeply, type Parser } from "../reading.js";
import { lastBefore, type Source, type Span, spanOf } from "../source.js";
import { fillPositions } from "./positions.js";
import { closeSeams } from "./seams.js";

interface Edit extends Span {
  text: string;
}

/** An edit, and where its text starts in the draft. */
type Applied = readonly [at: number, edit: Edit];

/** Nodes that come with their parent, and so are no further level of nesting. */
const NOT_A_LEVEL = new Set(["root", "list", "paragraph", "heading", "table", "tableRow", "tableCell"]);

/** What the parser is given: a stretch of the source with edits, which must not overlap. */
export class Draft {
  readonly #source: Source;
  readonly #span: Span;
  readonly #edits: Edit[] = [];
  #seam: string | undefined;

  constructor(source: Source, span: Span) {
    this.#source = source;
    this.#span = span;
  }

  replace({ start, end }: Span, text: string): void {
    this.#edits.push({ start, end, text });
  }

  blank(span: Span): void {
    this.replace(span, this.#source.slice(span).replace(/[^\n]/g, " "));
  }

  /** Puts in a tag that ends an address and counts as punctuation. It leaves no trace in the tree. */
  addSeam(at: number): void {
    this.#seam ??= `<!SEAM ${this.#source.filler}>`;
    this.replace({ start: at, end: at }, this.#seam);
  }

  /** Parses the draft. Positions are those of the source, which costs nothing if each edit kept its length. */
  parse(parser: Parser): Root {
    const source = this.#source;
    const applied: Applied[] = [];
    let text = "";
    let copied = this.#span.start;
    let moved = copied > 0;
    for (const edit of this.#edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
      text += source.text.slice(copied, edit.start);
      applied.push([text.length, edit]);
      text += edit.text;
      copied = edit.end;
      moved ||= edit.text.length !== edit.end - edit.start;
    }
    text += source.text.slice(copied, this.#span.end);

    const visit = (node: Node, depth: number): void => {
      if ("children" in node) {
        if (!NOT_A_LEVEL.has(node.type) && ++depth > NESTING_LIMIT)
          throw nestedTooDeeply(source, this.#locate(spanOf(node).start, applied));
        fillPositions(node, text);
        for (const child of node.children) visit(child, depth);
      }
      if (moved || !node.position?.start.line) {
        const { start, end } = spanOf(node);
        node.position = source.position({
          start: this.#locate(start, applied),
          end: this.#locate(end, applied),
        });
      }
    };
    const tree = parser(text);
    visit(tree, 0);
    if (this.#seam) closeSeams(tree, this.#seam);
    return tree;
  }

  #locate(offset: number, applied: readonly Applied[]): number {
    const last = applied[lastBefore(applied, offset, ([at]) => at)];
    if (!last) return this.#span.start + offset;
    const [at, { start, end, text }] = last;
    const past = offset - at - text.length;
    return past >= 0 ? end + past : Math.min(start + offset - at, end);
  }
}
