import type { Alignment, Node, NodeOf } from "@shedu/doctree";
import type { Line } from "@shedu/highlight";
import { type IParagraphOptions, Paragraph, type ParagraphChild } from "docx";
import { type Book, bookmarkName } from "./book.js";
import { HANGING } from "./numberings.js";
import type { Picture } from "./pictures.js";
import { isIndented, STEP } from "./styles.js";

export interface Chapter {
  readonly name: string;
  readonly pictures: ReadonlyMap<string, Picture>;
  readonly equations: ReadonlyMap<Node, string | null | undefined>;
  readonly listings: ReadonlyMap<Node, Line[] | null | undefined>;
  readonly isRightToLeft: boolean;
  /** By id. */
  readonly notes: ReadonlyMap<string | undefined, NodeOf<"footnoteDefinition">>;
  /** The level in the document of each heading that starts a section. */
  readonly levels: ReadonlyMap<Node, number>;
}

/** What goes into the next paragraph, whichever that is. */
export interface Pending {
  content: ParagraphChild[];
  marker?: IParagraphOptions["numbering"];
  startsPage?: boolean;
}

export interface State {
  readonly book: Book;
  readonly chapter: Chapter;
  readonly pending: Pending;
  readonly part: keyof Book["addresses"];
  /** The width of the page or cell, and how far in from its edge the text starts, in twentieths of a point. */
  readonly width: number;
  readonly indent: number;
  /** The style of plain paragraphs. */
  readonly style?: string;
  readonly align?: Alignment;
  readonly keepNext?: boolean;
  /** The list that the text is in. */
  readonly list?: { level: number; indent: number };
}

export function bookmarksOf({ id }: Pick<Node, "id">, { book, chapter }: State): ParagraphChild[] {
  const name = id === undefined ? undefined : bookmarkName(chapter.name, id);
  return name && book.bookmarks.has(name) ? book.bookmark(name) : [];
}

export function paragraph(
  content: ParagraphChild[],
  state: State,
  options: IParagraphOptions = {},
): Paragraph {
  const { pending, indent, list } = state;
  const { marker, startsPage } = pending;
  Object.assign(pending, { marker: undefined, startsPage: undefined });
  const style = options.style ?? state.style;
  // Left to the numbering or the style, an indent follows when a reader restyles the document.
  const implied = marker && list ? list.indent : isIndented(style) ? STEP : 0;
  return new Paragraph({
    style,
    alignment: state.align,
    bidirectional: state.chapter.isRightToLeft || undefined,
    keepNext: state.keepNext || undefined,
    pageBreakBefore: startsPage,
    numbering: marker,
    indent:
      indent === implied
        ? undefined
        : { left: indent, hanging: marker ? indent - implied + HANGING : undefined },
    ...options,
    children: [...pending.content.splice(0), ...content],
  });
}
