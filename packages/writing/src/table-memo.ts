import type { Node } from "@shedu/doctree";

/**
 * The tables of one page that have been laid out. A table tries its cells at several widths, so without this the
 * work would multiply with each table inside another.
 */
export class TableMemo {
  readonly #tables = new Map<Node, Map<number, string[]>>();

  linesOf(table: Node, width: number, layOut: () => string[]): string[] {
    const byWidth = this.#tables.get(table) ?? new Map<number, string[]>();
    this.#tables.set(table, byWidth);
    // With no room left, every word has a line to itself, however much room is lacking.
    const room = Math.max(width, 0);
    const lines = byWidth.get(room) ?? layOut();
    byWidth.set(room, lines);
    return lines;
  }
}
