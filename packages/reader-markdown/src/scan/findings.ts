import type { DirectiveLine, OwnBlock } from "../dialect.js";
import type { Draft } from "../parse/draft.js";
import type { Line, Span } from "../source.js";
import type { Labels } from "./labels.js";

export interface DirectiveMark extends DirectiveLine {
  kind: "directive";
  /** From the opening fence to the closing one. */
  lines: Line[];
  /** Set if the directive takes its body raw. */
  body?: Line[];
}

/** A block that the parser is not shown. An empty heading stands in for it in the draft. */
export type Mark = DirectiveMark | { kind: "closing-fence" | "term" | "html"; lines: Line[] } | OwnMark;

export interface OwnMark {
  kind: "own";
  lines: Line[];
  block: OwnBlock;
}

/** Lines of inline markup: a paragraph, a heading, or a table's row. */
export interface Text {
  lines: Span[];
  row?: boolean;
}

/** What the scan of a text's blocks found. */
export class Findings {
  /** By the offset of the heading that stands in. */
  readonly marks = new Map<number, Mark>();
  /** The offsets of the markers that start descriptions. The parser is shown list items. */
  readonly descriptions = new Set<number>();
  /** By the offset of the end of the heading's last line. */
  readonly headingLabels = new Map<number, Labels>();
  readonly texts: Text[] = [];
  readonly #draft: Draft;

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  /** Hides lines from the parser. A heading stands in because it ends a paragraph, and nothing continues it. */
  hide(mark: Mark, [first, ...others]: readonly Span[]): void {
    if (!first) return;
    this.marks.set(first.start, mark);
    this.#draft.replace(first, "#".padEnd(first.end - first.start));
    for (const line of others) this.#draft.blank(line);
  }
}
