import type { Block, Inline, NodeOf, OptionText, Root } from "@shedu/doctree";
import type { Page, Parsing } from "@shedu/engine";
import type { Reading } from "./reading.js";
import type { Cursor } from "./scan/cursor.js";
import type { Line, Span } from "./source.js";

/** Lines that a dialect reads itself. The parser is not shown them. */
export interface OwnBlock {
  /**
   * Whether a later line, less its list and quote prefixes, is part of the block, and whether it ends it. The block
   * gets what is left of the line after this has moved the cursor. Without it the block is one line.
   */
  takes?(cursor: Cursor): "more" | "last" | undefined;
  /** The lines may be cut short by the end of the text, or of the list or quote that they are in. */
  read(lines: Line[], reading: Reading): Block[];
}

/** The line that the scan has come to. */
export interface LineAtHand extends Span {
  cursor: Cursor;
  /** The line before it is text, which this one continues unless it opens a block. */
  isInParagraph: boolean;
}

export interface BlockRule {
  /** The characters that its first line may start with. */
  starts: string;
  open(line: LineAtHand, reading: Reading): OwnBlock | undefined;
}

/** Inline markup that a dialect reads itself. Its offsets count within the text that was searched. */
export interface OwnInline {
  end: number;
  /** What stands between its delimiters. */
  inner: Span;
  read(typed: TypedInline, reading: Reading): Inline;
}

/** That markup, without the prefixes of its lines. */
export interface TypedInline {
  source: string;
  /** The text of `inner`, and where it and its lines are in the source. */
  text: string;
  inner: Span;
  lines: Span[];
}

/** Where an inline rule's `opening` has matched. */
export interface Opening extends Span {
  /** The paragraph, heading or cell, and its offset in the source. */
  text: string;
  base: number;
  /** The offset of the `]` that balances a `[`. */
  closingBracket(offset: number): number | undefined;
}

export interface InlineRule {
  /** The pattern of its start, with no capturing group. It is not looked for in code, tags or addresses. */
  opening: string;
  /** A pattern that is quicker to rule out, since most text has no such markup. */
  hint?: string;
  find(opening: Opening, reading: Reading): OwnInline | undefined;
}

/** The line that opens a directive fenced with colons. */
export interface DirectiveLine {
  name: string;
  /** Two for a directive with no body. */
  colons: number;
  argument?: Span;
  options: OptionText[];
  /** Makes the node that gets the body, where the line stands for that and not for a directive. */
  box?(title: Inline[], reading: Reading): NodeOf<"admonition" | "collapse" | "container">;
}

/** Rules are tried in order, and before CommonMark's own. */
export interface Rules {
  blocks: BlockRule[];
  inlines: InlineRule[];
}

/** What one kind of Markdown adds to CommonMark and GFM. */
export interface Dialect extends Rules {
  /** Reads a line that starts with a colon. The scanner nests such directives, and finds their closing fences. */
  directiveLine?(line: Span, reading: Reading): DirectiveLine | undefined;
  /** Reads a line that is indented as far as code is. */
  indentedLine?: BlockRule["open"];
  /** Blanks what the scan is not to see in a text, which keeps its length. */
  mask?(text: string): string;
  /** Reads a paragraph of one line as something else. */
  loneLine?(line: Span, reading: Reading): OwnBlock | undefined;
  /** The characters that start a description in a definition list. */
  descriptionMarkers: string;
  /** `{#label .class}` may end a heading. */
  hasHeadingLabels: boolean;
  /** Roles and maths are not looked for in a bare address. */
  hasBareLinks: boolean;
  /** More Markdown whose link definitions a text may use. */
  definingTexts?(text: string, context: Parsing): string[];
  /** Changes the doctree of each text, before its directives run. */
  finishText?(tree: Root, reading: Reading): void;
  /** Changes a page that has text in this dialect, once it is whole and before its ids are given out. */
  finishPage?(tree: Root, page: Page): void;
}
